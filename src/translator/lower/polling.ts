/** for !ready.Load() {}  →  while (!ready.load()) { await giveWay(); } */
import { stmt } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerFor } from "./loops.ts";

export function preparePolling(cx: Lowering): void {
  for (const node of cx.facts.blocking.polling) {
    cx.replacements.set(node, () => {
      const lowered = lowerFor(cx, node);
      const loop = lowered.at(-1);
      const body = loop?.type === "WhileStatement" || loop?.type === "ForStatement" ? loop.body : undefined;
      // At the start, so that a `continue` cannot skip it.
      if (body?.type === "BlockStatement") body.body.unshift(stmt`await giveWay()`);
      return lowered;
    });
  }
}
