/** `GoType` constants: what fmt, json and type switches need to know of a type while the program runs. */
import type * as ts from "@babel/types";
import { isErrorLike, isPointer, type Method, methodInSet, methodSet, pointee } from "../check/members.ts";
import {
  bitsOf,
  defOf,
  isError,
  isUnsigned,
  resolved,
  typeKey,
  typeName,
  underlying,
} from "../check/predicates.ts";
import { canBeNull, isObjectType } from "../check/syntax.ts";
import type { Type, TypeParam } from "../check/types.ts";
import { helperNamed } from "../stdlib/helper-index.ts";
import { helperTypeOf, memberRow, ROWS, typeRow } from "../stdlib/index.ts";
import { booleanLiteral, numberLiteral, objectLiteral, property, stringLiteral } from "../tree/literals.ts";
import { camelCase, identifier, memberName, Name, nameOf, pascalCase } from "../tree/name.ts";
import { arrow, block, declaration, someNode, typed } from "../tree/nodes.ts";
import { expr, stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { delegate } from "./methods.ts";
import { isErrorMethod } from "./signatures.ts";
import { zeroValue } from "./zero.ts";

const JSON_METHODS = ["MarshalJSON", "MarshalText", "UnmarshalJSON", "UnmarshalText", "IsZero"];

type Entry = [string, ts.Expression | undefined];

export class Descriptors {
  readonly #names = new Map<string, Name>();
  readonly #unfinished = new Set<Name>();

  constructor(private readonly cx: Lowering) {}

  /** In generic code, a type's parameters are filled in from the values that stand for its arguments. */
  of(type: Type): ts.Expression {
    const { cx } = this;
    const { generics } = cx;
    const constant = this.#constant(resolved(type));
    const params = cx.ambient ? [] : [...new Set(parametersOf(type))];
    const args = params.flatMap((param): [string, ts.Expression][] => {
      if (!generics.isBoxed(param) && !cx.facts.dynamic.decodesJson) return [];
      const zero = generics.extra(param, "zero");
      const sample = generics.isBoxed(param) ? expr`${generics.extra(param, "boxed")}(${zero})` : zero;
      return [[param.name, expr`typeOf(${sample})`]];
    });
    return args.length > 0 ? expr`instantiate(${constant}, ${objectLiteral(args)})` : constant;
  }

  #constant(type: Type): ts.Expression {
    const { cx } = this;
    const key = typeKey(type);
    const known = this.#names.get(key);
    if (known) return identifier(known);
    const name = new Name(`${camelCase(wordsFor(type))}Type`);
    this.#names.set(key, name);
    this.#unfinished.add(name);
    const wasAmbient = cx.ambient;
    cx.ambient = true;
    const properties = this.#entries(type).flatMap(([field, value]) =>
      value ? [this.#property(field, value)] : [],
    );
    cx.ambient = wasAmbient;
    this.#unfinished.delete(name);
    cx.support.push(
      declaration("const", typed(name, tsType`GoType`), { type: "ObjectExpression", properties }),
    );
    return identifier(name);
  }

  /** Tells `typeOf` about the classes whose objects interfaces hold. */
  registerClasses(): void {
    const { cx } = this;
    const { dynamic, structs } = cx.facts;
    if (dynamic.decodesJson && dynamic.prints) cx.support.push(stmt`dynamicTypes.numbersAreFloats = true`);
    for (const { name, node } of dynamic.comparedBothWays) {
      const message = `In an interface or in generic code, two *${name} with equal fields may count as equal.`;
      cx.note("differs", message, node?.line);
    }
    const held = [...dynamic.held.values()].filter(
      (type) => dynamic.representation(type) === "instance" && !dynamic.boxes(type),
    );
    const classes = new Map(
      held.toSorted((a, b) => Number(isPointer(a)) - Number(isPointer(b))).map((type) => [defOf(type), type]),
    );
    const pairs = [...classes].flatMap(([def, type]) => {
      const isClass = def?.origin === "snippet" && structs.isClass(def);
      if (dynamic.prints && isClass) return [expr`[${cx.name(def)}, ${this.of(type)}]`];
      const helper = dynamic.namesTypes && def?.origin === "library" && helperClass(typeRow(def)?.type);
      return helper ? [expr`[${helper}, ${this.of(type)}]`] : [];
    });
    if (dynamic.namesTypes) pairs.push(...libraryErrors(cx));
    if (pairs.length > 0) cx.support.push(stmt`dynamicTypes.classes = () => [...${pairs}]`);
  }

  /** A type that refers back to one that is not yet declared does so through a getter. */
  #property(key: string, value: ts.Expression): ts.ObjectProperty | ts.ObjectMethod {
    const isCyclic = someNode(value, (node) => this.#unfinished.has(nameOf(node) as Name), false);
    if (!isCyclic) return property(key, value);
    return {
      type: "ObjectMethod",
      kind: "get",
      key: identifier(key),
      params: [],
      body: block([stmt`return ${value}`]),
      computed: false,
      generator: false,
      async: false,
    };
  }

  #entries(type: Type): Entry[] {
    const { cx } = this;
    const shape = underlying(type);
    const isOpen =
      shape.kind === "param" || shape.kind === "unknown" || shape.kind === "nil" || shape.kind === "tuple";
    const kind =
      shape.kind !== "basic"
        ? isOpen
          ? "interface"
          : shape.kind
        : isUnsigned(shape)
          ? "uint"
          : shape.name.replace(/\d+/, "");
    const isOpaque =
      defOf(type)?.origin === "library" && shape.kind === "struct" && !helperTypeOf(defOf(type));
    const hasZero =
      !isOpen && !canBeNull(type) && (parametersOf(type).length === 0 || /slice|map/.test(shape.kind));
    return [
      ["name", stringLiteral(typeName(type))],
      ["kind", stringLiteral(kind)],
      [
        "bits",
        shape.kind === "basic" && /int|float|complex/.test(kind)
          ? numberLiteral(bitsOf(shape.name))
          : undefined,
      ],
      ["big", cx.facts.numbers.isBigint(type) ? booleanLiteral(true) : undefined],
      ["key", shape.kind === "map" ? this.of(shape.key) : undefined],
      ["element", "element" in shape && shape.kind !== "chan" ? this.of(shape.element) : undefined],
      ["fields", shape.kind === "struct" ? expr`[...${isOpaque ? [] : this.#fields(type)}]` : undefined],
      ["methods", isOpen || shape.kind === "interface" ? undefined : this.#methods(type)],
      ["pointer", this.#needsPointer(type) ? this.of({ kind: "pointer", element: type }) : undefined],
      ["zero", hasZero ? arrow([], zeroOf(cx, type)) : undefined],
    ];
  }

  /** JSON calls a pointer's methods on a field or an element. */
  #needsPointer(type: Type): boolean {
    if (type.kind !== "named" || canBeNull(type)) return false;
    return JSON_METHODS.some((name) => {
      const method = methodInSet({ kind: "pointer", element: type }, name);
      return method && !methodInSet(type, name) && this.#isLookedFor(method);
    });
  }

  /** Whether the library, as the snippet uses it, looks for this method on any value. */
  #isLookedFor({ name, type }: Method): boolean {
    const { dynamic } = this.cx.facts;
    if (name === "Format") return type.params.length === 2 && type.results.length === 0;
    if (JSON_METHODS.includes(name))
      return name.startsWith("Unmarshal") ? dynamic.decodesJson : dynamic.encodes;
    return (
      /^(String|Error|GoString|LogValue)$/.test(name) && type.params.length === 0 && type.results.length === 1
    );
  }

  #fields(type: Type): ts.Expression[] {
    const shape = underlying(type);
    const isLibrary = defOf(type)?.origin === "library";
    const fields = shape.kind === "struct" ? shape.fields : [];
    return fields
      .filter(
        (field) =>
          !isLibrary ||
          (typeRow(defOf(type)) &&
            memberRow({ kind: "field", field, name: field.name, owner: type, path: [] })),
      )
      .map((field) => {
        const entries: Entry[] = [
          ["name", stringLiteral(field.name)],
          ["property", stringLiteral(this.cx.facts.structs.property(field))],
          ["type", this.of(field.type)],
          ["tag", field.tag === undefined ? undefined : stringLiteral(field.tag)],
          ["embedded", field.embedded ? booleanLiteral(true) : undefined],
        ];
        return {
          type: "ObjectExpression",
          properties: entries.flatMap(([key, value]) => (value ? [property(key, value)] : [])),
        };
      });
  }

  #methods(type: Type): ts.Expression | undefined {
    const { cx } = this;
    const isBoxed = cx.facts.dynamic.boxes(type) || !isObjectType(pointee(type)) || isPointer(type);
    const isBoxedError = isErrorLike(type) && cx.facts.dynamic.boxes(type);
    const wanted = methodSet(type).filter((method) => {
      const isAvailable = defOf(method.owner)?.origin !== "library" || memberRow(method) !== undefined;
      return (
        isAvailable &&
        (this.#isLookedFor(method) ||
          (isBoxedError && /^(Unwrap|Is|As)$/.test(method.name)) ||
          (isBoxed && cx.facts.callees.interfaceMethodNames.has(method.name)))
      );
    });
    const properties = wanted.map((method) => {
      const self = new Name("self");
      const { params, body, async } = delegate(
        cx,
        { type, nullable: false, js: () => identifier(self) },
        method,
        false,
      );
      return property(
        isErrorMethod(method.name, method.type) ? "error" : memberName(method.name, true),
        arrow([identifier(self), ...params], body, { async }),
      );
    });
    return properties.length > 0 ? { type: "ObjectExpression", properties } : undefined;
  }
}

