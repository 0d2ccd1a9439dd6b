/** The stages, in order. */
import { analyze } from "./analyze/analyze.ts";
import { type Answer, type Note, type Options, STYLES, type Style, type Translation } from "./answer.ts";
import { check } from "./check/check.ts";
import { Library } from "./check/library.ts";
import { isolatingFaults, startDeadline } from "./faults.ts";
import { lower } from "./lower/lower.ts";
import type { File } from "./parse/ast.ts";
import type { GoParser } from "./parse/parser.ts";
import { countChecks } from "./print/checks.ts";
import { print } from "./print/print.ts";
import { markerFor, withQuestionMarks } from "./print/question-marks.ts";
import { Refused } from "./refusal.ts";
import { type Reading, readSource } from "./repair/read.ts";

const libraries = new WeakMap<GoParser, Library>();

export async function translateWith(
  parser: GoParser,
  source: string,
  { style = "safe-try" }: Options = {},
): Promise<Answer> {
  if (!STYLES.includes(style))
    return { ok: false, message: `There is no style "${style}". The styles are ${STYLES.join(", ")}.` };
  const library = libraries.get(parser) ?? new Library(parser);
  libraries.set(parser, library);
  try {
    const keepGoing = startDeadline();
    const reading = readSource(source, parser);
    return inSourceLines(
      await isolatingFaults(reading.file, (file) => translateFile(file, library, style, keepGoing)),
      reading,
    );
  } catch (error) {
    if (error instanceof Refused) return { ok: false, message: error.message };
    return {
      ok: false,
      message: `A fault in go2result stopped the translation: ${String(error).split("\n")[0]}`,
    };
  }
}

async function translateFile(
  file: File,
  library: Library,
  style: Style,
  keepGoing: () => void,
): Promise<Translation> {
  const standalone = style === "early-return";
  const program = check(file, library);
  program.keepGoing = keepGoing;
  const facts = analyze(program, !standalone);
  const lowered = lower(facts, { standalone });
  const translation: Translation = {
    ok: true,
    ...(await print(lowered, standalone)),
    notes: lowered.notes,
    checks: countChecks(facts, lowered.code),
  };
  if (style !== "question-mark") return translation;
  const marker = markerFor(file.text);
  const view = await print(lower(facts, { standalone, marker }), standalone);
  return { ...translation, ...withQuestionMarks(view.code, view.links, marker) };
}

function inSourceLines(translation: Translation, { notes, originalLine }: Reading): Translation {
  const own = translation.notes.map((note): Note => ({ ...note, line: originalLine(note.line) }));
  return {
    ...translation,
    notes: [...notes, ...own].sort((a, b) => a.line - b.line),
    links: translation.links.map(({ go, ts }) => ({ go: [originalLine(go[0]), originalLine(go[1])], ts })),
  };
}
