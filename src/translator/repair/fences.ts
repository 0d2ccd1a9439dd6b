import { Refused } from "../refusal.ts";
import type { Draft } from "./draft.ts";
import { hasGoSigns } from "./language.ts";

const FENCE = /^[^\S\n]*(?:`{3,}|~{3,})[^\S\n]*(?:\{?\.?([\w+#-]+)[^`\n]*)?$/m;

interface Section {
  /** Undefined outside fences, and empty for a fence without a label. */
  label?: string;
  lines: number[];
}

/** Keeps the Go in Markdown as code, and the text and other blocks around it as comments. */
export function stripFences(draft: Draft): boolean {
  const first = FENCE.exec(draft.text);
  if (!first) return false;
  const offset = first.index + first[0].search(/\S/);
  // Inside a comment or a raw string, a fence is part of the Go.
  if (!draft.tokens.some((token) => token.start === offset)) return false;

  const lines = draft.text.split("\n");
  const sections = splitAtFences(lines);
  const textOf = (section: Section): string => section.lines.map((index) => lines[index]).join("\n");
  const written = sections.filter((section) => textOf(section).trim() !== "");
  const code = [
    written.filter(({ label }) => label === "go" || label === "golang"),
    written.filter((section) => section.label !== undefined && hasGoSigns(textOf(section))),
    written.filter((section) => hasGoSigns(textOf(section))),
    written.filter(({ label }) => label === ""),
    written.filter(() => !first[1]),
  ].find((choice) => choice.length > 0);
  if (!code) {
    const line = draft.originalLineAt(offset);
    throw new Refused(`This is not Go: the Markdown fence on line ${line} holds no Go code.`);
  }

  const isCode = new Set(code);
  const kept: (string | undefined)[] = lines.map(() => undefined);
  for (const section of sections) {
    for (const index of section.lines) {
      kept[index] = isCode.has(section) || lines[index].trim() === "" ? lines[index] : `// ${lines[index]}`;
    }
  }
  const rest = written.length > code.length ? ", and kept the text around the Go as comments" : "";
  draft.note(offset, `Removed the Markdown fences${rest}.`);
  draft.setLines(kept);
  return true;
}

function splitAtFences(lines: string[]): Section[] {
  const sections: Section[] = [{ lines: [] }];
  lines.forEach((line, index) => {
    const fence = FENCE.exec(line);
    const current = sections[sections.length - 1];
    if (!fence) current.lines.push(index);
    else if (fence[1] || current.label === undefined)
      sections.push({ label: fence[1]?.toLowerCase() ?? "", lines: [] });
    else sections.push({ lines: [] });
  });
  return sections;
}
