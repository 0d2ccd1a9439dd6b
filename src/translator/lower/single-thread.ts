/** Notes on the places where goroutines that take turns cannot do what Go's do. */
import type { Lowering } from "./context.ts";

/** The methods that fmt, json, io, sort and heap call, without waiting for them. */
const CALLED_BY_LIBRARY = /^(String|Error|(Unm|M)arshal(JSON|Text)|Read|Write|Less|Swap)$/;

export function noteSingleThread(cx: Lowering): void {
  const { program, facts } = cx;
  for (const routine of program.routines) {
    const name = routine.symbol?.name ?? "";
    if (!routine.receiver || !CALLED_BY_LIBRARY.test(name) || !facts.blocking.routine(routine)) continue;
    cx.note(
      "differs",
      `${name} can block, so it is async. A library function that calls it does not wait.`,
      routine.node?.line,
    );
  }
  if (program.all("Go").length === 0) return;
  for (const node of program.all("Selector")) {
    const symbol = program.symbols.get(node);
    if (/^(os\.Stdin|fmt\.Scan(f|ln)?)$/.test(`${symbol?.path}.${symbol?.name}`)) {
      cx.note("differs", "No other goroutine runs while this waits for input.", node.line);
    }
  }
}
