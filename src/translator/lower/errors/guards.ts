/**
 * A check folded into the call that it is about.
 * if err != nil { return 0, err }                       →  yield* f()
 * if err != nil { return 0, fmt.Errorf("x: %w", err) }  →  yield* f().mapErr(context("x"))
 * if err != nil { panic(err) }, log.Fatal(err)          →  must(f()), orExit(f())
 * if err != nil { v = 8080 }                            →  f().unwrapOr(8080)
 */
import type * as ts from "@babel/types";
import type { Guard } from "../../analyze/guards.ts";
import { ANY } from "../../check/predicates.ts";
import { hasEffects } from "../../check/syntax.ts";
import type * as go from "../../parse/ast.ts";
import { formatString } from "../../stdlib/format/resolve.ts";
import { concatenation } from "../../tree/literals.ts";
import { identifier, Name, nameOf } from "../../tree/name.ts";
import { argumentsOf, arrow, member, mentions, someNode, typed } from "../../tree/nodes.ts";
import { expr, stmt, tsType } from "../../tree/template.ts";
import { awaited, type Invocation } from "../calls.ts";
import type { Lowering } from "../context.ts";
import { libraryCall } from "../library-calls.ts";
import { lowerList } from "../statements.ts";
import { lowerInto, operandOf } from "../values.ts";

/** The value of a Result, with the guard's handler seeing to its error. */
export function unwrapped(
  cx: Lowering,
  { handler, subject, statement }: Guard,
  result: Invocation,
): ts.Expression {
  const error = new Name("error");
  const parameter = typed(error, result.isUntyped ? tsType`Error` : undefined);
  const inHandler = <T>(work: () => T): T =>
    cx.overriding(cx.program.variable(subject), () => identifier(error), work);
  const mapped = (
    js: ts.Expression,
    build: (() => ts.Expression) | undefined,
    keepsCause = true,
  ): ts.Expression => {
    const replacement = build && inHandler(() => cx.isolated(build));
    if (!replacement || nameOf(replacement) === error) return js;
    const prefix = prefixOf(replacement, error, keepsCause);
    return expr`${js}.mapErr(${prefix ? expr`context(${prefix})` : arrow(mentions(replacement, error) ? [parameter] : [], replacement)})`;
  };

  switch (handler.kind) {
    case "propagate": {
      cx.frame.propagatesUntyped ||= result.isUntyped;
      const js = mapped(result.timing === "async" ? result.js : awaited(result), () =>
        lowerInto(cx, handler.error),
      );
      return propagated(cx, js, result.timing === "async");
    }
    case "must":
    case "exit": {
      const { format, error: built, assumed } = handler;
      if (assumed)
        cx.note(
          "assumed",
          `${assumed} is not in the snippet. It is taken to panic on an error, as must does.`,
        );
      const build = format
        ? () => expr`new Error(${formatted(cx, format)})`
        : built && (() => lowerInto(cx, built));
      return expr`${handler.kind === "must" ? "must" : "orExit"}(${mapped(awaited(result), build, !format)})`;
    }
    case "fallback": {
      const [value] = handler.assignment.values;
      const start = (statement as go.If).body.start;
      const body = inHandler(() => [
        ...lowerList(cx, handler.steps, { start, end: handler.assignment.start }),
        ...cx.statements(() => [stmt`return ${lowerInto(cx, value)}`]),
      ]);
      const only = body.length === 1 ? (body[0] as ts.ReturnStatement).argument : undefined;
      const usesError = body.some((node) => mentions(node, error));
      if (only && !usesError && !hasEffects(cx.program, value) && isHarmless(only))
        return expr`${awaited(result)}.unwrapOr(${only})`;
      return expr`unwrapOrElse(${awaited(result)}, ${arrow(usesError ? [parameter] : [], only ?? body)})`;
    }
    default:
      return awaited(result);
  }
}

export function propagated(
  { options: { marker } }: Lowering,
  js: ts.Expression,
  isAsync = false,
): ts.Expression {
  return marker ? member(isAsync ? expr`await ${js}` : js, marker) : expr`yield* ${js}`;
}

/** The message of a call such as `log.Fatalf`, without its line break. */
function formatted(cx: Lowering, node: go.Call): ts.Expression {
  const operands = node.args.map((arg) => operandOf(cx, arg));
  const call = libraryCall(
    cx,
    { inspects: true },
    { operands, params: operands.map(() => ANY), results: [], node },
  );
  const [format, ...args] = call.args;
  return formatString(call, { ...format, constant: String(format.constant).replace(/\n$/, "") }, args);
}

const HARMLESS_HELPERS = /^(quote|String|rune|fromRune|byteLength)$/;

/** Whether it can be evaluated even when the call succeeds: it is cheap, does nothing, and does not throw. */
function isHarmless(js: ts.Expression): boolean {
  return !someNode(js, (node) => {
    if (node.type === "CallExpression")
      return !(
        node.callee.type === "Identifier" &&
        !nameOf(node.callee) &&
        HARMLESS_HELPERS.test(node.callee.name)
      );
    return (
      node.type === "TSNonNullExpression" ||
      node.type === "AwaitExpression" ||
      (node.type === "NewExpression" && nameOf(node.callee) !== undefined)
    );
  });
}

/** The `x` of an error whose message is "x: " and then that of `error`. */
function prefixOf(built: ts.Expression, error: Name, keepsCause: boolean): ts.Expression | undefined {
  const [cause, prefix] = argumentsOf(built, "withMessage") ?? [];
  if (cause)
    return nameOf(cause) === error && !mentions(prefix, error) && isHarmless(prefix) ? prefix : undefined;
  const [message, options] = argumentsOf(built, "Error") ?? [];
  if (message?.type !== "TemplateLiteral" || (keepsCause && !(options && mentions(options, error))))
    return undefined;
  const last = message.expressions.at(-1);
  const texts = message.quasis.map((quasi) => quasi.value.cooked ?? "");
  const endsWithCause =
    last?.type === "MemberExpression" &&
    nameOf(last.object) === error &&
    (last.property as ts.Identifier).name === "message";
  if (!endsWithCause || texts.at(-1) !== "" || !texts.at(-2)?.endsWith(": ")) return undefined;
  const parts = message.expressions.slice(0, -1).flatMap((part, i) => [texts[i], part as ts.Expression]);
  const text = concatenation([...parts, texts[texts.length - 2].slice(0, -2)]);
  return mentions(text, error) || !isHarmless(text) ? undefined : text;
}
