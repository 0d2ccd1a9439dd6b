import { stringLiteral } from "../../tree/literals.ts";
import type { LibraryCall, Package, Rewrite, ValueRow } from "../table.ts";
import { argumentOf, choose, constantInteger, constantText, filled } from "./rows.ts";

/** JavaScript's own methods read `$` in a replacement, and cut a character in two at an empty pattern. */
function replacing(call: LibraryCall, limit: number | undefined): string {
  const [old, replacement] = [constantText(call.args[1]), constantText(call.args[2])];
  const isPlain = replacement?.includes("$") === false;
  if (limit === 1 && isPlain) return "$0.replace($1, $2)";
  if (limit === undefined || limit >= 0) return "replaceText($0, $1, $2, $3)";
  if (!old) return "replaceText($0, $1, $2)";
  return isPlain ? "$0.replaceAll($1, $2)" : "$0.split($1).join($2)";
}

const split = choose(({ args }) => (constantText(args[1]) ? "$0.split($1)" : "splitN($0, $1)"));

/** `strings.IndexByte(s, ':')` → `s.indexOf(":")`, where the character is a constant in ASCII. */
const withCharacter =
  (ascii: string, otherwise: string): Rewrite =>
  (call) => {
    const code = constantInteger(call.args[1]);
    if (code === undefined || code < 0 || code >= 0x80) return filled(otherwise, call);
    return filled(ascii, call, { 1: stringLiteral(String.fromCharCode(code)) });
  };

/** `b.WriteByte(',')` → `b.writeString(",")` */
const writeCharacter =
  (method: string): Rewrite =>
  (call) => {
    const text = argumentOf(call.args[1].js(), "rune");
    const isSameText =
      method === "writeRune" || (!call.resultIsUsed && (constantInteger(call.args[1]) ?? 0x80) < 0x80);
    return text && isSameText
      ? filled("$0.writeString($1)", call, { 1: text })
      : filled(`$0.${method}($1)`, call);
  };

const measured = (helper: string): ValueRow => ({
  js: `${helper}($0, $1)`,
  utf8: `${helper}($0, $1, byteLength)`,
});

export const strings: Package = {
  Clone: "$0",
  Compare: { js: "compare<string>($0, $1)", utf8: "compareText($0, $1)" },
  EqualFold: { js: "$0.toLowerCase() === $1.toLowerCase()", utf8: "equalFold($0, $1)" },

  Contains: "$0.includes($1)",
  ContainsAny: "containsAny($0, $1)",
  ContainsFunc: "containsAny($0, $1)",
  ContainsRune: withCharacter("$0.includes($1)", "containsRune($0, $1)"),
  Count: "countOf($0, $1)",
  HasPrefix: "$0.startsWith($1)",
  HasSuffix: "$0.endsWith($1)",

  Index: { js: "$0.indexOf($1)", utf8: "byteIndex($0, $1)" },
  LastIndex: { js: "$0.lastIndexOf($1)", utf8: "lastByteIndex($0, $1)" },
  IndexByte: {
    js: withCharacter("$0.indexOf($1)", "$0.indexOf(String.fromCharCode($1))"),
    utf8: "toBytes($0).indexOf($1)",
  },
  LastIndexByte: {
    js: withCharacter("$0.lastIndexOf($1)", "$0.lastIndexOf(String.fromCharCode($1))"),
    utf8: "toBytes($0).lastIndexOf($1)",
  },
  IndexRune: { ...measured("indexRune"), js: withCharacter("$0.indexOf($1)", "indexRune($0, $1)") },
  IndexAny: measured("indexAny"),
  IndexFunc: measured("indexAny"),
  LastIndexAny: measured("lastIndexAny"),
  LastIndexFunc: measured("lastIndexAny"),

  Cut: "cutAround($0, $1)",
  CutPrefix: "cutPrefix($0, $1)",
  CutSuffix: "cutSuffix($0, $1)",
  Fields: "splitFields($0)",
  FieldsSeq: "splitFields($0)",
  FieldsFunc: "splitFieldsBy($0, $1)",
  FieldsFuncSeq: "splitFieldsBy($0, $1)",
  Lines: "splitLines($0)",
  Split: split,
  SplitSeq: split,
  SplitN: "splitN($0, $1, $2)",
  SplitAfter: "splitAfter($0, $1)",
  SplitAfterSeq: "splitAfter($0, $1)",
  SplitAfterN: "splitAfter($0, $1, $2)",

  Join: "$0.join($1)",
  Map: "mapRunes($0, $1)",
  Repeat: "$0.repeat($1)",
  Replace: choose((call) => replacing(call, constantInteger(call.args[3]))),
  ReplaceAll: choose((call) => replacing(call, -1)),
  ToValidUTF8: "toValidUTF8($0, $1)",

  Title: "capitalizeWords($0)",
  ToLower: { js: "$0.toLowerCase()", utf8: "toLower($0)" },
  ToUpper: { js: "$0.toUpperCase()", utf8: "toUpper($0)" },
  ToTitle: "toTitle($0)",
  ToUpperSpecial: "toSpecialCase($0, 0, $1)",
  ToLowerSpecial: "toSpecialCase($0, 1, $1)",
  ToTitleSpecial: "toSpecialCase($0, 2, $1)",

  Trim: "trimBoth($0, $1)",
  TrimFunc: "trimBoth($0, $1)",
  TrimLeft: "trimLeft($0, $1)",
  TrimLeftFunc: "trimLeft($0, $1)",
  TrimRight: "trimRight($0, $1)",
  TrimRightFunc: "trimRight($0, $1)",
  TrimPrefix: "trimPrefix($0, $1)",
  TrimSuffix: "trimSuffix($0, $1)",
  TrimSpace: { js: "$0.trim()", utf8: "trimSpace($0)" },

  Builder: { type: "StringBuilder" },
  "Builder.WriteRune": writeCharacter("writeRune"),
  "Builder.WriteByte": writeCharacter("writeByte"),
  "Builder.Cap": {
    js: "$0.len()",
    differs: "A builder has no spare capacity here: its capacity is its length.",
  },

  Replacer: { type: "Replacer" },
  NewReplacer: "new Replacer(...$0)",
  "Replacer.WriteString": "writeString($1, $0.replace($2))",
};
