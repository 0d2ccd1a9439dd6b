/** Runs a function's statements over an abstract state, following every path until nothing changes. */

import { isUnary } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import type { Termination } from "./termination.ts";

/** States are never changed in place. Undefined stands for code that cannot be reached. */
export interface Domain<State> {
  /** Gives `a` itself if `b` adds nothing to it. */
  merge(a: State, b: State): State;
  read(node: go.Expr, state: State): void;
  /** A statement with no control flow of its own, or the assignment that a `range` makes. */
  execute(node: go.Stmt, state: State): State;
  assume(test: go.Expr, holds: boolean, state: State): State;
  assumeClause(node: go.TypeSwitch, clause: go.Case, state: State): State;
  assumeEqual(left: go.Expr, right: go.Expr, holds: boolean, state: State): State;
}

export class Interpreter<State> {
  /** What has arrived at each loop's head, loop's `continue`, statement's end and label. Kept, so that nested loops settle quickly. */
  readonly #arrived = {
    head: new Map<unknown, State>(),
    continue: new Map<unknown, State>(),
    break: new Map<unknown, State>(),
    goto: new Map<unknown, State>(),
  };
  #labelsChanged = false;

  constructor(
    private readonly domain: Domain<State>,
    private readonly termination: Termination,
  ) {}

  run(body: go.Stmt[], entry: State): void {
    do {
      this.#labelsChanged = false;
      this.#list(body, entry);
    } while (this.#labelsChanged);
  }

  #merge(a: State | undefined, b: State | undefined): State | undefined {
    return a && b ? this.domain.merge(a, b) : (a ?? b);
  }

  /** Returns whether the state adds to what had arrived before. */
  #arrive(states: Map<unknown, State>, key: unknown, state: State | undefined): boolean {
    const before = states.get(key);
    const after = this.#merge(before, state);
    if (after) states.set(key, after);
    return after !== before;
  }

  #list(body: go.Stmt[], entry: State | undefined): State | undefined {
    return body.reduce((state, node) => this.#statement(node, state), entry);
  }

  #statement(node: go.Stmt | undefined, entry: State | undefined): State | undefined {
    if (node?.kind === "Labeled")
      return this.#statement(node.body, this.#merge(entry, this.#arrived.goto.get(node.label)));
    if (!node || !entry) return entry;
    const state = "init" in node ? this.#statement(node.init, entry) : entry;
    switch (node.kind) {
      case "Block":
        return this.#list(node.body, state);
      case "If": {
        const [yes, no] = this.#condition(node.test, state);
        return this.#merge(
          this.termination.hasOmittedHandler(node) ? undefined : this.#list(node.body.body, yes),
          this.#statement(node.otherwise, no),
        );
      }
      case "For":
      case "Range":
        return this.#merge(this.#loop(node, state), this.#arrived.break.get(node));
      case "Switch":
        return this.#merge(this.#switch(node, state), this.#arrived.break.get(node));
      case "TypeSwitch":
      case "Select":
        return this.#merge(this.#clauses(node, state), this.#arrived.break.get(node));
      case "Branch":
        return this.#branch(node, entry);
      default: {
        const after = this.domain.execute(node, entry);
        return node.kind === "Return" || this.termination.exits(node) ? undefined : after;
      }
    }
  }

  #branch(node: go.Branch, state: State): State | undefined {
    if (node.keyword === "fallthrough") return state;
    if (node.keyword === "goto")
      this.#labelsChanged = this.#arrive(this.#arrived.goto, node.label, state) || this.#labelsChanged;
    else this.#arrive(this.#arrived[node.keyword], this.termination.targets.get(node), state);
    return undefined;
  }

  #loop(node: go.For | go.Range, entry: State | undefined): State | undefined {
    if (node.kind === "Range" && entry) this.domain.read(node.over, entry);
    this.#arrive(this.#arrived.head, node, entry);
    for (;;) {
      const head = this.#arrived.head.get(node);
      const [inside, after] =
        node.kind === "Range"
          ? [head && this.domain.execute(node, head), head]
          : node.test
            ? this.#condition(node.test, head)
            : [head, undefined];
      const end = this.#merge(this.#list(node.body.body, inside), this.#arrived.continue.get(node));
      if (
        !this.#arrive(this.#arrived.head, node, node.kind === "For" ? this.#statement(node.post, end) : end)
      )
        return after;
    }
  }

  #switch(node: go.Switch, entry: State | undefined): State | undefined {
    const { tag } = node;
    if (tag && entry) this.domain.read(tag, entry);
    let rest = entry;
    const matched = node.cases.map((clause) => {
      let taken: State | undefined;
      for (const value of clause.values) {
        if (tag && rest) this.domain.read(value, rest);
        const before = rest;
        const [yes, no] = tag
          ? [true, false].map((holds) => before && this.domain.assumeEqual(tag, value, holds, before))
          : this.#condition(value, rest);
        [taken, rest] = [this.#merge(taken, yes), no];
      }
      return taken;
    });
    let exit = node.cases.some((clause) => clause.values.length === 0) ? undefined : rest;
    let fallen: State | undefined;
    node.cases.forEach((clause, i) => {
      const end = this.#list(
        clause.body,
        this.#merge(clause.values.length === 0 ? rest : matched[i], fallen),
      );
      const last = clause.body.at(-1);
      fallen = last?.kind === "Branch" && last.keyword === "fallthrough" ? end : undefined;
      if (!fallen) exit = this.#merge(exit, end);
    });
    return exit;
  }

  #clauses(node: go.TypeSwitch | go.Select, entry: State | undefined): State | undefined {
    if (node.kind === "TypeSwitch" && entry) this.domain.read(node.subject, entry);
    let exit =
      node.kind === "Select" || node.cases.some((clause) => clause.values.length === 0) ? undefined : entry;
    for (const clause of node.cases) {
      const start =
        node.kind === "TypeSwitch"
          ? entry && this.domain.assumeClause(node, clause as go.Case, entry)
          : this.#statement((clause as go.SelectCase).operation, entry);
      exit = this.#merge(exit, this.#list(clause.body, start));
    }
    return exit;
  }

  /** The states in which a test holds and in which it does not. */
  #condition(test: go.Expr, state: State | undefined): [State | undefined, State | undefined] {
    if (!state) return [undefined, undefined];
    if (isUnary(test, "!")) {
      const [yes, no] = this.#condition(test.operand, state);
      return [no, yes];
    }
    const node: go.Expr = test;
    if (node.kind === "Binary" && (node.op === "&&" || node.op === "||")) {
      const [leftYes, leftNo] = this.#condition(node.left, state);
      const [yes, no] = this.#condition(node.right, node.op === "&&" ? leftYes : leftNo);
      return node.op === "&&" ? [yes, this.#merge(leftNo, no)] : [this.#merge(leftYes, yes), no];
    }
    this.domain.read(node, state);
    return [this.domain.assume(node, true, state), this.domain.assume(node, false, state)];
  }
}
