import type * as ts from "@babel/types";
import { core } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { comparesByIdentity, elementOf, equality, filled, keepingNil } from "./rows.ts";

/** A map whose keys are structs is not a plain Map, so it starts from its own zero value. */
const newMap = (call: LibraryCall): ts.Expression => {
  const type = core(call.results[0]);
  const entries = call.args[0].js();
  if (type.kind !== "map" || comparesByIdentity(type.key)) return expr`new Map(${entries})`;
  return expr`setAll(${call.zero(call.results[0])}, ${entries})`;
};

export const maps: Package = {
  All: "$0",
  Keys: "keysOf($0)",
  Values: "valuesOf($0)",
  Clone: keepingNil(newMap),
  Collect: newMap,
  Copy: { js: "setAll($0, $1)", writes: [0] },
  Insert: { js: "setAll($0, $1)", writes: [0] },
  DeleteFunc: { js: "deleteEntries($0, $1)", writes: [0] },
  Equal: (call) =>
    filled("equalMaps($0, $1, ...$same)", call, { same: equality(call, elementOf(call.args[0].type)) }),
  EqualFunc: "equalMaps($0, $1, $2)",
};
