import { rowsFor } from "../concurrency/rows.ts";
import type { Package } from "../table.ts";

export const tabwriter: Package = {
  Writer: { type: "TabWriter" },
  NewWriter: "new TabWriter().init($0, $1, $2, $3, $4, $5)",
  ...rowsFor("FilterHTML StripEscape AlignRight DiscardEmptyColumns TabIndent", (name) => name),
  Debug: "DebugColumns",
};
