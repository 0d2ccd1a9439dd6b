import type * as ts from "@babel/types";
import { defOf, isInterface } from "../../check/predicates.ts";
import { nameOf } from "../../tree/name.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { errorf } from "./errorf.ts";
import { joined } from "./pieces.ts";
import { type Printed, printRows, toConsole } from "./printers.ts";
import { scanRows } from "./scan.ts";

function print(printed: Printed, call: LibraryCall): ts.Expression {
  return call.resultIsUsed
    ? expr`writeString(stdout, ${joined(printed.pieces)})`
    : toConsole("stdout", printed);
}

/** fmt.Fprintln(os.Stderr, x) → console.error(x); fmt.Fprint(w, x) → writeString(w, x) */
function fprint(printed: Printed, call: LibraryCall): ts.Expression {
  const [{ type, nullable }] = call.args;
  const writer = call.args[0].js();
  const stream = writer.type === "Identifier" && !nameOf(writer) ? writer.name : undefined;
  if (!call.resultIsUsed && (stream === "stdout" || stream === "stderr")) return toConsole(stream, printed);

  // A type of the snippet's own may write strings otherwise than bytes, and fmt gives it bytes.
  const takesStrings = defOf(type)?.origin === "library" && call.hasMethod(type, "WriteString");
  const content = joined(printed.pieces);
  if (takesStrings && !nullable && !isInterface(type)) return expr`${writer}.writeString(${content})`;
  return expr`writeString(${writer}, ${content})`;
}

export const fmt: Package = {
  ...printRows("Print", 0, print),
  ...printRows("Fprint", 1, fprint),
  ...printRows("Sprint", 0, ({ pieces }) => joined(pieces)),
  ...printRows(
    "Append",
    1,
    ({ pieces }, { args }) => expr`[...${args[0].js()}, ...toBytes(${joined(pieces)})]`,
  ),
  ...scanRows,
  Errorf: { js: errorf, inspects: true, errorValue: "always" },
  FormatString: "directiveOf($0, $1)",
  Stringer: { type: "Stringer" },
  GoStringer: { type: "GoStringer" },
  Formatter: { type: "Formatter" },
  State: { type: "FormatState" },
};
