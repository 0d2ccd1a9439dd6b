/** Lists of statements with their comments, and the dispatch over statements. */
import type * as ts from "@babel/types";
import type * as go from "../parse/ast.ts";
import { Refused } from "../refusal.ts";
import { addLeading, addTrailing } from "../tree/comments.ts";
import { block, statement } from "../tree/nodes.ts";
import { stmt } from "../tree/template.ts";
import { lowerAssignment, lowerUpdate } from "./assignments.ts";
import { labelled, lowerBranch, withGotos } from "./branches.ts";
import { thrown } from "./builtins.ts";
import { awaited, invoke } from "./calls.ts";
import { lowerSelect, lowerSend } from "./channels.ts";
import { lowerIf } from "./conditionals.ts";
import type { Lowering } from "./context.ts";
import { lowerDeclaration } from "./declarations.ts";
import { lowerDefer, lowerGo } from "./deferred-calls.ts";
import { lowerReturn } from "./errors/returns.ts";
import { finishGuard, lowerSource } from "./errors/sources.ts";
import { lowerExpression, todo } from "./expressions.ts";
import { lowerFor, lowerRange } from "./loops.ts";
import { lowerSwitch } from "./switches.ts";
import { lowerTypeSwitch } from "./type-switches.ts";

export interface Extent {
  start: number;
  end: number;
}

/** A statement of the Go and what it became. */
export interface Piece {
  node: go.Stmt;
  lowered: ts.Statement[];
}

export const lowerBlock = (cx: Lowering, node: go.Block): ts.Statement[] => lowerList(cx, node.body, node);

/** `extent` is the text that the list's comments are in. */
export function lowerList(cx: Lowering, list: go.Stmt[], extent: Extent): ts.Statement[] {
  const pieces = lowerPieces(cx, list, extent);
  return [...withGotos(cx, pieces), ...closingComments(cx, list.at(-1)?.end ?? extent.start, extent.end)];
}

/** Comments that no statement follows ride on an empty one, which is not printed. */
export function closingComments(cx: Lowering, start: number, end: number): ts.Statement[] {
  return carrying(cx.comments.lines(cx.comments.take(start, end)));
}

export function carrying(lines: string[]): ts.Statement[] {
  const carrier: ts.Statement = { type: "EmptyStatement" };
  addLeading(carrier, lines);
  return lines.some(Boolean) ? [carrier] : [];
}

function lowerPieces(cx: Lowering, list: go.Stmt[], extent: Extent): Piece[] {
  const { comments } = cx;
  let carried: string[] = [];
  let last: ts.Statement[] = [];
  return list.map((node, i) => {
    const leading = [...carried, ...comments.leading(node, { after: list[i - 1]?.end ?? extent.start })];
    const lowered = lowerStatement(cx, node);
    const [inside, trailing] = [comments.inside(node), comments.trailing(node)];
    const [first] = lowered;
    carried = [];
    if (first) {
      addLeading(first, [...leading, ...inside]);
      if (trailing) addTrailing(lowered[lowered.length - 1], trailing);
      for (const one of lowered) link(one, node);
      last = lowered;
    } else if (cx.facts.errors.guardAt.has(node) && last[0]) {
      // A check that is folded into its call gives the call its comments and its lines.
      addLeading(last[0], [...leading, ...inside, ...(trailing ? [trailing] : [])].filter(Boolean), true);
      for (const one of last)
        link(one, { ...node, line: (one.extra?.go as number[] | undefined)?.[0] ?? node.line });
    } else carried = [...leading, ...inside, ...(trailing ? [trailing] : [])];
    return { node, lowered: i === list.length - 1 ? [...lowered, ...carrying(carried)] : lowered };
  });
}

export function link(node: ts.Node, { line, endLine }: go.Span): void {
  node.extra = { ...node.extra, go: [line, endLine] };
}

export function lowerStatement(cx: Lowering, node: go.Stmt): ts.Statement[] {
  const outer = cx.line;
  cx.line = node.line;
  try {
    return labelled(
      cx,
      node,
      cx.statements(() => cx.replacements.get(node)?.() ?? dispatch(cx, node)),
    );
  } catch (error) {
    // A fault of ours costs one statement, unless others depend on what it declares.
    const declares = node.kind.endsWith("Decl") || (node.kind === "Assign" && node.define);
    if (error instanceof Refused || error instanceof RangeError || declares) throw error;
    return [statement(todo(cx, node, faultMessage(error instanceof Error ? error.message : String(error))))];
  } finally {
    cx.line = outer;
  }
}

const faultMessage = (fault: string): string => `A fault in go2result left this untranslated: ${fault}`;

function dispatch(cx: Lowering, node: go.Stmt): ts.Statement[] {
  const source = cx.facts.sources.get(node);
  if (source?.statement) return lowerSource(cx, source);
  if (cx.facts.errors.skipped.has(node)) return [];
  switch (node.kind) {
    case "Block":
      return [block(lowerBlock(cx, node))];
    case "ExprStmt":
      return lowerExpressionStatement(cx, node);
    case "Send":
      return [statement(lowerSend(cx, node))];
    case "IncDec":
    case "OpAssign":
      return [statement(lowerUpdate(cx, node))];
    case "Assign":
      return lowerAssignment(cx, node.targets, node.values);
    case "Go":
      return lowerGo(cx, node);
    case "Defer":
      return lowerDefer(cx, node);
    case "Return":
      return [lowerReturn(cx, node)];
    case "Branch":
      return lowerBranch(cx, node);
    case "Labeled":
      return node.body ? lowerStatement(cx, node.body) : [];
    case "If":
      return lowerIf(cx, node);
    case "For":
      return lowerFor(cx, node);
    case "Range":
      return lowerRange(cx, node);
    case "Switch":
      return lowerSwitch(cx, node);
    case "TypeSwitch":
      return lowerTypeSwitch(cx, node);
    case "Select":
      return lowerSelect(cx, node);
    case "Bad":
      return [
        statement(
          todo(
            cx,
            node,
            node.fault ? faultMessage(node.fault) : "This is not valid Go, so it is left as it is.",
            node.text,
          ),
        ),
      ];
    default:
      return lowerDeclaration(cx, node);
  }
}

function lowerExpressionStatement(cx: Lowering, node: go.ExprStmt): ts.Statement[] {
  const guard = cx.facts.errors.guardAt.get(node);
  if (guard) return finishGuard(cx, guard);
  const error = thrown(cx, node.expr);
  if (error) return [stmt`throw ${error}`];
  if (node.expr.kind !== "Call") return [statement(lowerExpression(cx, node.expr))];
  const invocation = invoke(cx, node.expr);
  // TypeScript does not see that an awaited call never comes back.
  return invocation.timing !== "sync" && cx.facts.termination.exits(node)
    ? [stmt`throw ${awaited(invocation)}`]
    : [statement(awaited(invocation))];
}
