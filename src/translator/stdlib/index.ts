/** Finds the row for a symbol of the library. */
import { defOf, underlying } from "../check/predicates.ts";
import type { Member } from "../check/program.ts";
import type { GoSymbol, Type, TypeDef } from "../check/types.ts";
import { memberName } from "../tree/name.ts";
import { packages as concurrency } from "./concurrency/index.ts";
import { packages as core } from "./core/index.ts";
import { packages as format } from "./format/index.ts";
import { helperHasMember, helperNamed } from "./helper-index.ts";
import { packages as pure } from "./pure/index.ts";
import { packages as system } from "./system/index.ts";
import type { Row, TypeRow, ValueRow } from "./table.ts";

/** By import path, then by key. A package's rows may be spread over several groups. */
export const ROWS = new Map<string, Map<string, Row>>();
for (const [path, rows] of [core, format, pure, system, concurrency].flatMap((group) =>
  Object.entries(group),
)) {
  ROWS.set(path, new Map([...(ROWS.get(path) ?? []), ...Object.entries(rows)]));
}

function valueRow(path: string | undefined, key: string): ValueRow | undefined {
  const row = ROWS.get(path ?? "")?.get(key);
  if (typeof row === "string" || typeof row === "function") return { js: row };
  return row && !("type" in row) ? row : undefined;
}

export const symbolRow = (symbol: GoSymbol): ValueRow | undefined => valueRow(symbol.path, symbol.name);

export function typeRow(def: TypeDef | undefined): TypeRow | undefined {
  const row = def?.origin === "library" ? ROWS.get(def.path ?? "")?.get(def.name) : undefined;
  return typeof row === "object" && "type" in row ? row : undefined;
}

/** The helper class or interface that stands for a type of the library. */
export function helperTypeOf(def: TypeDef | undefined): string | undefined {
  const name = /^\w+(?=<|$)/.exec(typeRow(def)?.type ?? "")?.[0];
  return name && helperNamed(name)?.members ? name : undefined;
}

/** The row of a field or method. It is empty if the type's helper simply has that member. */
export function memberRow(member: Member): ValueRow | undefined {
  const own = declaredRow(member.owner, member.name, 0);
  if (own) return own;
  const def = defOf(member.owner);
  if (member.name === "Error" && member.kind === "method" && typeRow(def)) return { js: "$0.message" };
  const helper = helperTypeOf(def);
  return helper && helperHasMember(helper, memberName(member.name, member.kind === "method"))
    ? {}
    : undefined;
}

/** An interface has the rows of the interfaces that it embeds. */
function declaredRow(owner: Type, name: string, depth: number): ValueRow | undefined {
  const def = defOf(owner);
  const row = def?.origin === "library" ? valueRow(def.path, `${def.name}.${name}`) : undefined;
  const shape = underlying(owner);
  if (row || shape.kind !== "interface" || depth > 8) return row;
  return shape.embedded.map((inner) => declaredRow(inner, name, depth + 1)).find(Boolean);
}
