import type { Note } from "../answer.ts";
import type { File } from "../parse/ast.ts";
import type { GoParser } from "../parse/parser.ts";

export interface Reading {
  file: File;
  /** With lines of the source as given. */
  notes: Note[];
  /** From a line of `file.text` to one of the source as given. */
  originalLine(line: number): number;
}

export function readSource(source: string, parser: GoParser): Reading {
  return { file: parser.parse(source.replace(/\r\n?/g, "\n")), notes: [], originalLine: (line) => line };
}
