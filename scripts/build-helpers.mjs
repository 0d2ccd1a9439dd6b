// Cuts the helper files into declarations, each formatted and with what it needs, so that a
// translation can append just those that it uses without formatting them again.
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { parse } from "@babel/parser";
import { isReferenced, traverse } from "@babel/types";
import { format } from "prettier";

const FOLDER = "src/translator/helpers";
const OUTPUT = "src/translator/stdlib/helpers.generated.json";

const declaredName = (node) => node.id?.name ?? node.declarations?.[0].id.name;

function needsArguments(node) {
  if (node.type !== "ClassDeclaration") return node.type === "TSInterfaceDeclaration";
  const first = node.body.body.find(({ kind }) => kind === "constructor")?.params[0];
  const parameter = first?.parameter ?? first;
  return parameter?.type === "Identifier" && !parameter.optional;
}

/** Names that a declaration uses and does not bind. A local that shadows a helper hides it throughout. */
function freeNames(declaration) {
  const used = new Set();
  const bound = new Set();
  traverse(declaration, (node, ancestors) => {
    if (node.type === "TSTypeParameter") bound.add(node.name);
    if (node.type !== "Identifier") return;
    const [grandparent, parent] = [ancestors.at(-2)?.node, ancestors.at(-1)];
    const isLabel = ["key", "label"].includes(parent.key) && !parent.node.computed;
    if (isLabel || (parent.node.type === "TSQualifiedName" && parent.key === "right")) return;
    if (parent.key === "parameters" || parent.node.type === "TSTypePredicate") return;
    if (parent.key === "property" && !parent.node.computed) return;
    const isBinding =
      ["id", "params", "param", "parameter"].includes(parent.key) ||
      ["ArrayPattern", "RestElement"].includes(parent.node.type) ||
      (parent.node.type === "AssignmentPattern" && parent.key === "left") ||
      grandparent?.type === "ObjectPattern";
    if (isBinding) bound.add(node.name);
    else if (isReferenced(node, parent.node, grandparent) || parent.key === "left") used.add(node.name);
  });
  return [...used].filter((name) => !bound.has(name));
}

function membersOf(node) {
  const members = node.body?.body ?? node.typeAnnotation?.members;
  if (!/Class|Interface|TypeAlias/.test(node.type) || !members) return undefined;
  const parameters = members.flatMap((member) => (member.kind === "constructor" ? member.params : []));
  return [
    ...members.map((member) => member.key?.name),
    ...parameters.map(({ parameter }) => parameter?.name ?? parameter?.left.name),
  ].filter(Boolean);
}

const helpers = {};
const imports = {};
const homes = new Map();
const files = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".ts"));
for (const file of files.sort()) {
  const text = await format(readFileSync(`${FOLDER}/${file}`, "utf8"), { parser: "babel-ts" });
  for (const statement of parse(text, { sourceType: "module", plugins: ["typescript"] }).program.body) {
    if (statement.type === "ImportDeclaration") {
      if (statement.source.value.startsWith(".")) continue;
      for (const { local, imported } of statement.specifiers) {
        if (!imported) throw new Error(`${file}: helpers use named imports only`);
        const entry = { from: statement.source.value, imported: imported.name };
        if (imports[local.name] && imports[local.name].from !== entry.from) {
          throw new Error(`${file}: ${local.name} is also imported from ${imports[local.name].from}`);
        }
        imports[local.name] = entry;
      }
      continue;
    }
    const node = statement.declaration ?? statement;
    const name = declaredName(node);
    if (!name) throw new Error(`${file}: a helper file holds only imports and named declarations`);
    if ((homes.get(name) ?? file) !== file) throw new Error(`${file}: ${name} is also in ${homes.get(name)}`);
    homes.set(name, file);

    const doc = statement.leadingComments?.findLast((c) => c.loc.end.line === statement.loc.start.line - 1);
    const source = text.slice(node.start, node.end).replace(/^\s*\/\/ biome-ignore.*\n/gm, "");
    const code = (doc?.type === "CommentBlock" ? `/*${doc.value}*/\n` : "") + source;
    const before = Object.hasOwn(helpers, name) ? helpers[name] : undefined;
    helpers[name] = {
      code: before ? `${before.code}\n${code}` : code,
      uses: [...new Set([...(before?.uses ?? []), ...freeNames(node)])].filter((used) => used !== name),
      hoisted: (before?.hoisted ?? true) && !/Class|Variable/.test(node.type),
      needsArguments: needsArguments(node) || undefined,
      arity: before || node.typeParameters ? undefined : node.params?.length,
      members: membersOf(node) ?? before?.members,
      parents: [node.superClass, ...(node.extends ?? []).map((e) => e.expression)].flatMap(
        (p) => p?.name ?? [],
      ),
      file,
    };
  }
}

const clash = Object.keys(imports).find(
  (name) => homes.has(name) && !homes.get(name).startsWith("standalone"),
);
if (clash) throw new Error(`${homes.get(clash)}: ${clash} is also the name of an import`);

// Renamed into place, so that a reader never sees half a file.
writeFileSync(`${OUTPUT}.${process.pid}`, JSON.stringify({ helpers, imports }));
renameSync(`${OUTPUT}.${process.pid}`, OUTPUT);
