import { ensurePackages } from "./setup/packages.mjs";
import { run } from "./setup/run.mjs";

ensurePackages();
run("npm", ["run", "--silent", "build"]);
// Imported only now, because it needs the packages.
await import("./demo.mjs");
