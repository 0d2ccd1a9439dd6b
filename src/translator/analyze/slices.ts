/** Which slices can be plain arrays that grow in place, and which must share their elements as Go's do. */
import { toInteger } from "../check/constants.ts";
import { core } from "../check/predicates.ts";
import { assignedPlaces, isAggregate, isUnary, samePlace, takesAddress } from "../check/syntax.ts";
import type { Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import { type Key, SliceAliases } from "./slice-aliases.ts";
import { isReserving, SliceForks } from "./slice-forks.ts";
import { SliceOwners } from "./slice-owners.ts";
import type { Slots } from "./slots.ts";

export class Slices {
  readonly #aliases: SliceAliases;
  readonly #owners: SliceOwners;
  readonly #written = new Set<Key>();
  readonly #measured = new Set<Key>();
  readonly #shared = new Set<Key>();
  readonly #appends: go.Call[];

  constructor(
    private readonly basics: Basics,
    private readonly slots: Slots,
  ) {
    this.#aliases = new SliceAliases(basics, slots);
    this.#owners = new SliceOwners(basics, slots, this.#aliases);
    this.#appends = this.#callsOf("append");
    this.#findWrites();
    const measured = [
      ...this.#callsOf("cap")
        .map((call) => call.args[0])
        .filter((node) => this.#aliases.isSlice(node)),
      ...basics.program.all("Slice").filter((node) => this.#reachesPastEnd(node)),
    ];
    for (const node of measured) this.#measured.add(this.#aliases.classOf(node));
    const forks = new SliceForks(basics, this.#aliases, this.#owners, this.#appends);
    const sharing = [
      ...measured,
      ...basics.program.all("Slice").filter((node) => this.#isWrittenThrough(node)),
      ...this.#appends.filter(
        (call) =>
          forks.showsElsewhere(call, this.#written.has(this.#aliases.classOf(call))) ||
          forks.leavesPointerBehind(call) ||
          forks.shiftsUnderLoop(call),
      ),
    ];
    for (const node of sharing) this.#shared.add(this.#aliases.classOf(node));
  }

  /** Whether it needs Go's own rules for `append`, `cap` and slicing. */
  isShared = (node: go.Expr): boolean => this.#shared.has(this.#aliases.classOf(node));

  /** Whether its spare part can come into view. */
  showsCapacity = (node: go.Expr): boolean => this.#measured.has(this.#aliases.classOf(node));

  /** Whether the snippet shows another holder of the array at this place. */
  hasAlias = (place: go.Expr): boolean => this.#owners.hasAlias(place);

  /** Whether a slice expression must be a view of its operand, not a copy of a part. */
  isView(node: go.Slice): boolean {
    const parent = this.basics.program.parents.get(node);
    const isRangedOver = parent?.kind === "Range" && this.#isWrittenWithin(node, parent.body);
    return (
      this.#aliases.isWrittenTo(node) ||
      isRangedOver ||
      (node.high !== undefined && this.showsCapacity(node)) ||
      (this.isShared(node) && !this.#aliases.isOnlyRead(node))
    );
  }

  /** Whether nothing else holds the array at this place, so that its length can be changed in place. */
  isExclusive(node: go.Expr): boolean {
    if (isUnary(node, "*")) return !this.isShared(node) && this.#owners.isExclusiveBehindPointer(node);
    const slot = node.kind === "Ident" || node.kind === "Selector" ? this.slots.read(node) : undefined;
    if (slot === undefined || this.isShared(node)) return slot === undefined && node.kind === "Selector";
    return this.#owners.isExclusive(slot, node);
  }

  /** Whether `copy`, a sort or the like moves the elements while a variable holds the address of this one. */
  isMovedUnderPointer(element: go.Index): boolean {
    const { program, usages } = this.basics;
    const aliases = this.#aliases;
    const pointer = program.flowOf.get(program.parents.get(element) as go.Expr)?.slot;
    if (!pointer || !("role" in pointer)) return false;
    const refills = (arg: go.Expr): boolean =>
      this.#appends.some((call) => call.args[0] === arg) &&
      aliases.history(arg).some((step) => step.kind === "Slice" && step.high !== undefined);
    const moves = (arg: go.Expr): boolean =>
      aliases.isSlice(arg) &&
      aliases.classOf(arg) === aliases.classOf(element.operand) &&
      (aliases.isWrittenTo(arg) || refills(arg));
    return program
      .all("Call")
      .some(
        (call) =>
          element.end < call.start &&
          call.args.some(moves) &&
          usages.of(pointer).reads.some((read) => read.start > call.end),
      );
  }

  #callsOf(builtin: string): go.Call[] {
    const { program } = this.basics;
    return program
      .all("Call")
      .filter((call) => program.builtinCalled(call) === builtin && call.args.length > 0);
  }

  #isWrittenWithin(node: go.Slice, { start, end }: go.Span): boolean {
    const { program } = this.basics;
    const loop = program.parents.get(node) as go.Range;
    return (
      loop.value !== undefined &&
      [...assignedPlaces(program)].some(
        ([target]) =>
          start < target.start &&
          target.end < end &&
          target.kind === "Index" &&
          samePlace(program, target.operand, node.operand),
      )
    );
  }

  #findWrites(): void {
    const { program } = this.basics;
    const aliases = this.#aliases;
    const assigned = [...assignedPlaces(program)].map(([target]) => target);
    const addressed = [
      ...program.all("Unary").filter((node) => node.op === "&"),
      ...program.all("Selector").filter((node) => takesAddress(program, node)),
      ...program.all("Slice").filter((node) => isAggregate(program.typeOf(node.operand))),
    ].map((node) => node.operand);
    for (let place of [...assigned, ...addressed]) {
      while (place.kind === "Selector" || place.kind === "Index") {
        if (place.kind === "Index") this.#written.add(aliases.classOf(place.operand));
        if (!isAggregate(program.typeOf(place.operand))) break;
        place = place.operand;
      }
    }
    for (const target of assigned)
      if (!program.definitions.has(target)) this.#overwrite(program.typeOf(target));
    for (const call of program.all("Call"))
      for (const arg of call.args) if (aliases.isWrittenTo(arg)) this.#written.add(aliases.classOf(arg));
  }

  /** To assign an array, or a struct that holds one, writes all its elements. */
  #overwrite(type: Type, depth = 0): void {
    const shape = core(type);
    if (depth > 12) return;
    if (shape.kind === "struct") for (const field of shape.fields) this.#overwrite(field.type, depth + 1);
    if (shape.kind !== "array") return;
    this.#written.add(this.#aliases.classOfArray(shape));
    this.#overwrite(shape.element, depth + 1);
  }

  /** `s[:len(s)+1]`, or `s[:4]` of a slice that was made or cut shorter. */
  #reachesPastEnd(node: go.Slice): boolean {
    const { program, usages } = this.basics;
    const variable = program.variable(node.operand);
    if (!node.high || !this.#aliases.isSlice(node.operand)) return false;
    const sizeOf = (size: go.Expr | undefined): bigint | undefined =>
      size && toInteger(program.constants.get(size));
    const end = sizeOf(node.high);
    const isKept = !this.#aliases.isOnlyRead(node);
    // What has been filled by `append` is cut within its length, unless the bound plainly adds to that.
    const adds =
      node.high.kind === "Binary" && node.high.op === "+" && program.builtinCalled(node.high.left) === "len";
    const mayGrow =
      adds ||
      (isKept &&
        !this.#isAppendedTo(node) &&
        end !== 0n &&
        (end !== undefined ||
          node.high.kind === "Ident" ||
          (node.high.kind === "Binary" && node.high.op === "+")));
    return this.#aliases.history(node.operand).some((step) => {
      if (step === node) return false;
      const isSteady = variable?.role === "local" && (usages.isFixed(variable) || !this.#isAppendedTo(node));
      if (step.kind === "Call" && isReserving(program, step))
        return (
          mayGrow ||
          (isSteady &&
            this.#startsAs(variable, step) &&
            end !== undefined &&
            end > (sizeOf(step.args[1]) ?? end))
        );
      const cut = step.kind === "Slice" ? sizeOf(step.high) : undefined;
      return (
        step.kind === "Slice" &&
        isSteady &&
        this.#startsAs(variable, step) &&
        end !== undefined &&
        cut !== undefined &&
        end > cut - (sizeOf(step.low) ?? 0n)
      );
    });
  }

  #startsAs(variable: VarSymbol, step: go.Expr): boolean {
    return this.basics.usages.of(variable).initial === step || !this.#isAppendedTo(step);
  }

  #isAppendedTo(node: go.Expr): boolean {
    return this.#appends.some((call) => this.#aliases.classOf(call) === this.#aliases.classOf(node));
  }

  /** Whether a part is kept while it, or the whole, is written to. */
  #isWrittenThrough(node: go.Slice): boolean {
    const aliases = this.#aliases;
    if (!aliases.isSlice(node) || aliases.isWrittenTo(node) || (!node.low && !node.high)) return false;
    if (node.max) return true;
    if (!this.#written.has(aliases.classOf(node)) || aliases.isOnlyRead(node)) return false;
    const place = aliases.replaced(node);
    return !place || this.basics.program.variable(place)?.role === "param" || this.#owners.hasAlias(place);
  }
}
