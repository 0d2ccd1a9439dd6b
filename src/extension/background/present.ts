import lzString from "lz-string";
import type { Link, Note, Style, Translation } from "../../translator/answer.ts";
import { narrowestLink } from "../links.ts";
import type { Presentation } from "../presentation.ts";
import { count } from "../words.ts";
import { highlightGo, highlightTypeScript } from "./highlight.ts";

const PLAYGROUND = "https://www.typescriptlang.org/play/?target=99#code/";
const LONGEST_PLAYGROUND_MODULE = 200_000;

const PROPAGATION: Record<Style, [one: string, many: string]> = {
  "safe-try": ["yield*", "yield*"],
  "early-return": ["an early return", "early returns"],
  "question-mark": ["?", "?"],
};

export function present(source: string, style: Style, translation: Translation): Presentation {
  const { declarations, helpers, links, module } = translation;
  const code = highlightTypeScript(translation.code);
  return {
    ok: true,
    style,
    go: highlightGo(source),
    code,
    declarations,
    helpers,
    links,
    notes: translation.notes.map((note) => ({ ...note, under: lineAbove(note, links, code.length) })),
    summary: summarize(translation.checks, style),
    module,
    fileName: fileNameFor(source),
    playgroundUrl:
      module.length > LONGEST_PLAYGROUND_MODULE
        ? undefined
        : PLAYGROUND + lzString.compressToEncodedURIComponent(module),
  };
}

/** A note goes under the whole of a simple statement, but under the head of one that has a body. */
function lineAbove(note: Note, links: Link[], lastLine: number): number {
  const link = narrowestLink(links, "go", note.line);
  if (!link) return lastLine;
  const [first, last] = link.ts;
  const hasBody = links.some(({ ts }) => ts[0] > first && ts[1] <= last);
  return Math.min(hasBody ? first : last, lastLine);
}

function summarize({ total, propagated, handled }: Translation["checks"], style: Style): string {
  if (total === 0) return "No error checks to rewrite";
  const [one, many] = PROPAGATION[style];
  const groups: [amount: number, fate: string][] = [
    [propagated, `became ${propagated === 1 ? one : many}`],
    [handled, "became Result handling"],
    [total - propagated - handled, "stayed as in Go"],
  ];
  return groups
    .filter(([amount]) => amount > 0)
    .map(([amount, fate], index) => `${index === 0 ? count(amount, "check") : amount} ${fate}`)
    .join(" · ");
}

/** After the package, or else the first function or type: `func ParsePairs` is saved as parse-pairs.ts. */
function fileNameFor(source: string): string {
  const name =
    /^package (?!main\b)(\w+)/m.exec(source) ?? /^(?:func(?: \([^)\n]*\))?|type) (\w+)/m.exec(source);
  const stem = name?.[1].replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase() ?? "snippet";
  return /^func Test[A-Z_]/m.test(source) ? `${stem}.test.ts` : `${stem}.ts`;
}
