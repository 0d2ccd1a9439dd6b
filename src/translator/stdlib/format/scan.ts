/** fmt.Scan(&n) → scan(stdin, intoInt((value) => (n = value))) */
import type * as ts from "@babel/types";
import { basicName, isBytes, underlying } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import { stringLiteral } from "../../tree/literals.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";

const READERS = { scan: "scan", scanln: "scanLine", scanf: "scanFormat" };

function targetFor(call: LibraryCall, type: Type): [helper: string, ...type: ts.Expression[]] | undefined {
  const name = basicName(type) ?? "";
  const sized = name === "int" || name === "float64" ? [] : [stringLiteral(name)];
  if (name.includes("int")) return [call.isBigint(type) ? "intoBigint" : "intoInt", ...sized];
  if (name.startsWith("float")) return ["intoFloat", ...sized];
  if (name === "bool") return ["intoBool"];
  if (name === "string") return ["intoString"];
  return isBytes(type) ? ["intoBytes"] : undefined;
}

function target(call: LibraryCall, arg: Argument): ts.Expression {
  const pointer = underlying(arg.type);
  const isAddress = arg.node?.kind === "Unary" && arg.node.op === "&";
  const known = pointer.kind === "pointer" ? targetFor(call, pointer.element) : undefined;
  if (call.hasMethod(arg.type, "Scan"))
    call.note("differs", "fmt does not call a type's own Scan method here.");
  if (!known || !isAddress) return expr`intoPointer(${arg.described()})`;
  const [helper, ...type] = known;
  return expr`${helper}((value) => (${arg.place()} = value), ...${type})`;
}

function scanRow(reader: string, skipped: number, source: (call: LibraryCall) => ts.Expression): ValueRow {
  const first = skipped + (reader === READERS.scanf ? 1 : 0);
  const js = (call: LibraryCall): ts.Expression => {
    const leading = [source(call), ...call.args.slice(skipped, first).map((format) => format.js())];
    const operands = call.args.slice(first);
    if (call.spread) return expr`${reader}(...${leading}, ...${operands[0].js()}.map(intoPointer))`;
    return expr`${reader}(...${leading}, ...${operands.map((arg) => target(call, arg))})`;
  };
  return { js, partial: true, inspects: true, writes: [first] };
}

export const scanRows: Package = Object.fromEntries(
  Object.entries(READERS).flatMap(([name, reader]) => [
    [`S${name.slice(1)}`, scanRow(reader, 0, () => expr`stdin`)],
    [`F${name}`, scanRow(reader, 1, ({ args }) => args[0].js())],
    [`S${name}`, scanRow(reader, 1, ({ args }) => expr`stringReader(${args[0].js()})`)],
  ]),
);
