/** `break`, `continue`, labels and `goto`. */
import type * as ts from "@babel/types";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import { moveComments } from "../tree/comments.ts";
import { stringLiteral } from "../tree/literals.ts";
import { camelCase, identifier, Name } from "../tree/name.ts";
import { block, declaration, statement, typed } from "../tree/nodes.ts";
import { expr, stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { todo } from "./expressions.ts";
import type { Piece } from "./statements.ts";

const jump = (keyword: string, label?: Name): ts.Statement => ({
  type: keyword === "break" ? "BreakStatement" : "ContinueStatement",
  label: label && identifier(label),
});
const withLabel = (label: Name, body: ts.Statement): ts.LabeledStatement => ({
  type: "LabeledStatement",
  label: identifier(label),
  body,
});
const forever = (body: ts.Statement[]): ts.Statement => stmt`while (true) ${block([...body, jump("break")])}`;

function labelOf(cx: Lowering, target: go.Stmt): Name {
  const parent = cx.program.parents.get(target);
  return cx.named(
    target,
    parent?.kind === "Labeled" ? camelCase(parent.label) : "cases" in target ? "cases" : "loop",
  );
}

/** Puts a label on what a statement became, if a branch has asked for one. */
export function labelled(cx: Lowering, node: go.Stmt, lowered: ts.Statement[]): ts.Statement[] {
  const last = lowered.at(-1);
  return last && cx.isNamed(node)
    ? [
        ...lowered.slice(0, -1),
        withLabel(labelOf(cx, node), last.type === "IfStatement" ? block([last]) : last),
      ]
    : lowered;
}

const gotosIn = (cx: Lowering, span: go.Span, label?: string): go.Branch[] =>
  cx.program
    .all("Branch")
    .filter(
      (branch) => branch.keyword === "goto" && (!label || branch.label === label) && isWithin(branch, span),
    );

export function lowerBranch(cx: Lowering, node: go.Branch): ts.Statement[] {
  if (node.keyword === "goto") return [lowerGoto(cx, node)];
  if (node.keyword === "fallthrough")
    return [statement(todo(cx, node, "This fallthrough is not at the end of a case."))];
  const target = cx.facts.termination.targets.get(node);
  if (!target)
    return [
      jump(
        node.keyword,
        [...cx.program.ancestors(node)].some((up) => /^(For|Range|Switch|Select)$/.test(up.kind))
          ? strayLabel(cx)
          : undefined,
      ),
    ];
  const needsLabel =
    node.label || (node.keyword === "break" && cx.needLabels.has(target)) || gotosIn(cx, target).length > 0;
  return [jump(node.keyword, needsLabel ? labelOf(cx, target) : undefined)];
}

const strayLabel = (cx: Lowering): Name => cx.named(cx.frame.routine.body, "outer");

/** A snippet cut from the middle of a loop still has its `break` and `continue`. */
export function inAssumedLoop(cx: Lowering, body: ts.Statement[]): ts.Statement[] {
  const { program, facts, frame } = cx;
  const stray = program
    .all("Branch")
    .find(
      (node) =>
        /break|continue/.test(node.keyword) &&
        !facts.termination.targets.has(node) &&
        program.enclosing(node) === frame.routine,
    );
  if (!stray) return body;
  cx.note(
    "assumed",
    `The loop that this ${stray.keyword} belongs to is not shown, so the code runs once, in a loop of its own.`,
    stray.line,
  );
  const loop = stmt`do ${block(body)} while (false)`;
  return [cx.isNamed(frame.routine.body) ? withLabel(strayLabel(cx), loop) : loop];
}

interface Jump {
  /** Filled in once the list that has the label is whole. */
  lowered: ts.Statement;
  label: go.Labeled;
}

const jumps = new WeakMap<go.Branch, Jump>();

function lowerGoto(cx: Lowering, node: go.Branch): ts.Statement {
  const { program } = cx;
  const label = program
    .all("Labeled")
    .find((one) => one.label === node.label && program.enclosing(one) === program.enclosing(node));
  const list = label && program.positions.get(label)?.list;
  if (!label || !list?.some((one) => isWithin(node, one)))
    return statement(todo(cx, node, `The label ${node.label} is not in the snippet.`));
  const lowered: ts.Statement = { type: "EmptyStatement" };
  jumps.set(node, { lowered, label });
  return lowered;
}

interface Region {
  first: number;
  /** Exclusive. */
  end: number;
  name: Name;
  loops: boolean;
}

/** A jump forward leaves a labelled block that ends at the label; a jump back continues a loop that starts there. */
export function withGotos(cx: Lowering, pieces: Piece[]): ts.Statement[] {
  const targets = pieces.flatMap(({ node }, index) => {
    const all =
      node.kind === "Labeled"
        ? cx.program.all("Branch").filter((branch) => jumps.get(branch)?.label === node)
        : [];
    const from = all.map((branch) => ({
      lowered: (jumps.get(branch) as Jump).lowered,
      index: pieces.findIndex((piece) => isWithin(branch, piece.node)),
    }));
    return node.kind === "Labeled" && from.length > 0 ? [{ index, label: camelCase(node.label), from }] : [];
  });
  if (targets.length === 0) return pieces.flatMap((piece) => piece.lowered);

  const regions: Region[] = [];
  for (const { index, label, from } of targets) {
    for (const loops of [false, true]) {
      const own = from.filter((one) => one.index >= index === loops);
      const name = new Name(label);
      for (const { lowered } of own) Object.assign(lowered, jump(loops ? "continue" : "break", name));
      if (own.length > 0)
        regions.push(
          loops
            ? { first: index, end: pieces.length, name, loops }
            : { first: Math.min(...own.map((one) => one.index)), end: index, name, loops },
        );
    }
  }
  const blocks = regions.filter((region) => !region.loops);
  for (const outer of blocks)
    for (const inner of blocks.toReversed())
      if (inner.end < outer.end && inner.end > outer.first) outer.first = Math.min(outer.first, inner.first);
  for (const loop of regions.filter((region) => region.loops)) {
    const lastJump = Math.max(
      ...targets
        .filter((target) => target.index >= loop.first)
        .flatMap(({ index, from }) => from.filter((one) => one.index >= index).map((one) => one.index)),
    );
    const around = blocks.filter((one) => one.first < loop.first && one.end > lastJump).map((one) => one.end);
    loop.end = Math.min(loop.end, ...around);
  }
  const crosses = regions.some((a) =>
    regions.some((b) => a.first < b.first && b.first < a.end && a.end < b.end),
  );
  return crosses ? dispatcher(pieces, targets) : nest(pieces, regions, 0, pieces.length);
}

function nest(pieces: Piece[], regions: Region[], first: number, end: number): ts.Statement[] {
  const result: ts.Statement[] = [];
  for (let index = first; index < end; ) {
    const [widest] = regions
      .filter((region) => region.first === index && region.end <= end)
      .sort((a, b) => b.end - a.end);
    if (!widest) {
      result.push(...pieces[index++].lowered);
      continue;
    }
    const body = nest(
      pieces,
      regions.filter((region) => region !== widest),
      index,
      widest.end,
    );
    const wrapper = withLabel(widest.name, widest.loops ? forever(body) : block(body));
    if (body[0]) moveComments(body[0], wrapper);
    result.push(wrapper);
    index = widest.end;
  }
  return result;
}

/** Jumps that cross each other need a loop around a switch on the label. Declarations move above it. */
function dispatcher(
  pieces: Piece[],
  targets: { index: number; label: string; from: { lowered: ts.Statement; index: number }[] }[],
): ts.Statement[] {
  const [step, loop] = [new Name("step"), new Name("steps")];
  const start = Math.min(...targets.flatMap(({ index, from }) => [index, ...from.map((one) => one.index)]));
  const hoisted: ts.Statement[] = [];
  const cases: ts.SwitchCase[] = [{ type: "SwitchCase", test: stringLiteral(""), consequent: [] }];
  for (const { label, from } of targets) {
    for (const { lowered } of from)
      Object.assign(lowered, block([stmt`${step} = ${stringLiteral(label)}`, jump("continue", loop)]));
  }
  pieces.slice(start).forEach(({ lowered }, i) => {
    const target = targets.find(({ index }) => index === start + i);
    if (target) cases.push({ type: "SwitchCase", test: stringLiteral(target.label), consequent: [] });
    for (const node of lowered) {
      const [declarator] = node.type === "VariableDeclaration" ? node.declarations : [];
      const isSimple = declarator?.id.type === "Identifier";
      if (isSimple)
        hoisted.push(
          declaration("let", {
            ...(declarator.id as ts.Identifier),
            typeAnnotation: typed("_", tsType`any`).typeAnnotation,
          }),
        );
      const assigned = isSimple
        ? statement(
            expr`${{ ...declarator.id, typeAnnotation: undefined } as ts.Identifier} = ${declarator.init ?? expr`undefined`}`,
          )
        : node;
      if (isSimple) moveComments(node, assigned);
      cases[cases.length - 1].consequent.push(assigned);
    }
  });
  const body = forever([{ type: "SwitchStatement", discriminant: identifier(step), cases }]);
  return [
    ...pieces.slice(0, start).flatMap((piece) => piece.lowered),
    ...hoisted,
    declaration("let", typed(step, tsType`string`), expr`""`),
    withLabel(loop, body),
  ];
}
