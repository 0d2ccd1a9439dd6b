import type { Package, Row } from "../table.ts";

/** A row for each of the names, which are separated by spaces. */
export function rowsFor(names: string, row: (name: string) => Row): Package {
  return Object.fromEntries(names.split(" ").map((name) => [name, row(name)]));
}

/** The same rows as members of a type. */
export function membersOf(type: string, rows: Package): Package {
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [`${type}.${name}`, row]));
}
