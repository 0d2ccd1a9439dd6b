import type * as ts from "@babel/types";
import { core } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";

/** What `next` gives once the sequence has ended, without its last result, false. */
function zeros(call: LibraryCall): ts.Expression[] {
  const next = core(call.results[0]);
  return next.kind === "func" ? next.results.slice(0, -1).map((type) => call.zero(type)) : [];
}

export const iter: Package = {
  Seq: { type: "Iterable<$0>" },
  Seq2: { type: "Iterable<[$0, $1]>" },
  Pull: (call) => expr`pullFrom(${call.args[0].js()}, ...${zeros(call)})`,
  Pull2: (call) => expr`pullPairsFrom(${call.args[0].js()}, [...${zeros(call)}])`,
};
