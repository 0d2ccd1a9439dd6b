import fc from "fast-check";

const INSERTS = [
  ..."{}()[]\"'`,;:.<>?#$\n",
  "...",
  "…",
  "<name>",
  "/*",
  "*/",
  "else",
  "case",
  "func",
  "\n+",
  "\n$ ls\n",
];
const PIECE = /\/\/.*|\w+|\s+|[^\w\s]/g;

const change = fc.record({
  unit: fc.constantFrom("line", "token"),
  action: fc.constantFrom("delete", "swap", "head", "tail", "insert", "replace"),
  at: fc.nat(9999),
  other: fc.nat(9999),
  text: fc.constantFrom(...INSERTS),
});

function apply(go, { unit, action, at, other, text }) {
  const parts = (unit === "line" ? go.match(/.*\n|.+/g) : go.match(PIECE)) ?? [""];
  const [first, second] = [at % parts.length, other % parts.length];
  const added = unit === "line" ? `${text}\n` : text;
  if (action === "delete") parts.splice(first, 1);
  if (action === "swap") [parts[first], parts[second]] = [parts[second], parts[first]];
  if (action === "head") parts.length = first + 1;
  if (action === "tail") parts.splice(0, first);
  if (action === "insert") parts.splice(first, 0, added);
  if (action === "replace") parts[first] = added;
  return parts.join("");
}

/** One of `sources` with lines and tokens deleted, swapped, added or cut short. */
export function mutilated(sources, maxChanges = 3) {
  const changes = fc.array(change, { minLength: 1, maxLength: maxChanges });
  return fc.tuple(fc.constantFrom(...sources), changes).map(([go, all]) => all.reduce(apply, go));
}
