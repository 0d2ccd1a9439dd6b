/** Slices and maps for which the program can tell nil from empty. */
import { isEmptyInterface } from "../check/members.ts";
import { core, defOf, typeKey } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { assignedPlaces, comparedWithNil } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";

const SHOWS_NIL =
  /^encoding\/json\.(Marshal|Encoder\.Encode)|^reflect\.DeepEqual|testify\/\w+\.(Not)?(Equal|Nil)$/;

const GIVES_EMPTY = /^slices\.(Delete|DeleteFunc|Replace)$|^strings\.Fields/;

export class NilCollections {
  readonly #observed = new Set<string>();
  readonly #compared = new Set<string>();
  readonly #madeEmpty = new Set<string>();

  constructor({ program, recovers }: Basics) {
    for (const node of program.all("Binary")) {
      const subject = comparedWithNil(program, node);
      if (subject) this.#compared.add(keyOf(program.typeOf(subject)));
    }
    for (const key of this.#compared) this.#observed.add(key);
    for (const type of shownTypes(program)) this.#observed.add(keyOf(type));
    for (const [target] of recovers ? assignedPlaces(program) : []) {
      if (target.kind === "Index" && core(program.typeOf(target.operand)).kind === "map")
        this.#observed.add(keyOf(program.typeOf(target.operand)));
    }

    const calls = program.all("Call");
    const removesEntries = calls.some((call) =>
      /^(delete|clear|maps\.DeleteFunc)$/.test(
        program.builtinCalled(call) ?? program.libraryName(call) ?? "",
      ),
    );
    const mayBeEmpty: go.Expr[] = [
      ...program
        .all("Composite")
        .filter(
          (node) =>
            node.elements.length === 0 || (removesEntries && core(program.typeOf(node)).kind === "map"),
        ),
      ...calls.filter(
        (call) => program.builtinCalled(call) === "make" || GIVES_EMPTY.test(program.libraryName(call) ?? ""),
      ),
      ...program.all("Slice"),
    ];
    const decoded = calls
      .filter((call) => /^encoding\/json\.(Unmarshal|Decoder\.Decode)$/.test(program.libraryName(call) ?? ""))
      .flatMap((call) => call.args.slice(-1));
    for (const node of mayBeEmpty) this.#madeEmpty.add(keyOf(program.typeOf(node)));
    for (const type of partsOf(program, decoded)) this.#madeEmpty.add(keyOf(type));
  }

  isCompared = (type: Type): boolean => this.#compared.has(keyOf(type));
  isEverMade = (type: Type): boolean => this.#madeEmpty.has(keyOf(type));

  /** Whether its empty values that are not nil must be marked as such. */
  marks(type: Type): boolean {
    const key = keyOf(type);
    return /^(slice|map)$/.test(core(type).kind) && this.#observed.has(key) && this.#madeEmpty.has(key);
  }
}

const keyOf = (type: Type): string => typeKey(core(type));

/** The types that reach JSON, `%#v` or a deep comparison. */
function shownTypes(program: Program): Type[] {
  const names = program.all("Call").map((call) => program.libraryName(call));
  const logsJson = names.includes("log/slog.NewJSONHandler");
  const shows = (call: go.Call, i: number): boolean =>
    SHOWS_NIL.test(names[i] ?? "") ||
    (logsJson && names[i]?.startsWith("log/slog.")) ||
    call.args.slice(0, 2).some((arg) => {
      const format = program.constants.get(arg);
      return typeof format === "string" && format.includes("%#v");
    });
  return partsOf(
    program,
    program
      .all("Call")
      .filter(shows)
      .flatMap((call) => call.args),
  );
}

/** The types of values and of all that they may hold. An `any` may hold whatever is put in one. */
function partsOf(program: Program, values: go.Expr[]): Type[] {
  const found = new Map<string, Type>();
  let isOpen = false;
  const add = (type: Type): void => {
    const shape = core(type);
    if (found.has(keyOf(type)) || found.size > 500) return;
    found.set(keyOf(type), type);
    isOpen ||= shape.kind === "param" || isEmptyInterface(shape);
    if (shape.kind === "struct" && defOf(type)?.origin !== "library")
      for (const field of shape.fields) add(field.type);
    else if ("element" in shape) add(shape.element);
  };
  for (const value of values) add(program.typeOf(value));
  for (const { from, to, call } of isOpen ? program.flows : []) {
    if (isEmptyInterface(to) && !program.libraryName(call)) add(from);
  }
  for (const info of isOpen ? program.calls.values() : []) {
    if (info.kind === "function" && !info.symbol?.path) info.typeArgs.forEach(add);
  }
  return [...found.values()];
}
