import type { Package } from "../table.ts";
import { onText } from "./rows.ts";

// What works on runes is left to the helpers for strings.
const fields = onText("splitFields($0).map(toBytes)", 0);
const fieldsBy = onText("splitFieldsBy($0, $1).map(toBytes)", 0);

export const bytes: Package = {
  Clone: "$0.slice()",
  Compare: "compareSlices($0, $1)",
  Equal: "equalSlices($0, $1)",
  EqualFold: onText("equalFold($0, $1)", 0, 1),

  Contains: "indexOfBytes($0, $1) >= 0",
  ContainsAny: onText("containsAny($0, $1)", 0),
  ContainsFunc: onText("containsAny($0, $1)", 0),
  ContainsRune: onText("containsRune($0, $1)", 0),
  Count: "countBytes($0, $1)",
  HasPrefix: "hasBytesAt($0, $1, 0)",
  HasSuffix: "endsWithBytes($0, $1)",

  Index: "indexOfBytes($0, $1)",
  LastIndex: "lastIndexOfBytes($0, $1)",
  IndexByte: "$0.indexOf($1)",
  LastIndexByte: "$0.lastIndexOf($1)",
  IndexRune: onText("indexRune($0, $1, byteLength)", 0),
  IndexAny: onText("indexAny($0, $1, byteLength)", 0),
  IndexFunc: onText("indexAny($0, $1, byteLength)", 0),
  LastIndexAny: onText("lastIndexAny($0, $1, byteLength)", 0),
  LastIndexFunc: onText("lastIndexAny($0, $1, byteLength)", 0),

  Cut: "cutBytes($0, $1)",
  CutPrefix: "cutBytesPrefix($0, $1)",
  CutSuffix: "cutBytesSuffix($0, $1)",
  Fields: fields,
  FieldsSeq: fields,
  FieldsFunc: fieldsBy,
  FieldsFuncSeq: fieldsBy,
  Lines: onText("splitLines($0).map(toBytes)", 0),
  Runes: onText("toRunes($0)", 0),
  Split: "splitBytes($0, $1)",
  SplitSeq: "splitBytes($0, $1)",
  SplitN: "splitBytes($0, $1, $2)",
  SplitAfter: "splitBytesAfter($0, $1)",
  SplitAfterSeq: "splitBytesAfter($0, $1)",
  SplitAfterN: "splitBytesAfter($0, $1, $2)",

  Join: "joinBytes($0, $1)",
  Map: onText("toBytes(mapRunes($0, $1))", 1),
  Repeat: "repeatItems($0, $1)",
  Replace: "replaceBytes($0, $1, $2, $3)",
  ReplaceAll: "replaceBytes($0, $1, $2)",
  ToValidUTF8: onText("toBytes(toValidUTF8($0, $1))", 0, 1),

  Title: onText("toBytes(capitalizeWords($0))", 0),
  ToLower: onText("toBytes(toLower($0))", 0),
  ToUpper: onText("toBytes(toUpper($0))", 0),
  ToTitle: onText("toBytes(toTitle($0))", 0),
  ToUpperSpecial: onText("toBytes(toSpecialCase($0, 0, $1))", 1),
  ToLowerSpecial: onText("toBytes(toSpecialCase($0, 1, $1))", 1),
  ToTitleSpecial: onText("toBytes(toSpecialCase($0, 2, $1))", 1),

  Trim: onText("toBytes(trimBoth($0, $1))", 0),
  TrimFunc: onText("toBytes(trimBoth($0, $1))", 0),
  TrimLeft: onText("toBytes(trimLeft($0, $1))", 0),
  TrimLeftFunc: onText("toBytes(trimLeft($0, $1))", 0),
  TrimRight: onText("toBytes(trimRight($0, $1))", 0),
  TrimRightFunc: onText("toBytes(trimRight($0, $1))", 0),
  TrimPrefix: "cutBytesPrefix($0, $1)[0]",
  TrimSuffix: "cutBytesSuffix($0, $1)[0]",
  TrimSpace: onText("toBytes(trimSpace($0))", 0),
};
