import type * as ts from "@babel/types";
import { stringLiteral } from "../../tree/literals.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall, Package, Rewrite } from "../table.ts";
import { choose, constantInteger } from "./rows.ts";

type Format = (args: Argument[]) => ts.Expression;

const integer: Format = ([value, base]) =>
  constantInteger(base) === 10 ? expr`String(${value.raw()})` : expr`${value.raw()}.toString(${base.js()})`;

const float: Format = ([value, format, precision, bits]) => {
  const code = constantInteger(format);
  const letter =
    code === undefined ? expr`fromRune(${format.js()})` : stringLiteral(String.fromCharCode(code));
  const size = constantInteger(bits) === 64 ? [] : [bits.js()];
  return expr`formatFloat(${value.js()}, ${letter}, ${precision.js()}, ...${size})`;
};

const through =
  (helper: string): Format =>
  ([value]) =>
    expr`${helper}(${value.js()})`;

/** A function that gives text, and its twin that appends the same text to bytes. */
function twins(name: string, appendName: string, format: Format): Package {
  return {
    [name]: ({ args }: LibraryCall) => format(args),
    [appendName]: ({ args }: LibraryCall) => expr`[...${args[0].js()}, ...toBytes(${format(args.slice(1))})]`,
  };
}

const quoting = (name: string): Package => twins(name, `Append${name}`, through(`q${name.slice(1)}`));

const parsing = (asBigint: string, asNumber: string): Rewrite =>
  choose((call) => (call.isBigint(call.results[0]) ? asBigint : asNumber));

export const strconv: Package = {
  Atoi: "atoi($0)",
  ParseBool: "parseBool($0)",
  ParseFloat: choose(({ args }) =>
    constantInteger(args[1]) === 64 ? "parseNumber($0)" : "parseNumber($0, $1)",
  ),
  ParseInt: {
    js: parsing("parseBigInt($0, $1, $2)", "parseInteger($0, $1, $2)"),
    partial: true,
    exact: true,
  },
  ParseUint: {
    js: parsing("parseBigInt($0, $1, $2, false)", "parseUnsigned($0, $1, $2)"),
    partial: true,
    exact: true,
  },
  NumError: { type: "NumError" },
  ErrRange: "ErrRange",
  ErrSyntax: "ErrSyntax",

  Itoa: ({ args }) => expr`String(${args[0].raw()})`,
  ...twins("FormatBool", "AppendBool", through("String")),
  ...twins("FormatInt", "AppendInt", integer),
  ...twins("FormatUint", "AppendUint", integer),
  ...twins("FormatFloat", "AppendFloat", float),

  ...quoting("Quote"),
  ...quoting("QuoteToASCII"),
  ...quoting("QuoteToGraphic"),
  ...quoting("QuoteRune"),
  ...quoting("QuoteRuneToASCII"),
  ...quoting("QuoteRuneToGraphic"),
  CanBackquote: "canBackquote($0)",
  IsGraphic: "isGraphic($0)",
  IsPrint: "isPrint($0)",
  QuotedPrefix: "quotedPrefix($0)",
  Unquote: "unquote($0)",
  UnquoteChar: "unquoteChar($0, $1)",
};
