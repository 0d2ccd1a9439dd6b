/** What must be known of a value in an interface while the program runs. */
import { toInteger } from "../check/constants.ts";
import { isErrorLike, isPointer, methodSet, pointee } from "../check/members.ts";
import {
  core,
  defOf,
  identical,
  isComplex,
  isError,
  isFloat,
  isInterface,
  resolved,
  typeKey,
  typeName,
  underlying,
} from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import { isAggregate, isEquality, isObjectType } from "../check/syntax.ts";
import type { Constant, Type, TypeDef } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type { Basics } from "./basics.ts";
import type { Numbers } from "./numbers.ts";
import { comparesParameters, hasOpenParts, holdsParameter, isConcrete, isSentinel } from "./open-types.ts";

/** What `typeof`, `Array.isArray` and `instanceof` can tell apart. */
export type Representation =
  | "number"
  | "bigint"
  | "string"
  | "boolean"
  | "array"
  | "map"
  | "function"
  | "channel"
  | "object"
  | "instance";

const PLAINEST: Partial<Record<Representation, string>> = {
  string: "string",
  boolean: "bool",
  array: "[]interface {}",
  map: "map[string]interface {}",
};

export class Dynamic {
  /** Whether values in interfaces reach fmt or json. */
  prints = false;
  decodesJson = false;
  /** Whether JSON or slog may ask a value to encode itself. */
  encodes = false;
  /** Whether `==` meets interfaces, other than against nil or a pointer. */
  compares = false;
  /** The concrete types that interfaces hold. */
  readonly held = new Map<string, Type>();
  readonly #tested = new Map<string, Type>();
  readonly #mixed = new Map<Representation, boolean>();
  /** Whether a format shows the names of types. */
  namesTypes = false;
  /** Whether `errors.As` may hand a pointer to its target to a method of the snippet. */
  readonly hasAsMethod: boolean;
  #decodesGenerically = false;

