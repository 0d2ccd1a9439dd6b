/** Which structs are classes, how they are built, and what their members are called. */
import { findMember, isErrorLike, methodSet, originOf, pointee } from "../check/members.ts";
import { defOf, underlying } from "../check/predicates.ts";
import { hasEffects } from "../check/syntax.ts";
import type { FuncSymbol, Routine, StructField, Type, TypeDef } from "../check/types.ts";
import { addTo, getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { camelCase, isReserved, memberName, pascalCase } from "../tree/name.ts";
import type { Basics } from "./basics.ts";
import type { Dynamic } from "./dynamic.ts";
import { takesNilReceiver } from "./nil-receivers.ts";

const MOST_POSITIONAL = 4;
const ERROR_MEMBERS = ["name", "message", "cause", "stack"];

export interface Construction {
  /** The fields that some literal sets. */
  given: StructField[];
  /** Whether the constructor takes one object, not a parameter for each. */
  takesObject: boolean;
}

export const selfType = (def: TypeDef): Type => ({ kind: "named", def, args: def.typeParams });

export class Structs {
  /** Descriptors are at the top level, so if a type declared in a function is a class, all such types move there. */
  readonly hasLocalClass: boolean;
  readonly #literals = new Map<TypeDef | undefined, go.Composite[]>();
  readonly #constructions = new Map<TypeDef, Construction>();
  readonly #classes = new Map<TypeDef, boolean>();
  readonly #methodSpellings = new Map<TypeDef, Map<string, string[]>>();
  readonly #properties = new Map<StructField, string>();

  constructor(
    private readonly basics: Basics,
    private readonly dynamic: Dynamic,
  ) {
    const { program } = basics;
    for (const node of program.all("Composite")) addTo(this.#literals, defOf(program.typeOf(node)), node);
    for (const def of program.defs) this.#nameFields(def.underlying(), def);
    for (const node of program.all("StructType")) this.#nameFields(program.typeOf(node));
    this.hasLocalClass = program.defs.some(
      (def) =>
        def.node && program.parents.has(program.parents.get(def.node.name) as go.Node) && this.isClass(def),
    );
  }

  isClass(def: TypeDef | undefined): boolean {
    if (def?.origin === "undeclared") return def.declaredMethods.length > 0;
    if (def?.origin !== "snippet" || def.underlying().kind !== "struct") return false;
    return getOrAdd(
      this.#classes,
      def,
      () => def.declaredMethods.length > 0 || this.promoted(def).length > 0 || this.dynamic.needsClass(def),
    );
  }

  isErrorClass = (def: TypeDef): boolean => this.isClass(def) && isErrorLike(selfType(def));

  /** The methods of embedded fields that the struct must have itself, since an interface asks for them. */
  promoted(def: TypeDef): ReturnType<typeof methodSet> {
    const shape = def.underlying();
    if (shape.kind !== "struct" || !shape.fields.some((field) => field.embedded)) return [];
    const isHeld =
      [...this.dynamic.held.values()].some((type) => defOf(type) === def) || this.#isTypeArgument(def);
    const isWanted = (name: string): boolean =>
      /^(Error|String|Unwrap)$/.test(name) || (isHeld && this.basics.callees.interfaceMethodNames.has(name));
    return methodSet({ kind: "pointer", element: selfType(def) }).filter(
      (method) => method.path.length > 0 && isWanted(method.name),
    );
  }

  /** A method that checks its receiver for nil cannot be called on the object, so it is static. */
  isStatic(method: FuncSymbol | undefined): boolean {
    const { program } = this.basics;
    const receiver = (method?.node && (program.routineOf.get(method.node) as Routine | undefined))?.receiver;
    if (!receiver || !this.isClass(method?.receiver?.def)) return receiver !== undefined;
    return takesNilReceiver(this.basics, receiver);
  }

  construction = (def: TypeDef): Construction =>
    getOrAdd(this.#constructions, def, () => this.#construction(def));

  #construction(def: TypeDef): Construction {
    const { program } = this.basics;
    const shape = def.underlying();
    const literals = this.#literals.get(def) ?? [];
    const fieldsOf = (node: go.Composite): StructField[] =>
      node.elements.flatMap((element) => program.elementFields.get(element) ?? []).map(originOf);
    const set = new Set(literals.flatMap(fieldsOf));
    const isUnused = literals.length === 0 && !this.basics.isProgram;
    const fields = shape.kind === "struct" ? shape.fields : [];
    const given = fields.filter(
      (field) =>
        set.has(field) ||
        holdsTypeParam(field.type) ||
        (isUnused && !/^sync/.test(defOf(field.type)?.path ?? "")),
    );
    const isAwkward = (node: go.Composite): boolean => {
      const order = fieldsOf(node).map((field) => given.indexOf(field));
      const isReordered =
        order.some((position, i) => position < order[i - 1]) &&
        node.elements.filter(({ value }) => hasEffects(program, value)).length > 1;
      return isReordered || order.length < node.elements.length || Math.max(...order) >= order.length + 1;
    };
    const isKeyed = isUnused || literals.some((node) => node.elements[0]?.key);
    return {
      given,
      takesObject:
        (isKeyed && given.length > MOST_POSITIONAL) ||
        literals.some(isAwkward) ||
        given.some((field) => isReserved(this.property(field))),
    };
  }

  hasNoDefault = (field: StructField): boolean => holdsTypeParam(field.type);

  hasMember(def: TypeDef, name: string): boolean {
    return [name, pascalCase(name)].some((spelling) => findMember(selfType(def), spelling));
  }

  property(field: StructField): string {
    return this.#properties.get(originOf(field)) ?? camelCase(field.name);
  }

  /** Go tells `get` from `Get`; here the unexported one gives way. */
  method(owner: Type, name: string): string {
    const def = defOf(owner);
    const gives = (def && this.#givesWay(def, name)) || name === "constructor";
    const hidesErrorMember = def && this.isErrorClass(def) && ERROR_MEMBERS.includes(camelCase(name));
    return gives ? `_${name}` : hidesErrorMember ? `get${pascalCase(name)}` : memberName(name, true);
  }

  /** Of `DB` and `db`, or `ID` and `Id`, the first in code order keeps the name. */
  #givesWay(def: TypeDef, name: string): boolean {
    const spellings = getOrAdd(this.#methodSpellings, def, () => {
      const byKey = new Map<string, string[]>();
      for (const one of def.methodNames()) addTo(byKey, memberName(one, true), one);
      return byKey;
    });
    return spellings.get(memberName(name, true))?.some((other) => other < name) ?? false;
  }

  /** A class is a function, and has a `name` and a `length` of its own. */
  staticMethod(def: TypeDef, name: string): string {
    const key = this.method(selfType(def), name);
    return this.isClass(def) && /^(name|length|toString)$/.test(key) ? `${key.replace("toS", "s")}Of` : key;
  }

  #isTypeArgument(def: TypeDef): boolean {
    return [...this.basics.program.calls.values()].some(
      (info) => info.kind === "function" && info.typeArgs.some((type) => defOf(type) === def),
    );
  }

  #nameFields(type: Type, def?: TypeDef): void {
    const shape = underlying(type);
    if (shape.kind !== "struct") return;
    const methods = def ? [...def.methodNames(), ...this.promoted(def).map(({ name }) => name)] : [];
    const taken = new Set([
      "constructor",
      "__proto__",
      ...(shape.fields.some(({ type: held }) => underlying(held).kind === "func") ? ["then"] : []),
      ...methods.filter((name) => name !== "Error").map((name) => memberName(name, true)),
      ...(def && this.isErrorClass(def) ? ERROR_MEMBERS : []),
    ]);
    const exportedFirst = shape.fields.toSorted(
      (a, b) => Number(/^\p{Lu}/u.test(b.name)) - Number(/^\p{Lu}/u.test(a.name)),
    );
    for (const field of exportedFirst) {
      let name = this.#properties.get(field) ?? camelCase(field.name);
      while (taken.has(name)) name = `_${name}`;
      taken.add(name);
      this.#properties.set(field, name);
    }
  }
}

/** Whether its zero value depends on a type argument. */
function holdsTypeParam(type: Type, depth = 0): boolean {
  const shape = underlying(type);
  if (shape.kind === "param") return true;
  if (depth > 8 || pointee(type) !== type) return false;
  return shape.kind === "array"
    ? holdsTypeParam(shape.element, depth + 1)
    : shape.kind === "struct" && shape.fields.some((field) => holdsTypeParam(field.type, depth + 1));
}
