// Measures how much Go is recognised by its content, and how much other code is taken for Go.
//
//   node scripts/measure-detection.mjs [--half tuning|held-out] [--verbose] [--snippets DIR]... [SOURCE_DIR]...
//
// Each file under --snippets is one Go block. Files under a SOURCE_DIR are cut into excerpts, and
// their extension gives the language. Markdown files there give their fenced blocks that are labelled
// as something else than Go. Change the signs while looking only at the tuning half.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const LANGUAGES = {
  ".go": "Go",
  ".c": "C",
  ".h": "C",
  ".rs": "Rust",
  ".py": "Python",
  ".js": "JavaScript",
  ".ts": "TypeScript",
  ".java": "Java",
  ".sh": "shell",
};
const EXCERPTS_PER_LANGUAGE = 1000;
const EXCERPTS_PER_FILE = 5;
/** Most blocks on the web are short, and short ones are the hard ones. */
const EXCERPT_LENGTHS = [3, 4, 6, 8, 8, 12, 20, 40];

const { values: options, positionals: sourceFolders } = parseArgs({
  allowPositionals: true,
  options: {
    half: { type: "string" },
    verbose: { type: "boolean" },
    snippets: { type: "string", multiple: true, default: [] },
  },
});
if (![undefined, "tuning", "held-out"].includes(options.half)) fail("--half is tuning or held-out");
if (options.snippets.length + sourceFolders.length === 0) fail("name at least one folder");

const { couldBeGo, hasGoHint, looksLikeGo } = await importTypeScript("../src/page/language.ts");

for (const folder of options.snippets) {
  const texts = filesUnder(folder)
    .filter((file) => extname(file) === ".go")
    .map((file) => readFileSync(file, "utf8"));
  report(`Go snippets in ${folder}`, texts.filter(hasThreeLines), true);
}
const sourceFiles = sourceFolders.flatMap(filesUnder);
for (const language of new Set(Object.values(LANGUAGES))) {
  const files = sourceFiles.filter((file) => LANGUAGES[extname(file)] === language);
  report(`${language} excerpts`, excerptsOf(files), language === "Go");
}
report("Markdown blocks of other languages", foreignFences(sourceFiles), false);

function fail(message) {
  console.error(`measure-detection: ${message}`);
  process.exit(2);
}

async function importTypeScript(path) {
  const entryPoints = [fileURLToPath(new URL(path, import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function hash(text) {
  return createHash("sha256").update(text).digest().readUInt32BE();
}

/** Halves go by file name, so that copies of one file cannot land in both. */
function filesUnder(folder) {
  // Nearly every Markdown file is a README, so its folder tells it from the others.
  const nameOf = ({ name, parentPath }) => (name.endsWith(".md") ? basename(parentPath) : name);
  const halfOf = (name) => (hash(name) % 2 === 0 ? "tuning" : "held-out");
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && (extname(entry.name) in LANGUAGES || entry.name.endsWith(".md")))
    .filter((entry) => !options.half || halfOf(nameOf(entry)) === options.half)
    .map((entry) => join(entry.parentPath, entry.name));
}

function hasThreeLines(text) {
  return text.split("\n").filter((line) => line.trim()).length >= 3;
}

/** Each excerpt starts after a blank line, as a person would cut it, and is not only a comment. */
function excerptsOf(files) {
  const excerpts = new Set();
  const shuffled = files.map((file) => [hash(basename(file)), file]).sort(([a], [b]) => a - b);
  for (const [, file] of shuffled) {
    const lines = readFileSync(file, "utf8").split("\n");
    const starts = [...lines.keys()].filter((index) => !lines[index - 1]?.trim() && lines[index].trim());
    for (let pick = 0; pick < EXCERPTS_PER_FILE; pick++) {
      const start = starts[hash(`start ${pick} ${basename(file)}`) % starts.length] ?? 0;
      const length = EXCERPT_LENGTHS[hash(`length ${pick} ${basename(file)}`) % EXCERPT_LENGTHS.length];
      const excerpt = lines.slice(start, start + length).join("\n");
      if (hasThreeLines(excerpt.replace(/^\s*(\/\/|\/?\*|# ).*/gm, ""))) excerpts.add(excerpt);
      if (excerpts.size === EXCERPTS_PER_LANGUAGE) return [...excerpts];
    }
  }
  return [...excerpts];
}

function foreignFences(files) {
  const fences = files
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(/^```(.*)\n([\s\S]*?)^```/gm)])
    .filter(([, label]) => /^(?!go)\w/i.test(label.trim()));
  return [...new Set(fences.map(([, , text]) => text))];
}

function report(name, texts, isGo) {
  if (texts.length === 0) return;
  const mistakes = texts.filter((text) => looksLikeGo(text) !== isGo);
  const taken = isGo ? texts.length - mistakes.length : mistakes.length;
  const share = (count) => `${((100 * count) / texts.length).toFixed(1)}%`;
  const atOnce = texts.filter((text) => hasGoHint(text) && looksLikeGo(text));
  const more = `; ${share(atOnce.length)} at a glance, ${share(texts.filter(couldBeGo).length)} if labelled`;
  console.log(`${name}: ${taken} of ${texts.length} taken for Go (${share(taken)})${isGo ? more : ""}`);
  if (options.verbose) for (const text of mistakes) console.log(`${text.replace(/^/gm, "  | ")}\n`);
}
