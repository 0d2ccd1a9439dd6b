import type { Note, NoteKind } from "../answer.ts";
import { lineFinder } from "../parse/lines.ts";
import { scanCode, type Token } from "../parse/tokens.ts";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Text under repair. It remembers which line of the source each of its lines came from. */
export class Draft {
  readonly notes: Note[] = [];
  #text: string;
  #origins: number[];
  #tokens?: Token[];
  #lineAt?: (offset: number) => number;

  constructor(text: string) {
    this.#text = text;
    this.#origins = text.split("\n").map((_, index) => index + 1);
  }

  get text(): string {
    return this.#text;
  }

  /** Without comments. */
  get tokens(): Token[] {
    this.#tokens ??= scanCode(this.#text);
    return this.#tokens;
  }

  originalLine(line: number): number {
    return this.#origins[Math.min(Math.max(line, 1), this.#origins.length) - 1] ?? 1;
  }

  lineAt(offset: number): number {
    this.#lineAt ??= lineFinder(this.#text);
    return this.#lineAt(offset);
  }

  originalLineAt(offset: number): number {
    return this.originalLine(this.lineAt(offset));
  }

  /** The text as it is now, without the notes. */
  copy(): Draft {
    const copy = new Draft("");
    copy.#replace(this.#text, this.#origins);
    copy.#tokens = this.#tokens;
    return copy;
  }

  note(offset: number, message: string, kind: NoteKind = "assumed"): void {
    const line = this.originalLineAt(offset);
    const last = this.notes.at(-1);
    if (last?.line !== line || last.message !== message) this.notes.push({ kind, line, message });
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.#text.lastIndexOf("\n", offset - 1) + 1;
  }

  lineEnd(offset: number): number {
    const end = this.#text.indexOf("\n", offset);
    return end < 0 ? this.#text.length : end;
  }

  /** Edits at one offset keep their order. One that overlaps an earlier one is left out. */
  apply(edits: readonly Edit[]): void {
    if (edits.length === 0) return;
    const origins = [this.originalLine(1)];
    let text = "";
    let copied = 0;
    const append = (part: string, originAfter: (at: number) => number): void => {
      text += part;
      for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1))
        origins.push(originAfter(at));
    };
    const copyUpTo = (end: number): void =>
      append(this.#text.slice(copied, end), (at) => this.originalLineAt(copied + at + 1));
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      if (edit.start < copied) continue;
      copyUpTo(edit.start);
      append(edit.text, () => this.originalLineAt(edit.end));
      copied = edit.end;
    }
    copyUpTo(this.#text.length);
    this.#replace(text, origins);
  }

  /** Takes one entry for each present line; undefined deletes the line. */
  setLines(lines: readonly (string | undefined)[]): void {
    const origins = this.#origins.filter((_, index) => lines[index] !== undefined);
    this.#replace(lines.filter((line) => line !== undefined).join("\n"), origins);
  }

  #replace(text: string, origins: number[]): void {
    this.#text = text;
    this.#origins = origins;
    this.#tokens = undefined;
    this.#lineAt = undefined;
  }
}

/** A piece of the user's text, short enough for a message. */
export function excerpt(text: string): string {
  const [line] = text.trim().split("\n", 1);
  return `\`${line.length > 60 ? `${line.slice(0, 59)}…` : line}\``;
}
