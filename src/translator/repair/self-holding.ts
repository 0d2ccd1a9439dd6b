import type * as go from "../parse/ast.ts";
import type { Draft } from "./draft.ts";

/** type Node struct{ next Node }   →   type Node struct{ next *Node }, since Go rejects the first as endless. */
export function pointAtSelf(file: go.File, draft: Draft): void {
  const structs = new Map<string, go.Field[]>();
  for (const node of file.body) {
    if (node.kind !== "TypeDecl") continue;
    for (const { name, type } of node.specs)
      if (type.kind === "StructType") structs.set(name.name, type.fields);
  }
  const open = new Set<string>();
  function enter(name: string): void {
    const fields = structs.get(name) ?? [];
    structs.delete(name);
    open.add(name);
    for (const field of fields) {
      const { type } = field;
      const held = type.kind === "Index" ? type.operand : type;
      if (held.kind !== "Ident") continue;
      if (open.has(held.name)) {
        const { start, end, line, endLine } = type;
        field.type = { kind: "Unary", op: "*", operand: type, start, end, line, endLine };
        draft.note(start, `Go does not let ${held.name} hold itself, so this field is read as a pointer.`);
      } else if (structs.has(held.name)) enter(held.name);
    }
    open.delete(name);
  }
  for (const name of structs.keys()) enter(name);
}
