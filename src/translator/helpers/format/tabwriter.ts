import { ok, type Result } from "neverthrow";
import { fromBytes, fromRune } from "../core/text.ts";
import { type Writer, writeString } from "../system/io.ts";

export const FilterHTML: number = 1;
export const StripEscape: number = 2;
export const AlignRight: number = 4;
export const DiscardEmptyColumns: number = 8;
export const TabIndent: number = 16;
export const DebugColumns: number = 32;

export interface TabCell {
  text: string;
  width: number;
  /** Whether a vertical tab ends it. */
  isSoft: boolean;
}

/** Aligns cells that end in a tab. A column spans the consecutive lines that have a cell in it. */
export class TabWriter implements Writer {
  #output?: Writer;
  #style = { minWidth: 0, tabWidth: 0, padding: 0, fill: " ", flags: 0 };
  #lines: TabCell[][] = [];
  #unfinished: number[] = [];

  init(
    output: Writer,
    minWidth: number,
    tabWidth: number,
    padding: number,
    fill: number,
    flags: number,
  ): this {
    this.#output = output;
    this.#style = {
      minWidth,
      tabWidth,
      padding,
      fill: fromRune(fill),
      flags: fill === 9 ? flags & ~AlignRight : flags,
    };
    this.#lines = [];
    this.#unfinished = [];
    return this;
  }

  write(bytes: number[]): Result<number, Error> {
    for (const byte of bytes) {
      const endsLine =
        (byte === 10 || byte === 12) && this.#unfinished.filter((b) => b === 0xff).length % 2 === 0;
      if (!endsLine) this.#unfinished.push(byte);
      // A line without tabs, or a form feed, ends every column.
      else if (this.#endLine() === 1 || byte === 12) {
        const written = this.#emit(byte === 12 && this.#style.flags & DebugColumns ? "\n---\n" : "\n");
        if (written.isErr()) return written;
      }
    }
    return ok(bytes.length);
  }

  flush(): Result<void, Error> {
    this.#endLine();
    // A tab at the very end closes no cell.
    const last = this.#lines[this.#lines.length - 1];
    if (last.length > 1 && last[last.length - 1].text === "") last.pop();
    return this.#emit("").map(() => undefined);
  }

  #endLine(): number {
    const { flags } = this.#style;
    const escaped = "\udcff[^\udcff]*\udcff?";
    const markup = flags & FilterHTML ? "|<[^>]*>?|&[^;]*;?" : "";
    const cells: TabCell[] = [{ text: "", width: 0, isSoft: false }];
    for (const [part] of fromBytes(this.#unfinished).matchAll(new RegExp(`${escaped}${markup}|.`, "gsu"))) {
      const cell = cells[cells.length - 1];
      if (part === "\t" || part === "\v") {
        cell.isSoft = part === "\v";
        cells.push({ text: "", width: 0, isSoft: false });
        continue;
      }
      const shown = part.replaceAll("\udcff", "");
      cell.text += flags & StripEscape ? shown : part;
      if (part[0] === "\udcff") cell.width += [...shown].length;
      else if (!markup || part[0] !== "<") cell.width++;
    }
    this.#unfinished = [];
    this.#lines.push(cells);
    return cells.length;
  }

  #emit(ending: string): Result<number, Error> {
    const lines = this.#lines.splice(0);
    const widths = lines.map((): number[] => []);
    lines.forEach((line, row) => {
      for (let column = widths[row].length; column < line.length - 1; column++) {
        let end = row;
        while (lines[end]?.length > column + 1) end++;
        const width = this.#widthOf(lines.slice(row, end).map((cells) => cells[column]));
        for (let i = row; i < end; i++) widths[i][column] = width;
      }
    });
    const text = lines.map((line, row) => this.#layOut(line, widths[row])).join("\n") + ending;
    return this.#output && text ? writeString(this.#output, text) : ok(0);
  }

  #widthOf(column: TabCell[]): number {
    const { minWidth, padding, flags } = this.#style;
    if (flags & DiscardEmptyColumns && column.every((cell) => cell.width === 0 && cell.isSoft)) return 0;
    return column.reduce((widest, cell) => Math.max(widest, cell.width + padding), minWidth);
  }

  #layOut(line: TabCell[], widths: number[]): string {
    const { tabWidth, fill, flags } = this.#style;
    const firstText = line.findIndex((cell) => cell.text !== "");
    const cells = line.map(({ text, width }, column) => {
      if (column >= widths.length) return text;
      const isIndent = flags & TabIndent && (firstText < 0 || column < firstText);
      if (fill !== "\t" && !isIndent) {
        const gap = fill.repeat(widths[column] - width);
        return flags & AlignRight ? gap + text : text + gap;
      }
      const tabs = tabWidth && Math.ceil(widths[column] / tabWidth) - Math.floor(width / tabWidth);
      return text + "\t".repeat(tabs);
    });
    return cells.join(flags & DebugColumns ? "|" : "");
  }
}
