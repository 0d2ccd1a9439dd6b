/** Print, Println and Printf, which fmt and log each offer with several destinations. */
import type * as ts from "@babel/types";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";
import { consoleArguments, joined, type Piece, spaced, text, withoutNewline } from "./pieces.ts";
import { formatPieces, lineOperands, printPieces } from "./resolve.ts";

export interface Printed {
  /** The whole text. */
  pieces: Piece[];
  /** The arguments of a console.log that prints it, if it is known to end in a line break. */
  line?: ts.Expression[];
}

type Printer = (call: LibraryCall, args: Argument[]) => Printed;

function printed(pieces: Piece[]): Printed {
  const line = withoutNewline(pieces);
  if (!line) return { pieces };
  const js = joined(line);
  return { pieces, line: js.type === "StringLiteral" && js.value === "" ? [] : [js] };
}

const PRINTERS: Record<string, Printer> = {
  "": (call, args) => printed(printPieces(call, args)),
  f: (call, [format, ...args]) => printed(formatPieces(call, format, args)),
  ln: (call, args) => {
    const operands = lineOperands(call, args);
    return { pieces: [...spaced(operands), text("\n")], line: consoleArguments(operands) };
  },
};

/** Rows for `Name`, `Namef` and `Nameln`, whose operands start after `skipped` arguments. */
export function printRows(
  name: string,
  skipped: number,
  send: (printed: Printed, call: LibraryCall) => ts.Expression,
  traits: ValueRow = {},
): Package {
  const rows = Object.entries(PRINTERS).map(([suffix, print]): [string, ValueRow] => [
    name + suffix,
    { js: (call) => send(print(call, call.args.slice(skipped)), call), inspects: true, ...traits },
  ]);
  return Object.fromEntries(rows);
}

export function toConsole(stream: "stdout" | "stderr", { pieces, line }: Printed): ts.Expression {
  if (line) return stream === "stdout" ? expr`console.log(...${line})` : expr`console.error(...${line})`;
  return expr`process.${stream}.write(${joined(pieces)})`;
}
