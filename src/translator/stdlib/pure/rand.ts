import { expr } from "../../tree/template.ts";
import type { Package, Rewrite } from "../table.ts";
import { filled } from "./rows.ts";

/** Each function, and the method of `Rand` with its name. `SOURCE` marks where the generator goes. */
function draws(rows: Record<string, string>): Package {
  const table: Package = {};
  for (const [names, text] of Object.entries(rows)) {
    const shifted = text.replace(/\$(\d)/g, (_, place: string) => `$${Number(place) + 1}`);
    for (const name of names.split(" ")) {
      table[name] = text.replace(/(, |(?<=\())SOURCE\)/, ")").replace("SOURCE", "Math");
      table[`Rand.${name}`] = shifted.replace("SOURCE", () => "$0");
    }
  }
  return table;
}

/** A seed that is computed, as from the clock, promises no particular numbers. */
const seeding =
  (text: string, from = 0): Rewrite =>
  (call) => {
    const seeds = call.args.slice(from);
    if (seeds.some((seed) => seed.constant !== undefined || seed.node?.kind !== "Call")) {
      call.note("differs", "A seed gives the same numbers on each run, but not those that Go gives.");
    }
    return filled(text, call, { seeds: seeds.map((seed) => seed.raw()) });
  };

const shared: Package = {
  Rand: { type: "SeededRandom" },
  Source: { type: "SeededRandom" },
  New: "$0",
  ...draws({
    Float64: "SOURCE.random()",
    Float32: "randomBelow(2 ** 24, SOURCE) / 2 ** 24",
    NormFloat64: "randomNormal(SOURCE)",
    ExpFloat64: "-Math.log(1 - SOURCE.random())",
    Uint32: "randomBelow(2 ** 32, SOURCE)",
    "Int Uint64": "randomBelow(2 ** 53, SOURCE)",
    Perm: "randomPermutation($0, SOURCE)",
    Shuffle: "shuffleBy($0, $1, SOURCE)",
  }),
};

export const rand: Package = {
  ...shared,
  NewSource: seeding("new SeededRandom(...$seeds)"),
  "Rand.Seed": seeding("$0.seed(...$seeds)", 1),
  // It does nothing in Go either, since 1.24.
  Seed: ({ args }) => expr`void ${args[0].raw()}`,
  ...draws({
    "Intn Int31n Int63n": "randomBelow($0, SOURCE)",
    Int31: "randomBelow(2 ** 31, SOURCE)",
    Int63: "randomBelow(2 ** 53, SOURCE)",
  }),
  Read: { js: "fillRandomly($0)", writes: [0] },
  "Rand.Read": { js: "fillRandomly($1, $0)", writes: [1] },
};

export const randV2: Package = {
  ...shared,
  PCG: { type: "SeededRandom" },
  NewPCG: seeding("new SeededRandom(...$seeds)"),
  ChaCha8: { type: "SeededRandom" },
  NewChaCha8: {
    js: "new SeededRandom(...[$0].flat())",
    differs: "The numbers are not Go's, and are not fit for secrets.",
  },
  N: "randomBelow($0)",
  ...draws({
    "IntN Int32N Int64N UintN Uint32N Uint64N": "randomBelow($0, SOURCE)",
    Int32: "randomBelow(2 ** 31, SOURCE)",
    "Int64 Uint": "randomBelow(2 ** 53, SOURCE)",
  }),
};
