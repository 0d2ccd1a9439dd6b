import type { Package } from "../table.ts";
import { fillingMethods, partialMethods, sameTypes, sameValues } from "./rows.ts";

export const bufio: Package = {
  ...sameValues("ErrBufferFull ErrNegativeCount ErrInvalidUnreadByte ErrInvalidUnreadRune"),
  ...sameValues("ErrTooLong ErrNegativeAdvance ErrAdvanceTooFar ErrFinalToken"),

  Reader: { type: "BufferedReader" },
  NewReader: "new BufferedReader($0)",
  NewReaderSize: "new BufferedReader($0, $1)",
  ...fillingMethods("Reader.Read"),
  ...partialMethods(
    "Reader.ReadBytes Reader.ReadString Reader.ReadSlice Reader.Peek Reader.Discard Reader.WriteTo",
  ),

  Writer: { type: "BufferedWriter" },
  NewWriter: "new BufferedWriter($0)",
  NewWriterSize: "new BufferedWriter($0, $1)",
  ...partialMethods("Writer.Write Writer.WriteString Writer.ReadFrom"),

  ReadWriter: { type: "BufferedReadWriter" },
  NewReadWriter: "new BufferedReadWriter($0, $1)",

  ...sameTypes("Scanner SplitFunc"),
  NewScanner: "new Scanner($0)",
  ScanBytes: "scanBytes($0, $1)",
  ScanLines: "scanLines($0, $1)",
  ScanRunes: "scanRunes($0, $1)",
  ScanWords: "scanWords($0, $1)",
};
