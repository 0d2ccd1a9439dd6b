import type * as ts from "@babel/types";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, ValueRow } from "../table.ts";
import { valueAndType } from "./resolve.ts";

const decoding = (js: (call: LibraryCall) => ts.Expression): ValueRow => ({
  js,
  inspects: true,
  decodesJson: true,
  writes: [1],
});

export const json: Package = {
  Marshal: { js: ({ args }) => expr`marshalJson(...${valueAndType(args[0])})`, inspects: true },
  MarshalIndent: { js: "marshalJsonIndent($0, $1, $2)", inspects: true },
  Unmarshal: decoding(({ args }) => expr`unmarshalJson(${args[0].js()}, ...${valueAndType(args[1])})`),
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
  "Decoder.Decode": decoding(({ args }) => expr`${args[0].js()}.decode(...${valueAndType(args[1])})`),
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
