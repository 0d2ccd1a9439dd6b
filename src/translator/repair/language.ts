/** Tells Go with mistakes in it from text that is something else. Asked only of text that did not parse. */

import { scan } from "../parse/tokens.ts";
import { Refused } from "../refusal.ts";
import { type Draft, excerpt } from "./draft.ts";

const GO_SIGNS =
  /\w :?:= .*[^;\s]$|\w:=|\bfunc(?: \w+)? ?[([]|^package \w+$|\btype \w+(?:\[.{0,80}\])? (?:struct|interface|func)\b|\berr [!=]= nil|\bfmt\.[A-Z]|^import (?:\(|"[\w./-]*"$)|\b(?:map\[\w|chan \w|defer \w)|\[\](?:byte|string|int)\b/m;

/** Lines that Go never has. The first row that matches a line names the language. */
const FOREIGN: [language: string, line: RegExp][] = [
  ["a go.mod file", /^(module [\w.-]+(\/\S+)?$|go 1\.\d+|require (\(|\S+ v\d))/],
  ["Rust", /^(pub )?(async )?fn \w+|^let mut |^use \w+::|^impl[ <]|\w!\(|^#\[\w|^match .*\{$/],
  [
    "Swift",
    /^(\w+ )?func \w+(<.*>)?\((.*\)( throws| async)* ->|(\w+ )?\w+: )|^(guard|if) let |^import (Foundation|UIKit|SwiftUI)/,
  ],
  ["Kotlin", /^(\w+ )?fun \w+\(|^val \w+/],
  [
    "C or C++",
    /^#\s*(include|define|ifn?def|pragma)\b|^(static |const |unsigned )*(void|int|char|long|double|size_t) \**\w+ ?(\(|=.*;$|;$)|\bstd::|^typedef |\w->\w.*;$/,
  ],
  ["Java or C#", /^(public|private|protected) \w|^import [\w.*]+;$|^using [\w.]+;$|\bSystem\.out\./],
  [
    "Python",
    /^(async )?def \w+\(.*|^class \w+.*:$|^from [\w.]+ import |^import [a-z][\w.]*( as \w+)?$|^(if|elif|for|while|with|except) .*:$|^(try|else):$|\bself\.\w+ = |\b(is|is not|=) None\b/,
  ],
  [
    "JavaScript or TypeScript",
    /\bfunction\b[ *]*\w*\(|^(let|export|class) [\w{[]|^(const|var) (\w+:|[{[])|\) => \{|[(,=] ?(\([\w, ]*\)|\w+) => |[=!]==|^import .* from |\bconsole\.\w+\(|\b(await|new|throw) \w+[.(]|\brequire\(|^\} catch\b/,
  ],
  ["PHP", /^<\?php|^\$\w+ = /],
  ["SQL", /^(SELECT|INSERT INTO|UPDATE|DELETE FROM|CREATE (TABLE|INDEX)|ALTER TABLE) /],
  ["HTML or XML", /^<(!DOCTYPE|\?xml|\w+ [\w-]+=|\/\w+>)|<\/\w+>$/i],
  ["a template", /^\{\{.*\}\}$/],
  ["Pascal or Ruby", /^(begin|end[.;]?)$|^(def|procedure|program|puts) \S/],
  [
    "shell commands",
    /^(#!\/|\$ \w|(sudo|npm|npx|pip|git|docker|curl|cd|echo|export|brew|apt|mkdir|ls|rm|make) [\w"'$./~-]|go (run|build|test|get|mod|install|vet) )|^(fi|done|esac)$|; (then|do)$/,
  ],
];

/** No sign needs more of a line than this, and a bound keeps the patterns quick on any text. */
const LONGEST_LINE = 300;

/** Trimmed, and without comments or the contents of strings. */
function codeLines(text: string): string[] {
  let code = "";
  let copied = 0;
  for (const token of scan(text)) {
    if (token.kind !== "comment" && token.kind !== "string") continue;
    code +=
      text.slice(copied, token.start) +
      (token.kind === "string" ? '""' : "") +
      token.text.replace(/[^\n]+/g, "");
    copied = token.end;
  }
  return (code + text.slice(copied)).split("\n").map((line) => line.trim().slice(0, LONGEST_LINE));
}

export function hasGoSigns(text: string): boolean {
  return codeLines(text).some((line) => GO_SIGNS.test(line));
}

/** Throws if the text looks more like another language than like Go. Returns whether it has signs of Go. */
export function checkLanguage(draft: Draft): boolean {
  const lines = codeLines(draft.text);
  const foreign: { language: string; line: number }[] = [];
  let goLines = 0;
  // The first lines tell as much as all would.
  for (const [index, line] of lines.entries()) {
    if (index > 2000) break;
    const language = FOREIGN.find(([, pattern]) => pattern.test(line))?.[0];
    if (language) foreign.push({ language, line: index + 1 });
    else if (GO_SIGNS.test(line)) goLines++;
  }
  // Commands often stand beside Go, and are kept as comments.
  const against = foreign.filter(({ language }) => language !== "shell commands");
  if (against.length > 2 * goLines) throw notGo(draft, against[0].line, against[0].language);
  // Go allows a semicolon at the end of a line, but hardly anyone writes one.
  const ended = lines.flatMap((line, index) => (line.endsWith(";") ? index + 1 : []));
  if (goLines === 0 && ended.length > 1) throw notGo(draft, ended[0], "C, Java or JavaScript");
  return goLines > 0;
}

/** For text in which too little was Go. `line` is one of the draft's. */
export function notGo(draft: Draft, line: number, language?: string): Refused {
  const text = draft.text.split("\n", line).at(-1) ?? "";
  const isJson = /^\s*[{[][\s{[]*("[^"\n]*"\s*[:,\]]|-?\d+\s*,)/.test(draft.text);
  const guess =
    language ??
    (isJson ? "JSON" : FOREIGN.find(([, pattern]) => pattern.test(text.trim().slice(0, LONGEST_LINE)))?.[0]);
  const where = `line ${draft.originalLine(line)}`;
  const isFlattened =
    !draft.text.trim().includes("\n") &&
    /^\s*package \w+ \w|[\w)"] +\w+ := .*[\w)"] +(if|for|return|\w+ :=|\w+\.\w+\()/.test(
      text.slice(0, LONGEST_LINE),
    );
  if (isFlattened)
    return new Refused(`The Go on ${where} seems to have lost its line breaks. Copy it again with them.`);
  if (guess) return new Refused(`This is not Go: ${where} looks like ${guess}: ${excerpt(text)}`);
  return new Refused(
    `This is not Go: ${where} cannot be read as a statement or declaration: ${excerpt(text)}`,
  );
}
