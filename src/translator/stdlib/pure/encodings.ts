import type { Package } from "../table.ts";
import { onText } from "./rows.ts";

export const hex: Package = {
  EncodeToString: "toHex($0)",
  Encode: { js: "putBytes($0, toBytes(toHex($1)))", writes: [0] },
  AppendEncode: "[...$0, ...toBytes(toHex($1))]",
  EncodedLen: "$0 * 2",
  DecodeString: "fromHex($0)",
  Decode: { js: onText("putDecoded($0, fromHex($1))", 1), writes: [0], partial: true },
  AppendDecode: { js: onText("appendDecoded($0, fromHex($1))", 1), partial: true },
  DecodedLen: "Math.trunc($0 / 2)",
  ErrLength: "ErrOddLength",
  Dump: "hexDump($0)",
  Dumper: "hexDumper($0)",
  NewEncoder: "hexWriter($0)",
  NewDecoder: "hexReader($0)",
};

const baseEncoding: Package = {
  Encoding: { type: "BaseEncoding", zero: 'new BaseEncoding("")' },
  NewEncoding: "new BaseEncoding($0)",
  NoPadding: "-1",
  NewEncoder: "encodingWriter($0, $1)",
  NewDecoder: "decodingReader($0, $1)",
  "Encoding.Encode": { js: "putBytes($1, toBytes($0.encodeToString($2)))", writes: [1] },
  "Encoding.AppendEncode": "[...$1, ...toBytes($0.encodeToString($2))]",
  "Encoding.Decode": { js: onText("putDecoded($1, $0.decodeString($2))", 2), writes: [1], partial: true },
  "Encoding.AppendDecode": { js: onText("appendDecoded($1, $0.decodeString($2))", 2), partial: true },
};

export const base64: Package = {
  ...baseEncoding,
  StdEncoding: "StdBase64",
  URLEncoding: "UrlBase64",
  RawStdEncoding: "RawStdBase64",
  RawURLEncoding: "RawUrlBase64",
};

export const base32: Package = { ...baseEncoding, StdEncoding: "StdBase32", HexEncoding: "HexBase32" };
