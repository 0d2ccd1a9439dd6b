import type { Package } from "../table.ts";
import { big } from "./big.ts";
import { binary } from "./binary.ts";
import { bits } from "./bits.ts";
import { bytes } from "./bytes.ts";
import { cmp } from "./cmp.ts";
import { heap, list, ring } from "./containers.ts";
import { base32, base64, hex } from "./encodings.ts";
import { hashPackages } from "./hashes.ts";
import { iter } from "./iter.ts";
import { maps } from "./maps.ts";
import { math } from "./math.ts";
import { filepath, path } from "./path.ts";
import { rand, randV2 } from "./rand.ts";
import { regexp } from "./regexp.ts";
import { slices } from "./slices.ts";
import { sort } from "./sort.ts";
import { strconv } from "./strconv.ts";
import { strings } from "./strings.ts";
import { unicode } from "./unicode.ts";
import { utf8, utf16 } from "./utf8.ts";

export const packages: Record<string, Package> = {
  bytes,
  cmp,
  "container/heap": heap,
  "container/list": list,
  "container/ring": ring,
  "encoding/base32": base32,
  "encoding/base64": base64,
  "encoding/binary": binary,
  "encoding/hex": hex,
  ...hashPackages,
  html: { EscapeString: "escapeHtml($0)" },
  iter,
  maps,
  math,
  "math/big": big,
  "math/bits": bits,
  "math/rand": rand,
  "math/rand/v2": randV2,
  path,
  "path/filepath": filepath,
  regexp,
  slices,
  sort,
  strconv,
  strings,
  unicode,
  "unicode/utf8": utf8,
  "unicode/utf16": utf16,
};
