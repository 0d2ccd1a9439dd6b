/** Slices and maps for which the program can tell nil from empty. */
import { core, typeKey } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import { assignedPlaces, comparedWithNil } from "./syntax.ts";

const SHOWS_NIL = /^encoding\/json\.(Marshal|Encoder\.Encode)|^reflect\.DeepEqual/;

export class NilCollections {
  readonly #observed = new Set<string>();
  readonly #compared = new Set<string>();
  readonly #madeEmpty = new Set<string>();

  constructor({ program, recovers }: Basics) {
    const observe = (type: Type, depth = 0): void => {
      const shape = core(type);
      if (shape.kind === "slice" || shape.kind === "map") this.#observed.add(typeKey(shape));
      if (depth <= 0) return;
      if (shape.kind === "struct") for (const field of shape.fields) observe(field.type, depth - 1);
      else if ("element" in shape) observe(shape.element, depth - 1);
    };
    for (const node of program.all("Binary")) {
      const subject = comparedWithNil(program, node);
      if (!subject) continue;
      observe(program.typeOf(subject));
      this.#compared.add(typeKey(core(program.typeOf(subject))));
    }
    for (const call of program.all("Call")) {
      const format = program.constants.get(call.args[0]);
      const shows =
        SHOWS_NIL.test(program.libraryName(call) ?? "") ||
        (typeof format === "string" && format.includes("%#v"));
      if (shows) for (const arg of call.args) observe(program.typeOf(arg), 4);
    }
    for (const [target] of recovers ? assignedPlaces(program) : []) {
      if (target.kind === "Index" && core(program.typeOf(target.operand)).kind === "map")
        observe(program.typeOf(target.operand));
    }
    const mayBeEmpty: go.Expr[] = [
      ...program
        .all("Composite")
        .filter((node) => node.elements.length === 0 || core(program.typeOf(node)).kind === "map"),
      ...program
        .all("Call")
        .filter(
          (call) => program.builtinCalled(call) === "make" || /json\./.test(program.libraryName(call) ?? ""),
        ),
      ...program.all("Slice"),
    ];
    for (const node of mayBeEmpty) this.#madeEmpty.add(typeKey(core(program.typeOf(node))));
  }

  isCompared = (type: Type): boolean => this.#compared.has(typeKey(core(type)));
  isEverMade = (type: Type): boolean => this.#madeEmpty.has(typeKey(core(type)));

  /** Whether its empty values that are not nil must be marked as such. */
  marks(type: Type): boolean {
    const key = typeKey(core(type));
    return this.#observed.has(key) && this.#madeEmpty.has(key);
  }
}
