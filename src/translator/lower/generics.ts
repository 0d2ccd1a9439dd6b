/**
 * Types are gone when TypeScript runs, so what generic code needs of a type argument is passed to it.
 * func Last[T any](items []T) T { var zero T; … }   →   function last<T>(items: T[], zero: T): T
 */
import type * as ts from "@babel/types";
import { isEmptyInterface } from "../check/members.ts";
import { isInteger, resolved } from "../check/predicates.ts";
import { isAggregate } from "../check/syntax.ts";
import type { Routine, Type, TypeDef, TypeParam } from "../check/types.ts";
import { addTo, getOrAdd, reachable } from "../collections.ts";
import { identifier, Name } from "../tree/name.ts";
import { member, typed } from "../tree/nodes.ts";
import { expr, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { noteShortIntegers } from "./generic-calls.ts";
import { lowerType } from "./types.ts";
import { boxed } from "./values.ts";
import { zeroValue } from "./zero.ts";

/** The zero value; the conversion of a number to the type; or what makes a value fit for an interface. */
type Kind = "zero" | "cast" | "boxed";
type Owner = Routine | TypeDef;

interface Need {
  param: TypeParam;
  kind: Kind;
  name: Name;
}

interface Site {
  list: ts.Node[];
  /** Whether the extras go before the others, which may be variadic or have defaults. */
  first: boolean;
  supplied: number;
  supply(need: Need): ts.Node;
}

export class Generics {
  /** The parameters that ambient declarations have. */
  readonly visible = new Set<TypeParam>();
  readonly #needs = new Map<Owner, Need[]>();
  readonly #sites = new Map<Owner, Site[]>();
  #boxed?: Set<TypeParam>;
  #mutable?: Set<TypeParam>;

  constructor(private readonly cx: Lowering) {}

  extra(param: TypeParam, kind: Kind): ts.Expression {
    const { top } = this.cx.frame;
    const def = top.symbol?.receiver?.def;
    const isField = def !== undefined && !this.cx.facts.structs.isStatic(top.symbol);
    const needs = getOrAdd(this.#needs, isField ? def : top, () => []);
    const isPlainTaken = needs.some((need) => need.kind === kind) || def?.method(kind) !== undefined;
    const need = needs.find((one) => one.param === param && one.kind === kind) ?? {
      param,
      kind,
      name: new Name(isPlainTaken ? kind + param.name : kind, kind + param.name),
    };
    if (!needs.includes(need)) needs.push(need);
    const self = top.receiver && this.cx.overrides.get(top.receiver)?.();
    const js = isField ? member(self ?? expr`this`, need.name.wanted[0]) : identifier(need.name);
    return this.#isMade(need) ? expr`${js}()` : js;
  }

  /** The zero of a struct that is changed in place cannot be shared, so a function makes one for each use. */
  #isMade({ param, kind }: Need): boolean {
    const { mutation } = this.cx.facts;
    this.#mutable ??= this.#paramsGiven((type) => isAggregate(type) && mutation.isMutable(type));
    return kind === "zero" && this.#mutable.has(param);
  }

  /** Whether some type argument of this parameter has methods that its values cannot carry. */
  isBoxed(param: TypeParam): boolean {
    this.#boxed ??= this.#paramsGiven((type) => this.cx.facts.dynamic.boxesTypeArgument(type));
    return this.#boxed.has(param);
  }

  /** Registers the parameter list of a function or a constructor, to which extras will be added. */
  declare(owner: Owner, list: ts.Node[]): void {
    const isClass = "origin" in owner;
    const supply = ({ param, kind, name }: Need): ts.Node => {
      const own = lowerType(this.cx, param);
      const type = {
        zero: this.#isMade({ param, kind, name }) ? tsType`() => ${own}` : own,
        cast: tsType`(n: number) => number`,
        boxed: tsType`(value: ${own}) => ${isEmptyInterface(param.constraint) ? own : lowerType(this.cx, param.constraint)}`,
      }[kind];
      return isClass
        ? { type: "TSParameterProperty", readonly: true, parameter: typed(name.wanted[0], type) }
        : typed(name, type);
    };
    addTo(this.#sites, owner, { list, first: isClass || owner.type.variadic, supplied: 0, supply });
  }

  /** Registers the arguments of a call or a `new`. */
  pass(owner: Owner, params: TypeParam[], typeArgs: Type[], list: ts.Node[]): void {
    if (params.length === 0) return;
    const { cx } = this;
    const { frame } = cx;
    noteShortIntegers(cx, params, typeArgs);
    const supply = (need: Need): ts.Node => {
      const type = resolved(typeArgs[params.indexOf(need.param)] ?? need.param);
      const js = cx.within(frame, () => this.#argument(need.kind, type));
      return this.#isMade(need) ? expr`() => ${js}` : js;
    };
    addTo(this.#sites, owner, { list, first: "origin" in owner || owner.type.variadic, supplied: 0, supply });
  }

  /** Supplying one need can create another. */
  finish(): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const [owner, needs] of this.#needs) {
        for (const site of this.#sites.get(owner) ?? []) {
          for (; site.supplied < needs.length; site.supplied++) {
            site.list.splice(
              site.first ? site.supplied : site.list.length,
              0,
              site.supply(needs[site.supplied]),
            );
            changed = true;
          }
        }
      }
    }
  }

  #argument(kind: Kind, type: Type): ts.Expression {
    const { cx } = this;
    if (kind === "zero") return zeroValue(cx, type, cx.facts.nullable.element(type));
    if (type.kind === "param" && !(kind === "cast" && isInteger(type))) return this.extra(type, kind);
    if (kind === "cast") return isInteger(type) ? expr`Math.trunc` : expr`Number`;
    const value = new Name("value");
    return expr`(${value}) => ${cx.facts.dynamic.boxesTypeArgument(type) ? boxed(cx, identifier(value), type) : identifier(value)}`;
  }

  /** The type parameters that are given such a type, directly or through others. */
  #paramsGiven(isSuch: (type: Type) => boolean): Set<TypeParam> {
    const { program } = this.cx;
    const uses: [TypeParam[], Type[]][] = [];
    for (const info of program.calls.values())
      if (info.kind === "function" && info.symbol?.node) uses.push([info.declared.typeParams, info.typeArgs]);
    for (const type of program.types.values())
      if (type.kind === "named" && type.def.origin === "snippet") uses.push([type.def.typeParams, type.args]);
    const pairs = uses.flatMap(([params, args]) =>
      params.flatMap((param, i) => (args[i] ? [{ param, type: resolved(args[i]) }] : [])),
    );
    const seeds = pairs.filter(({ type }) => isSuch(type)).map(({ param }) => param);
    return reachable(seeds, (from) => pairs.filter(({ type }) => type === from).map(({ param }) => param));
  }
}
