import { run } from "./setup/run.mjs";

const filters = process.argv.slice(2);

// A test installs the browser that it needs, but tests that run together would contend for apt.
run(process.execPath, ["scripts/setup.mjs", ...(filters.length === 0 ? ["--browsers"] : [])]);
run("npm", ["run", "--silent", "build:library"]);
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...filters]);
