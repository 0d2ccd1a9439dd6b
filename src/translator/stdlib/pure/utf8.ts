import { expr } from "../../tree/template.ts";
import type { Package } from "../table.ts";
import { asText } from "./rows.ts";

export const utf8: Package = {
  AppendRune: "[...$0, ...toBytes(fromRune($1))]",
  EncodeRune: { js: "putBytes($0, toBytes(fromRune($1)))", writes: [0] },
  DecodeRune: "decodeRune($0)",
  DecodeRuneInString: { js: "firstRune($0)", needsUtf8: true },
  DecodeLastRune: "decodeLastRune($0)",
  DecodeLastRuneInString: { js: "decodeLastRune(toBytes($0))", needsUtf8: true },
  FullRune: "isFullRune($0)",
  FullRuneInString: { js: "isFullRune(toBytes($0))", needsUtf8: true },
  RuneCount: ({ args }) => expr`[...${asText(args[0])}].length`,
  RuneCountInString: { js: ({ args }) => expr`[...${args[0].js()}].length`, needsUtf8: true },
  RuneLen: { js: "runeLength($0)", needsUtf8: true },
  RuneStart: { js: "($0 & 0xc0) !== 0x80", needsUtf8: true },
  Valid: ({ args }) => expr`isValidUTF8(${asText(args[0])})`,
  ValidRune: "isValidRune($0)",
  ValidString: "isValidUTF8($0)",
};

export const utf16: Package = {
  AppendRune: "[...$0, ...encodeUTF16([$1])]",
  Decode: "decodeUTF16($0)",
  DecodeRune: "fromSurrogates($0, $1)",
  Encode: "encodeUTF16($0)",
  EncodeRune: "toSurrogates($0)",
  IsSurrogate: "isSurrogate($0)",
  RuneLen: "utf16Length($0)",
};
