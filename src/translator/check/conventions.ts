/** What Go's habits of naming say about a value that the snippet does not declare. */
import type * as go from "../parse/ast.ts";
import { partOf } from "./infer.ts";
import { findMember } from "./members.ts";
import { BOOL, ERROR, INT } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { Type } from "./types.ts";

/** Names that Go programmers nearly always give to one type. A `*` marks a pointer. */
const CONVENTIONAL: Record<string, string[]> = {
  "context.Context": ["ctx"],
  "*testing.T": ["t"],
  "*testing.B": ["b"],
  "net/http.ResponseWriter": ["w", "rw"],
  "*net/http.Request": ["r", "req", "request"],
  "*net/http.Response": ["resp", "res", "response"],
  "*net/http.ServeMux": ["mux"],
  "sync.WaitGroup": ["wg"],
  "sync.Mutex": ["mu", "mutex"],
  "sync.RWMutex": ["mu", "mutex", "rw"],
  "sync.Once": ["once"],
  "strings.Builder": ["sb", "builder"],
  "*bytes.Buffer": ["buf", "buffer"],
  "*bufio.Scanner": ["scanner"],
  "*regexp.Regexp": ["re"],
  "*time.Ticker": ["ticker"],
  "*time.Timer": ["timer"],
  "*database/sql.DB": ["db"],
  "*database/sql.Tx": ["tx"],
  "*database/sql.Rows": ["rows"],
  "*golang.org/x/sync/errgroup.Group": ["g", "eg"],
};

/** Members that too many types have to tell one from another. */
const COMMONPLACE = /^(Close|Write|Read|Name|Get|Add|Run|Error|String|Len|Reset|Stop)$/;

export const looksLikeError = (name: string): boolean =>
  /^(e|\w?err(or)?\d*|err[A-Z_]\w*|Err([A-Z]\w*)?|[a-z]\w*Err(or)?\d*)$/.test(name);
const looksLikeFlag = (name: string): boolean =>
  /^(ok\w?|found|exists?|present|more|(is|has)[A-Z]\w*)$/.test(name);

/** The first variable of a `range` clause over a list, rather than over a map. */
export const looksLikeIndex = (name: string): boolean =>
  /^(_|[ijnxy]\d?|\w*([iI]dx|[iI]ndex|[pP]os|[nN]um)|row|col)$/.test(name);

/** The last name in `a.b` or `a`. */
export const lastName = (node: go.Expr | undefined): string =>
  node?.kind === "Selector" ? node.name.name : node?.kind === "Ident" ? node.name : "";

/** The type that the name of a variable suggests for an unknown value assigned to it. */
export function typeSuggestedBy(target: go.Expr): Type | undefined {
  const name = lastName(target);
  if (looksLikeError(name) && name !== "e") return ERROR;
  return looksLikeFlag(name) ? BOOL : undefined;
}

/** What an unknown operand of `range` is likely to be, going by the names in the clause. */
export function rangedType(type: Type, { key, value, over }: go.Range): Type {
  const element = partOf(type, "element");
  if (!value && /^(n|N|count|times|size|total|(num|max|n)[A-Z]\w*|\w+Count)$/.test(lastName(over)))
    return INT;
  if (key && looksLikeIndex(lastName(key))) return { kind: "slice", element };
  const isKey = value || /^(k|key|id|name|\w+(Key|ID|Id|Name))$/.test(lastName(key));
  return isKey ? { kind: "map", key: partOf(type, "key"), element } : { kind: "chan", element };
}

const askedByProgram = new WeakMap<Program, Map<string, Set<string>>>();

/** Every `M` of a `name.M` in the snippet. */
export function membersAskedOf(program: Program, name: string): string[] {
  const asked = askedByProgram.get(program) ?? new Map<string, Set<string>>();
  if (!askedByProgram.has(program)) {
    for (const { operand, name: member } of program.all("Selector"))
      if (operand.kind === "Ident")
        asked.set(operand.name, (asked.get(operand.name) ?? new Set<string>()).add(member.name));
  }
  askedByProgram.set(program, asked);
  return [...(asked.get(name) ?? [])];
}

/** Taken only if that type has every member that the snippet asks of the name. */
export function conventionalType(program: Program, name: string): Type | undefined {
  const spellings = Object.keys(CONVENTIONAL).filter((key) => CONVENTIONAL[key].includes(name));
  const asked = spellings.length > 0 ? membersAskedOf(program, name) : [];
  if (name !== "ctx" && !asked.some((member) => name === "t" || !COMMONPLACE.test(member))) return undefined;
  for (const spelling of spellings) {
    const [, star, path, typeName] = /^(\*?)(.*)\.(\w+)$/.exec(spelling) ?? [];
    const type = program.library.type(path, typeName);
    if (type && asked.every((member) => findMember(type, member)))
      return star ? { kind: "pointer", element: type } : type;
  }
  return undefined;
}
