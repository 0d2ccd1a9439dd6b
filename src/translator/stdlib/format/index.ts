import type { Package } from "../table.ts";
import { fmt } from "./fmt.ts";

export const packages: Record<string, Package> = { fmt };
