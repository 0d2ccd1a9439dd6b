/** switch v := x.(type) { case string: … }   →   if (typeof x === "string") { … } */
import type * as ts from "@babel/types";
import { isError, isUnknown } from "../check/predicates.ts";
import { nilClauseOf } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { camelCase, identifier, Name } from "../tree/name.ts";
import { binary, declaration, typed } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { typeTest } from "./assertions.ts";
import { type Branch, ifChain } from "./conditionals.ts";
import type { Lowering } from "./context.ts";
import { resultOf } from "./errors/views.ts";
import { nameFor } from "./signatures.ts";
import { lowerStatement } from "./statements.ts";
import { clauseBody } from "./switches.ts";
import { lowerType } from "./types.ts";
import { copyOf, operandOf, valueOperand } from "./values.ts";
import { declareVariable } from "./variables.ts";

export function lowerTypeSwitch(cx: Lowering, node: go.TypeSwitch): ts.Statement[] {
  const { program, facts } = cx;
  const init = node.init ? lowerStatement(cx, node.init) : [];
  const operand = operandOf(cx, node.subject);
  // `case nil` asks whether a Result is ok; the other cases then look at its error.
  const nilClause = nilClauseOf(program, node);
  const source = nilClause && facts.errors.views.get(node.subject)?.source;
  const [before, js] = cx.collect(source ? () => expr`${resultOf(cx, source)}.error` : operand.js);
  const variable = program.variable(node.subject);
  const isPlain =
    source !== undefined ||
    (js.type === "Identifier" &&
      variable !== undefined &&
      facts.usages.isFixed(variable) &&
      variable.role !== "global");
  const held = new Name(
    node.name ? camelCase(node.name.name).replace(/^err$/, "error") : nameFor(operand.type),
  );
  // Without its type, a union of errors would be narrowed to `never` in the default case.
  const type =
    isError(operand.type) && js.type !== "Identifier"
      ? lowerType(cx, operand.type, operand.nullable)
      : undefined;
  const subject = isPlain ? js : identifier(held);

  cx.needLabels.add(node);
  const clauses =
    source && nilClause ? [nilClause, ...node.cases.filter((clause) => clause !== nilClause)] : node.cases;
  const branches = clauses.map((clause): Branch => {
    if (source && clause === nilClause) {
      const body = cx.overriding(
        program.caseVariables.get(clause),
        () => expr`null`,
        () => clauseBody(cx, node, clause),
      );
      return { before: [], test: expr`${resultOf(cx, source)}.isOk()`, body, span: clause };
    }
    const tests = clause.values.map((value) => typeTest(cx, program.typeOf(value)));
    const own = program.caseVariables.get(clause);
    const isExhausted = source && tests.length === 0 && facts.unions.ofExpression(node.subject);
    const value =
      tests.length === 1 ? tests[0].value(subject) : isExhausted ? expr`${subject} as Error` : subject;
    const clones = own !== undefined && facts.mutation.isChanged(own);
    const isUsed =
      own !== undefined && facts.usages.of(own).reads.length + facts.usages.of(own).writes.length > 0;
    const isAlias =
      value === subject &&
      !clones &&
      own !== undefined &&
      facts.usages.of(own).writes.length === 0 &&
      !facts.variables.isRef(own);
    const prologue =
      !isUsed || isAlias
        ? []
        : [
            declareVariable(
              cx,
              own,
              clones ? copyOf(cx, value, own.type) : value,
              valueOperand(value, isUnknown(operand.type) || tests.length === 1 ? own.type : operand.type),
            ),
          ];
    const body = cx.overriding(
      isAlias ? own : undefined,
      () => subject,
      () => clauseBody(cx, node, clause),
    );
    const test =
      tests.length > 0
        ? tests.map((one) => one.test(subject)).reduce((a, b) => binary("||", a, b))
        : undefined;
    return { before: [], test, body: [...prologue, ...body], span: clause };
  });
  return [
    ...init,
    ...before,
    ...(isPlain ? [] : [declaration("const", typed(held, type), js)]),
    ...ifChain(branches),
  ];
}
