import type { Package } from "../table.ts";

export const packages: Record<string, Package> = {};
