import type { Package } from "../table.ts";
import { bytes } from "./bytes.ts";
import { cmp } from "./cmp.ts";
import { iter } from "./iter.ts";
import { maps } from "./maps.ts";
import { math } from "./math.ts";
import { filepath, path } from "./path.ts";
import { slices } from "./slices.ts";
import { sort } from "./sort.ts";
import { strconv } from "./strconv.ts";
import { strings } from "./strings.ts";
import { unicode } from "./unicode.ts";
import { utf8, utf16 } from "./utf8.ts";

export const packages: Record<string, Package> = {
  bytes,
  cmp,
  iter,
  maps,
  math,
  path,
  "path/filepath": filepath,
  slices,
  sort,
  strconv,
  strings,
  unicode,
  "unicode/utf8": utf8,
  "unicode/utf16": utf16,
};
