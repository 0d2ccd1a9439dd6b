// Installs the packages. With --browsers, also the browsers that the tests drive.
import { ensurePackages } from "./setup/packages.mjs";

ensurePackages();
if (process.argv.includes("--browsers")) {
  // Imported only now, because it needs the packages.
  const { ensureBrowser } = await import("./setup/browsers.mjs");
  for (const name of ["chrome", "firefox"]) await ensureBrowser(name);
}
