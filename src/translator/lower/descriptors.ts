/** `GoType` constants: what fmt, json and type switches need to know of a type while the program runs. */
import type * as ts from "@babel/types";
import { canBeNull, isObjectType } from "../analyze/syntax.ts";
import { isPointer, methodSet, pointee } from "../check/members.ts";
import { bitsOf, defOf, isUnsigned, resolved, typeKey, typeName, underlying } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { helperTypeOf, memberRow, typeRow } from "../stdlib/index.ts";
import { booleanLiteral, numberLiteral, property, stringLiteral } from "../tree/literals.ts";
import { camelCase, identifier, memberName, Name, nameOf, pascalCase } from "../tree/name.ts";
import { arrow, block, declaration, someNode, typed } from "../tree/nodes.ts";
import { expr, stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { delegate } from "./methods.ts";
import { isErrorMethod } from "./signatures.ts";
import { zeroValue } from "./zero.ts";

/** The methods that the library looks for on any value. */
const LOOKED_FOR = /^(String|Error|GoString|Format|(Unm|M)arshal(JSON|Text)|LogValue|IsZero)$/;

type Entry = [string, ts.Expression | undefined];

export class Descriptors {
  readonly #names = new Map<string, Name>();
  readonly #unfinished = new Set<Name>();

  constructor(private readonly cx: Lowering) {}

  of(given: Type): ts.Expression {
    const { cx } = this;
    const type = resolved(given);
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
    const held = [...dynamic.held.values()].filter(
      (type) => dynamic.representation(type) === "instance" && !dynamic.boxes(type),
    );
    const classes = new Map(
      held.toSorted((a, b) => Number(isPointer(a)) - Number(isPointer(b))).map((type) => [defOf(type), type]),
    );
    const pairs = [...classes].flatMap(([def, type]) => {
      const isClass = def?.origin === "snippet" && structs.isClass(def);
      return dynamic.prints && isClass ? [expr`[${cx.name(def)}, ${this.of(type)}]`] : [];
    });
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
    const hasZero = !isOpen && !canBeNull(type) && !mentionsParameter(type, 0);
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
      ["zero", hasZero ? arrow([], zeroValue(cx, type, true)) : undefined],
    ];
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
    const wanted = methodSet(type).filter((method) => {
      const isAvailable = defOf(method.owner)?.origin !== "library" || memberRow(method) !== undefined;
      return (
        isAvailable &&
        (LOOKED_FOR.test(method.name) || (isBoxed && cx.facts.callees.interfaceMethodNames.has(method.name)))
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

function mentionsParameter(type: Type, depth: number): boolean {
  if (type.kind === "param" || depth > 8) return true;
  if (type.kind === "struct") return type.fields.some((field) => mentionsParameter(field.type, depth + 1));
  return (type.kind === "named" ? type.args : "element" in type ? [type.element] : []).some((part) =>
    mentionsParameter(part, depth + 1),
  );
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
