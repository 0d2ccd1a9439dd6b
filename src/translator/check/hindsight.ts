/**
 * What one round of checking teaches the next. A guess about an undeclared name is made at its first use,
 * and a later use can prove it wrong; the snippet is then checked again without it.
 */
import type { Type } from "./types.ts";

/** `doubted`: neither its name nor an interface that it fits says what it is. `any`: no one type fits its uses. */
export type Verdict = "doubted" | "any";

interface Lesson {
  /** Whether it may be the reason for the round's other conflicts. */
  isCause: boolean;
  apply(): void;
}

/** One for each undeclared name, and below it one for each member and result. They outlive a round. */
export class Hindsight {
  verdict?: Verdict;
  /** A type of the previous round that the value turned out to have. */
  type?: Type;
  readonly #parts = new Map<string, Hindsight>();

  constructor(private readonly lessons: Lesson[] = []) {}

  part(name: string): Hindsight {
    const part = this.#parts.get(name) ?? new Hindsight(this.lessons);
    this.#parts.set(name, part);
    return part;
  }

  rule(verdict: Verdict, isCause = false): void {
    if (this.verdict === verdict || this.verdict === "any") return;
    const apply = (): void => {
      if (this.verdict !== "any") this.verdict = verdict;
      this.type = undefined;
    };
    this.lessons.push({ isCause, apply });
  }

  reveal(type: Type): void {
    if (this.type || this.verdict) return;
    const apply = (): void => {
      this.type ??= type;
    };
    this.lessons.push({ isCause: true, apply });
  }

  /** Ends a round. Returns whether another would go differently. */
  learn(): boolean {
    const all = this.lessons.splice(0);
    const causes = all.filter((lesson) => lesson.isCause);
    for (const lesson of causes.length > 0 ? causes : all) lesson.apply();
    return all.length > 0;
  }
}
