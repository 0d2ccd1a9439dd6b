import type { Package } from "../table.ts";
import { nullableFields, partialMethods, sameValues } from "./rows.ts";

export const csv: Package = {
  Reader: { type: "CsvReader" },
  NewReader: "new CsvReader($0)",
  ...partialMethods("Reader.Read"),
  Writer: { type: "CsvWriter" },
  "Writer.Error": "$0.error()",
  NewWriter: "new CsvWriter($0)",

  ...sameValues("ErrBareQuote ErrQuote ErrFieldCount"),
  ParseError: { type: "CsvError" },
  ...nullableFields("ParseError.Err"),
  "ParseError.Unwrap": { js: "$0.err", errorValue: "sometimes" },
  "ParseError.Error": "$0.message",
};