function helperClass(name: string | undefined): string | undefined {
  return name !== undefined && helperNamed(name)?.hoisted === false ? name : undefined;
}

/** The error classes of the packages in use, if `%T` may meet them: the library makes those out of sight. */
function libraryErrors({ program }: Lowering): ts.Expression[] {
  const namesAnError = program
    .all("Call")
    .some(
      ({ args }) =>
        args.some((arg) => isError(program.typeOf(arg))) &&
        args.some((arg) => arg.kind === "Literal" && arg.text.includes("%T")),
    );
  if (!namesAnError) return [];
  const paths = new Set([...program.symbols.values()].flatMap(({ path }) => path ?? []));
  // os has these as aliases.
  if (paths.has("os")) paths.add("io/fs");
  const names = new Map<string, string>();
  for (const path of paths) {
    for (const [key, row] of ROWS.get(path) ?? []) {
      const helper =
        /^\w*Error$/.test(key) && typeof row === "object" && "type" in row && helperClass(row.type);
      if (helper && (path !== "os" || !names.has(helper)))
        names.set(helper, `*${path.split("/").at(-1)}.${key}`);
    }
  }
  return [...names].map(([helper, name]) => expr`[${helper}, errorType(${stringLiteral(name)})]`);
}

function parametersOf(given: Type): TypeParam[] {
  const type = resolved(given);
  if (type.kind === "param") return [type];
  if (type.kind === "named") return type.args.flatMap(parametersOf);
  if (type.kind === "struct") return type.fields.flatMap((field) => parametersOf(field.type));
  return [...("key" in type ? [type.key] : []), ...("element" in type ? [type.element] : [])].flatMap(
    parametersOf,
  );
}

/** A type parameter cannot be named where descriptors are declared. */
function zeroOf(cx: Lowering, type: Type): ts.Expression {
  if (parametersOf(type).length === 0) return zeroValue(cx, type, true);
  return underlying(type).kind === "map" ? expr`new Map()` : expr`[]`;
}

function wordsFor(type: Type): string {
  if (type.kind === "named") return type.def.name;
  if (type.kind === "basic") return type.name;
  return "element" in type
    ? wordsFor(resolved(type.element)) + pascalCase(type.kind)
    : type.kind === "interface"
      ? "any"
      : type.kind;
}
