import { ensurePackages } from "./setup/packages.mjs";

ensurePackages();
