// Imports run one way: each folder may use only those that are listed for it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parse } from "@babel/parser";

const SHARED = ["answer.ts", "refusal.ts", "collections.ts"];
const STAGES = {
  parse: [],
  repair: ["parse"],
  tree: [],
  helpers: [],
  check: ["parse", "helpers"],
  stdlib: ["parse", "helpers", "check", "tree"],
  analyze: ["parse", "check", "tree", "stdlib"],
  lower: ["parse", "helpers", "check", "tree", "stdlib", "analyze"],
  print: ["check", "tree", "stdlib", "analyze", "lower"],
};
const AREAS = {
  translator: [],
  page: [],
  cli: ["translator", "index.ts"],
  "index.ts": ["translator", "cli"],
  extension: ["translator", "page", "ui"],
  ui: ["translator", "page", "extension"],
};

/** Why a file under src/ may not import `specifier`, if it may not. */
export function objection(file, specifier) {
  const [area, stage] = file.split("/");
  if (!specifier.startsWith(".")) {
    const isPlatform = /^(node:|wxt|#imports|preact)/.test(specifier);
    return area === "translator" && stage !== "helpers" && isPlatform
      ? "the translator uses no platform API"
      : undefined;
  }
  const [toArea, toStage] = join(dirname(file), specifier).split("/");
  if (toArea === "..") return undefined;
  if (toArea !== area) return AREAS[area]?.includes(toArea) ? undefined : `${area} may not use ${toArea}`;
  const allowed = area === "translator" && STAGES[stage];
  return !allowed || [stage, ...SHARED, ...allowed].includes(toStage)
    ? undefined
    : `${stage} may not use ${toStage}`;
}

export function findObjections(root) {
  const files = readdirSync(root, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  return files.flatMap((file) => {
    const plugins = file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
    const { body } = parse(readFileSync(join(root, file), "utf8"), { sourceType: "module", plugins }).program;
    return body.flatMap(({ source, importKind }) => {
      // A row is handed the facts by lowering, so it knows their type.
      if (importKind === "type" && file.includes("stdlib") && source.value.endsWith("/analyze.ts")) return [];
      const reason = source && objection(file.replaceAll("\\", "/"), source.value);
      return reason ? [`${relative(".", join(root, file))}: ${reason} (${source.value})`] : [];
    });
  });
}
