import { ensurePackages } from "./setup/packages.mjs";
import { run } from "./setup/run.mjs";

ensurePackages();
run("npm", ["run", "--silent", "build:library"]);
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)]);
