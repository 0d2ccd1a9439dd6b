import standard from "../../../../grammars/stdlib.json";
import type { Package } from "../table.ts";

/** Tables that Go names otherwise than Unicode does. */
const ALIASES: Record<string, string | undefined> = {
  Digit: "Nd",
  Lower: "Ll",
  Upper: "Lu",
  Title: "Lt",
  Punct: "P",
  Space: "White_Space",
};

// Listed, because asking the engine about each name would add 10 ms to every start.
const NOT_IN_JAVASCRIPT = /^(Other_|Hyphen$|Prepended_Concatenation_Mark$)/;
const CATEGORY = /^([CLMNPSZ][a-zC]?|Letter|Mark|Number|Other|Symbol)$/;
const PROPERTY =
  /^(Dash|Deprecated|Diacritic|Extender|Radical|STerm|Soft_Dotted)$|Hex_Digit|Ideograph|^(IDS|Pattern)_|Terminal|_(Control|Exception|Point|Mark|Indicator|Selector|Space)$/;

/** A range table is a class of a regular expression. One that is no category or property is a script. */
function rangeTables(): Package {
  const rows: Package = {};
  for (const [name, declaration] of Object.entries(standard.unicode.symbols)) {
    if (declaration !== `var ${name} *RangeTable` || NOT_IN_JAVASCRIPT.test(name)) continue;
    const property = ALIASES[name] ?? (CATEGORY.test(name) || PROPERTY.test(name) ? name : `Script=${name}`);
    rows[name] = `/\\p{${property}}/u`;
  }
  return rows;
}

export const unicode: Package = {
  IsControl: "isControl($0)",
  IsDigit: "isDigit($0)",
  IsGraphic: "isGraphic($0)",
  IsLetter: "isLetter($0)",
  IsLower: "isLower($0)",
  IsMark: "isMark($0)",
  IsNumber: "isNumeral($0)",
  IsPrint: "isPrint($0)",
  IsPunct: "isPunct($0)",
  IsSpace: "isSpace($0)",
  IsSymbol: "isSymbol($0)",
  IsTitle: "isTitle($0)",
  IsUpper: "isUpper($0)",

  RangeTable: { type: "RegExp", zero: "/[]/u", literal: "rangeTable($0)" },
  Range16: { type: "RuneRange" },
  Range32: { type: "RuneRange" },
  Is: "runeIs($0, $1)",
  In: "runeIn($0, [...$1])",
  IsOneOf: "runeIn($1, $0)",
  ...rangeTables(),

  To: "runeInCase($0, $1)",
  ToLower: "lowerRune($0)",
  ToTitle: "titleRune($0)",
  ToUpper: "upperRune($0)",
  SimpleFold: "simpleFold($0)",

  SpecialCase: { type: "SpecialCase" },
  TurkishCase: "TurkishCase",
  AzeriCase: "TurkishCase",
  "SpecialCase.ToUpper": "runeInSpecialCase($0, 0, $1)",
  "SpecialCase.ToLower": "runeInSpecialCase($0, 1, $1)",
  "SpecialCase.ToTitle": "runeInSpecialCase($0, 2, $1)",
};
