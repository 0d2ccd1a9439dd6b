import type * as ts from "@babel/types";
import type { Facts } from "../../analyze/analyze.ts";
import { underlying } from "../../check/predicates.ts";
import { isUnary } from "../../check/syntax.ts";
import type * as go from "../../parse/ast.ts";
import { isWithin } from "../../parse/walk.ts";
import { argumentsOf } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, ValueRow } from "../table.ts";
import { valueAndType } from "./resolve.ts";

const decoding = (js: (call: LibraryCall) => ts.Expression): ValueRow => ({
  js,
  inspects: true,
  decodesJson: true,
  writes: [1],
});

/** var users []User; json.Unmarshal(data, &users) → unmarshalJson(data, inPlace(users), …) */
function target(call: LibraryCall): ts.Node[] {
  const [, pointer] = call.args;
  const [value, ...type] = valueAndType(pointer);
  const place =
    argumentsOf(value as ts.Expression, "refOf") && isUnary(pointer.node, "&")
      ? pointer.node.operand
      : undefined;
  return [
    place && isUntouchedCollection(call.facts, place) ? expr`inPlace(${pointer.place()})` : value,
    ...type,
  ];
}

/** Whether this is the first use of a slice or a map that was declared without a value, and runs only once. */
function isUntouchedCollection({ program, usages }: Facts, node: go.Expr): boolean {
  const variable = program.variable(node);
  if (!variable?.node || variable.role !== "local" || !/^(slice|map)$/.test(underlying(variable.type).kind))
    return false;
  const { reads, writes, captures, initial } = usages.of(variable);
  if (initial || program.parents.get(variable.node)?.kind !== "VarDecl") return false;
  for (let up = program.parents.get(node); up; up = program.parents.get(up)) {
    if ((up.kind === "For" || up.kind === "Range") && !isWithin(variable.node, up.body)) return false;
  }
  return (
    [...reads, ...writes].every((use) => use.start >= node.start) && !captures.some((use) => use === node)
  );
}

export const json: Package = {
  Marshal: { js: ({ args }) => expr`marshalJson(...${valueAndType(args[0])})`, inspects: true },
  MarshalIndent: { js: "marshalJsonIndent($0, $1, $2)", inspects: true },
  Unmarshal: decoding((call) => expr`unmarshalJson(${call.args[0].js()}, ...${target(call)})`),
  Valid: "isValidJson($0)",
  Compact: "compactJson($0, $1)",
  Indent: "indentJson($0, $1, $2, $3)",
  HTMLEscape: "$0.writeString(escapeJsonForHtml(fromBytes($1)))",

  Encoder: { type: "JsonEncoder", zero: "new JsonEncoder(stdout)" },
  NewEncoder: "new JsonEncoder($0)",
  "Encoder.Encode": {
    js: ({ args }) => expr`${args[0].js()}.encode(...${valueAndType(args[1])})`,
    inspects: true,
  },

  Decoder: { type: "JsonDecoder", zero: "new JsonDecoder(stdin)" },
  NewDecoder: "new JsonDecoder($0)",
  "Decoder.Decode": decoding((call) => expr`${call.args[0].js()}.decode(...${target(call)})`),
  "Decoder.Token": { js: "nextJsonToken($0)", decodesJson: true },
  "Decoder.Buffered": "new ByteReader(stringBytes($0.pending))",
  Token: { type: "unknown" },
  Delim: { type: "number" },
  "Delim.String": "fromRune($0)",

  Number: { type: "string" },
  "Number.String": "$0",
  "Number.Float64": "parseNumber($0)",
  "Number.Int64": "parseInteger($0, 10, 64)",
  RawMessage: { type: "number[]" },
  Marshaler: { type: "JsonMarshaler" },
  Unmarshaler: { type: "JsonUnmarshaler" },

  SyntaxError: { type: "JsonSyntaxError" },
  UnmarshalTypeError: { type: "JsonUnmarshalTypeError" },
  InvalidUnmarshalError: { type: "JsonInvalidUnmarshalError" },
  MarshalerError: { type: "JsonMarshalerError" },
  UnsupportedTypeError: { type: "JsonUnsupportedTypeError" },
  UnsupportedValueError: { type: "JsonUnsupportedValueError" },
};
