/** The printing stage: names, helpers, layout, and the check that the result parses. */
import type * as ts from "@babel/types";
import type { Link } from "../answer.ts";
import type { Lowered } from "../lower/lower.ts";
import { nameOf } from "../tree/name.ts";
import { forEachNode } from "../tree/nodes.ts";
import { Needs } from "./helpers.ts";
import { layOut, verify } from "./layout.ts";
import { findLinks } from "./links.ts";
import { Namer } from "./namer.ts";
import { tidy } from "./tidy.ts";

export interface Printed {
  code: string;
  module: string;
  declarations: string;
  helpers: string;
  links: Link[];
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join("\n\n");
const headed = (heading: string, text: string): string => text && `// ${heading}\n\n${text}`;

export async function print(lowered: Lowered, standalone: boolean): Promise<Printed> {
  tidy(lowered.code);
  const namer = new Namer();
  const usedByCode = namer.read(lowered.code);
  const usedBySupport = namer.read(lowered.support);
  const needs = new Needs(
    [...usedByCode, ...namer.read([...lowered.declarations, ...lowered.entry]), ...usedBySupport],
    standalone,
  );
  namer.spell(needs.names);

  const [body, declarations, support, entry] = await Promise.all(
    [lowered.code, lowered.declarations, lowered.support, lowered.entry].map(layOut),
  );
  const printed = verify(body);
  const imports = needs.imports(usedByCode);

  // Classes and constants must be declared before any code that runs as the module loads.
  const atLoad = usedAtLoad(lowered.code, lowered.support);
  const early = atLoad === "all" ? needs.helpers : new Needs(atLoad, standalone).helpers;
  const helpers = needs
    .ordered()
    .map(([name, { code, hoisted }]) => ({ code, isEarly: !hoisted && early.has(name) }));
  const above = joined(
    ...helpers.filter(({ isEarly }) => isEarly).map(({ code }) => code),
    atLoad === "all" ? support : "",
  );
  const below = joined(
    ...helpers.filter(({ isEarly }) => !isEarly).map(({ code }) => code),
    atLoad === "all" ? "" : support,
  );
  const module = joined(
    needs.imports(),
    headed("Helpers that are needed from the start", above),
    above ? headed("Translation", body) : body,
    headed("Not in the snippet: declared from its use, or from Go's library", declarations),
    headed("Helpers", below),
    entry,
  );
  return {
    code: `${joined(imports, body)}\n`,
    module: `${module}\n`,
    declarations,
    helpers: joined(above, below),
    links: findLinks(lowered.code, printed, imports ? imports.split("\n").length + 1 : 0),
  };
}

/** The fixed names that run as the module loads; "all" if that runs any of the snippet's own functions. */
function usedAtLoad(code: ts.Statement[], support: ts.Statement[]): Set<string> | "all" {
  const supporting = new Set(
    support.flatMap((node) => (node.type === "VariableDeclaration" ? [nameOf(node.declarations[0].id)] : [])),
  );
  const used = new Set<string>();
  let runsOwnCode = false;
  const visit = (node: ts.Node, isArgument: boolean): void => {
    if (/Function|Method|^ClassProperty$|^TS(?!NonNull|As|Satisfies)/.test(node.type)) {
      runsOwnCode ||= isArgument;
      return;
    }
    const isCall = node.type === "CallExpression" || node.type === "NewExpression";
    if (node.type === "Identifier" && !nameOf(node)) used.add(node.name);
    if (node.type === "Identifier" && nameOf(node) && (isArgument || supporting.has(nameOf(node))))
      runsOwnCode = true;
    forEachNode(node, (child) => visit(child, isArgument || isCall));
  };
  for (const node of code) visit(node, false);
  return runsOwnCode ? "all" : used;
}