  constructor(
    private readonly basics: Basics,
    private readonly numbers: Numbers,
  ) {
    const { program, callees } = basics;
    this.hasAsMethod = program.defs.some((def) => def.method("As")?.type.params.length === 1);
    for (const flow of program.flows) {
      const row = flow.call && callees.row(flow.call);
      if (row?.inspects && isInterface(flow.to) && !isError(flow.to))
        this.prints ||= hasOpenParts(flow.from, new Set());
      else if (flow.call?.spread && row?.inspects) this.prints = true;
      else if (this.entersInterface(flow)) this.held.set(typeKey(flow.from), resolved(flow.from));
      this.#decodesGenerically ||= row?.decodesJson === true && holdsParameter(flow.from);
    }
    const holdsTypeArguments = program.flows.some(
      (flow) => flow.from.kind === "param" && isInterface(flow.to) && !program.libraryName(flow.call),
    );
    const testedTypes = [
      ...program.all("Assertion").map((node) => node.type),
      ...program.all("TypeSwitch").flatMap((node) => node.cases.flatMap((clause) => clause.values)),
    ].map((node) => program.typeOf(node));
    const comparesArguments = comparesParameters(program);
    const testsArguments = testedTypes.some((type) => type.kind === "param");
    const holdArgument = (type: Type): void => {
      if (testsArguments && isConcrete(type)) this.#tested.set(typeKey(type), type);
      const isCompared = comparesArguments && isAggregate(pointee(type));
      this.compares ||= isCompared && !isPointer(type);
      if (
        isConcrete(type) &&
        (isCompared || holdsTypeArguments || (this.prints && isObjectType(pointee(type))))
      )
        this.held.set(typeKey(type), type);
    };
    for (const type of new Set(program.types.values())) {
      if (type.kind === "named" && type.def.origin === "snippet") type.args.forEach(holdArgument);
    }
    for (const call of program.all("Call")) {
      const info = program.calls.get(call);
      if (info?.kind === "function" && !info.symbol?.path) info.typeArgs.forEach(holdArgument);
      const name = program.libraryName(call) ?? "";
      const target =
        /errors\.As$/.test(name) && call.args[1]
          ? pointee(program.typeOf(call.args[1]))
          : /errors\.AsType$/.test(name) && info?.kind === "function"
            ? info.typeArgs[0]
            : undefined;
      if (target) this.#tested.set(typeKey(target), target);
      const pointer: Type | undefined =
        target && this.hasAsMethod ? { kind: "pointer", element: target } : undefined;
      if (pointer) this.held.set(typeKey(pointer), pointer);
      this.encodes ||= /^encoding\/json\.(Marshal|Encoder)|^log\/slog\./.test(name);
      this.decodesJson ||= callees.row(call)?.decodesJson === true;

      if (/errors\.Is$/.test(name) && call.args[1]) this.compares ||= !isSentinel(basics, call.args[1]);
      this.compares ||= /^sync\.Map|^context\.WithValue/.test(name);
    }
    for (const type of testedTypes) if (type.kind !== "nil") this.#tested.set(typeKey(type), type);
    for (const node of program.all("Binary").filter(isEquality)) {
      const types = [node.left, node.right].map((side) => program.typeOf(side));
      if (
        types.some((type) => isInterface(type) || type.kind === "param") &&
        types.every((type) => type.kind !== "nil")
      )
        this.compares = true;
    }
    this.compares ||=
      program.all("MapType").some((node) => isInterface(program.typeOf(node.key))) ||
      program.all("Switch").some(({ tag }) => tag && isInterface(program.typeOf(tag)));
    this.namesTypes = program
      .all("Literal")
      .some((node) => node.type === "string" && /%[-+ \d[\]]*(T|#v)/.test(node.text));
    this.prints ||= this.namesTypes && this.held.size > 0;
  }

  /** False where the value goes to code that the snippet does not have, which can make nothing of a box. */
  entersInterface({ from, to, call, value }: Flow): boolean {
    const { program, callees } = this.basics;
    if (!isInterface(to) || isInterface(from) || /^(nil|unknown|param|tuple)$/.test(underlying(from).kind))
      return false;
    if (program.builtinCalled(program.parents.get(value) ?? value) === "panic" && !this.basics.recovers)
      return false;
    return (
      !call ||
      callees.ofCall(call) !== undefined ||
      callees.row(call) !== undefined ||
      methodSet(to).length > 0
    );
  }

  representation(type: Type): Representation {
    const shape = core(type);
    if (shape.kind === "basic") {
      if (shape.name === "string" || shape.name === "bool")
        return shape.name === "bool" ? "boolean" : "string";
      return this.numbers.isBigint(type) ? "bigint" : /^complex/.test(shape.name) ? "instance" : "number";
    }
    const target = pointee(type);
    const isNamedObject =
      defOf(type) !== undefined &&
      /^(struct|unknown)$/.test(underlying(target).kind) &&
      target.kind === "named";
    if (isNamedObject) return "instance";
    const kinds: Record<string, Representation> = {
      slice: "array",
      array: "array",
      map: "map",
      func: "function",
      chan: "channel",
    };
    return kinds[shape.kind] ?? "object";
  }

  /** Whether a value of this type is put in a `Box` when it enters an interface. */
  boxes(type: Type, constant?: Constant): boolean {
    const known = resolved(type);
    const representation = this.representation(known);
    if (isComplex(known)) return this.prints;
    if (representation === "instance") return this.#isValueBesidePointer(known);
    if (methodSet(known).length > 0) return true;
    if (this.#isPlainest(known)) return false;
    if (this.#isMixed(representation)) return true;
    const isFraction =
      isFloat(known) &&
      constant !== undefined &&
      toInteger(constant) === undefined &&
      typeName(known) === "float64";

    return this.prints && !isFraction && (this.namesTypes || !this.#printsItself(known));
  }

  /** Whether generic code must box values of this type argument before it calls their methods or tests their type. */
  boxesTypeArgument(type: Type): boolean {
    // The zero of a pointer says nothing of what to decode into it.
    if (this.#decodesGenerically && isPointer(type)) return true;
    if (!isConcrete(type) || !this.boxes(type)) return false;
    // A bare float64 is taken for an int only while it is whole, which shows from a million up.
    return typeName(type) !== "float64" || this.namesTypes || this.#isMixed("number");
  }

  /** Whether a struct with only data must be a class, so that its values can be recognised. */
  needsClass(def: TypeDef): boolean {
    const mentions = (types: Map<string, Type>): boolean =>
      [...types.values()].some((type) => defOf(type) === def);
    return mentions(this.#tested) || ((this.prints || this.compares) && mentions(this.held));
  }

  /** Whether interfaces hold it as a value, not through a pointer. */
  isHeldByValue(def: TypeDef): boolean {
    return [...this.held.values()].some((type) => type.kind === "named" && type.def === def);
  }

  /** The structs that `==` may meet both as values and as pointers, which are one and the same object. */
  get comparedBothWays(): TypeDef[] {
    const pointers = this.compares ? [...this.held.values()].filter(isPointer) : [];
    return pointers.flatMap((type) => defOf(type) ?? []).filter((def) => def.node && this.isHeldByValue(def));
  }

  /** Whether `===` would be wrong for some values in interfaces. */
  get needsEqual(): boolean {
    return [...this.held.values()].some(
      (type) => this.boxes(type) || (isAggregate(type) && defOf(type)?.origin !== "library"),
    );
  }

  /** A `T` and a `*T` are the same object, so where both are held and told apart, the value is boxed. */
  #isValueBesidePointer(type: Type): boolean {
    if (isPointer(type) || defOf(type)?.origin !== "snippet" || isErrorLike(type)) return false;
    const both = [type, { kind: "pointer", element: type } as const].map(typeKey);
    const isKnown = both.every((key) => this.held.has(key) || this.#tested.has(key));
    return isKnown && (both.some((key) => this.#tested.has(key)) || this.prints);
  }

  #isPlainest(type: Type): boolean {
    const representation = this.representation(type);
    return (
      typeName(type) ===
      (representation === "number" ? (this.decodesJson ? "float64" : "int") : PLAINEST[representation])
    );
  }

  /** Whether several Go types share a representation, and the program can tell them apart. */
  #isMixed(representation: Representation): boolean {
    return getOrAdd(this.#mixed, representation, () => {
      const sharing = (types: Map<string, Type>): Type[] =>
        [...types.values()].filter(
          (type) => !isInterface(type) && this.representation(type) === representation,
        );
      const [first, ...others] = [...sharing(this.held), ...sharing(this.#tested)];
      const isTested = sharing(this.#tested).length > 0;
      const isAlsoDecoded =
        this.decodesJson && (PLAINEST[representation] !== undefined) !== (representation === "number");
      const differ =
        others.some((type) => !identical(type, first)) ||
        isAlsoDecoded ||
        (representation === "object" && isTested);
      return differ && (isTested || (this.compares && sharing(this.held).length > 1));
    });
  }

  /** Whether `%v` and JSON come out right from the bare value. */
  #printsItself(type: Type, depth = 0): boolean {
    const shape = underlying(type);
    if (shape.kind === "interface" || shape.kind === "param" || shape.kind === "unknown") return true;
    if (depth > 4 || methodSet(type).length > 0) return false;
    if (shape.kind === "basic") {
      if (isFloat(shape)) return this.decodesJson && shape.name === "float64";
      return !/complex/.test(shape.name) && !(this.decodesJson && /int/.test(shape.name));
    }
    // What is decoded into an element depends on its type.
    if (this.#decodesGenerically) return false;
    if (shape.kind === "map")
      return this.#printsItself(shape.key, depth + 1) && this.#printsItself(shape.element, depth + 1);
    return (
      (shape.kind === "slice" || shape.kind === "array") &&
      typeName(shape.element) !== "uint8" &&
      this.#printsItself(shape.element, depth + 1)
    );
  }
}
