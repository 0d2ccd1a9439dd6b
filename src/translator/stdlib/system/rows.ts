import { exprFrom } from "../../tree/template.ts";
import type { Package, Rewrite, Row } from "../table.ts";

/** A row for each of the names, which are separated by spaces. */
function rowsFor(names: string, row: (name: string) => Row): Package {
  return Object.fromEntries(names.split(" ").map((name) => [name, row(name)]));
}

/** Variables and constants whose helpers have Go's own names. */
export const sameValues = (names: string): Package => rowsFor(names, (name) => name);

/** Types whose helpers have Go's own names. */
export const sameTypes = (names: string): Package => rowsFor(names, (type) => ({ type }));

/** Methods that fill the buffer they are given, and may fail having done part of it. */
export const fillingMethods = (names: string): Package =>
  rowsFor(names, () => ({ partial: true, writes: [1] }));

/** Methods that may fail and still give a count or some bytes. */
export const partialMethods = (names: string): Package => rowsFor(names, () => ({ partial: true }));

export const nullableFields = (names: string): Package => rowsFor(names, () => ({ nullable: true }));

/** A method without parameters that Go allows on a nil pointer. The second text is for a receiver that may be null. */
export function nilSafe(plain: string, guarded: string): Rewrite {
  return ({ args: [receiver] }) => exprFrom(receiver.nullable ? guarded : plain, () => receiver.raw());
}
