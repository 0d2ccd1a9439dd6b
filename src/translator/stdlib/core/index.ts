import type { Package } from "../table.ts";
import { errors, pkgErrors } from "./errors.ts";

export const packages: Record<string, Package> = { errors, "github.com/pkg/errors": pkgErrors };
