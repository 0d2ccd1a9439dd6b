/**
 * Makes whole programs from a family's declarations. A `§` ends each top-level name, so that many programs can
 * share one Go package.
 */
import { errorProgram } from "./errors.mjs";
import { numberProgram } from "./numbers.mjs";
import { Random } from "./random.mjs";
import { valueProgram } from "./values.mjs";

export const FAMILIES = { errors: errorProgram, numbers: numberProgram, values: valueProgram };

export function generate(seed, index) {
  const families = Object.keys(FAMILIES);
  const family = families[index % families.length];
  const { code, optional = [] } = FAMILIES[family](new Random(seed, index));
  const body = indented([...usedBy(code, optional), code].join("\n\n"));
  return { id: `${family}-${seed}-${index}`, family, index, body, go: goFile(body.replaceAll("§", "")) };
}

export function goFile(body) {
  const imports = ["errors", "fmt", "log", "os", "slices", "strconv"]
    .filter((name) => new RegExp(`\\b${name}\\.`).test(body))
    .map((name) => `\t"${name}"\n`);
  return `package main\n\nimport (\n${imports.join("")})\n\n${body}\n`;
}

/** Only what is used is declared: an unused function that changes a struct would hide the idiomatic forms. */
function usedBy(code, declarations) {
  const nameOf = (text) => /^(?:type|var|func(?: \(.*?\))?) (\w+§?)/.exec(text)[1];
  let used = [];
  for (let count = -1; count < used.length; ) {
    count = used.length;
    const text = [code, ...used].join("\n");
    used = declarations.filter((one) => new RegExp(`\\b${nameOf(one)}`).test(text));
  }
  return used;
}

function indented(text) {
  let depth = 0;
  const indent = (line) => {
    if (line.startsWith("}")) depth--;
    const tabs = "\t".repeat(line === "" ? 0 : depth - Number(/^(case .*|default):$/.test(line)));
    if (line.endsWith("{")) depth++;
    return tabs + line;
  };
  return text.split("\n").map(indent).join("\n");
}
