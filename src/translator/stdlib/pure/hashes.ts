import { expr } from "../../tree/template.ts";
import type { Package } from "../table.ts";
import { wide } from "./rows.ts";

/** Each entry is a constructor, a one-step function, and Node's name for their algorithm. */
function digests(...entries: [create: string, sum: string, algorithm: string][]): Package {
  return Object.fromEntries(
    entries.flatMap(([create, sum, algorithm]) => [
      [create, `newHash("${algorithm}")`],
      [sum, `digestOf("${algorithm}", $0)`],
    ]),
  );
}

const fnv = (bits: number): Package => ({
  [`New${bits}`]: `newFnv(${bits}, "1")`,
  [`New${bits}a`]: `newFnv(${bits}, "1a")`,
});

export const hashPackages: Record<string, Package> = {
  hash: {
    Hash: { type: "Hasher" },
    Hash32: { type: "Hasher" },
    Hash64: { type: "Hasher" },
    "Hash64.Sum64": { js: (call) => wide(call, expr`${call.args[0].js()}.sum64()`), wide: true },
  },
  "hash/adler32": { New: "newAdler()", Checksum: "adlerOf($0)" },
  "hash/crc32": {
    Table: { type: "number[]", zero: "crcTable(0)" },
    IEEETable: "IEEETable",
    MakeTable: "crcTable($0)",
    New: "newCrc($0)",
    NewIEEE: "newCrc()",
    Checksum: "crcOf($0, $1)",
    ChecksumIEEE: "crcOf($0)",
    Update: "updateCrc($0, $1, $2)",
  },
  "hash/fnv": { ...fnv(32), ...fnv(64), ...fnv(128) },

  "crypto/md5": digests(["New", "Sum", "md5"]),
  "crypto/sha1": digests(["New", "Sum", "sha1"]),
  "crypto/sha256": digests(["New", "Sum256", "sha256"], ["New224", "Sum224", "sha224"]),
  "crypto/sha512": digests(
    ["New", "Sum512", "sha512"],
    ["New384", "Sum384", "sha384"],
    ["New512_224", "Sum512_224", "sha512-224"],
    ["New512_256", "Sum512_256", "sha512-256"],
  ),
  "crypto/hmac": { New: "newHmac($0, $1)", Equal: "equalInConstantTime($0, $1)" },
  "crypto/subtle": { ConstantTimeCompare: "Number(equalInConstantTime($0, $1))" },
  "crypto/rand": {
    Reader: "secureRandom",
    Read: { js: "secureRandom.read($0)", writes: [0] },
    Int: "secureBigintBelow($0, $1.value)",
    Text: "secureRandomText()",
  },
};
