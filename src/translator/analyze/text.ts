/** Whether strings must be measured in bytes, and which variables hold single characters. */
import { basicName, core, isString } from "../check/predicates.ts";
import type { VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isBlank } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";

const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text);

export function needsUtf8({ program, callees }: Basics): boolean {
  const isPrinted = (call: go.Node | undefined): boolean => {
    const name = program.libraryName(call) ?? "";
    const writer =
      call?.kind === "Call" && name.startsWith("fmt.Fprint") ? program.symbols.get(call.args[0]) : undefined;
    return /^(fmt\.Print|log\.)/.test(name) || writer?.path === "os";
  };
  const makesText = program
    .all("Call")
    .some((call) => program.calls.get(call)?.kind === "conversion" && isString(program.typeOf(call)));
  const showsText = program.all("Literal").some((node) => {
    const value = program.constants.get(node);
    if (node.type === "rune") return typeof value === "bigint" && value > 127n;
    if (typeof value === "bigint") {
      return makesText && value > 127n && /^(uint8|int32)$/.test(basicName(program.typeOf(node)) ?? "");
    }
    return typeof value === "string" && !isAscii(value) && !isPrinted(program.parents.get(node));
  });
  const worksOnRunes = program.all("Call").some((call) => {
    const info = program.calls.get(call);
    const to = info?.kind === "conversion" ? core(info.to) : undefined;
    return (
      callees.row(call)?.needsUtf8 ||
      (to?.kind === "slice" && basicName(to.element) === "int32" && isString(program.typeOf(call.args[0])))
    );
  });
  return (
    showsText ||
    worksOnRunes ||
    program.all("Range").some((node) => node.key && !isBlank(node.key) && isString(program.typeOf(node.over)))
  );
}

/** Variables of a `range` over a string that are used as text, and read better as one-character strings. */
export function findCharacters({ program, usages }: Basics): Set<VarSymbol> {
  const isCharacter = (node: go.Expr): boolean => node.kind === "Literal" && node.type === "rune";
  const isUsedAsText = (use: go.Ident): boolean => {
    const parent = program.parents.get(use);
    if (parent?.kind === "Binary")
      return /^[=!<>]=?$/.test(parent.op) && (isCharacter(parent.left) || isCharacter(parent.right));
    if (parent?.kind === "Switch")
      return parent.tag === use && parent.cases.every((clause) => clause.values.every(isCharacter));
    return (
      parent?.kind === "Call" &&
      ((isString(program.typeOf(parent)) && program.calls.get(parent)?.kind === "conversion") ||
        /\.WriteRune$/.test(program.libraryName(parent) ?? ""))
    );
  };
  const characters = new Set<VarSymbol>();
  for (const node of program.all("Range")) {
    const variable =
      node.define && isBlank(node.key) && isString(program.typeOf(node.over))
        ? program.variable(node.value)
        : undefined;
    if (variable && usages.isFixed(variable) && usages.of(variable).reads.some(isUsedAsText))
      characters.add(variable);
  }
  return characters;
}
