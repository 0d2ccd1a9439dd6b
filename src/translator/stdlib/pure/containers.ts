import type { Package } from "../table.ts";

export const list: Package = {
  List: { type: "LinkedList" },
  New: "new LinkedList()",
  "List.Front": { nullable: true },
  "List.Back": { nullable: true },
  "List.InsertBefore": { nullable: true },
  "List.InsertAfter": { nullable: true },
  Element: { type: "ListElement" },
  "Element.Next": { nullable: true },
  "Element.Prev": { nullable: true },
};

export const ring: Package = {
  Ring: { type: "Ring" },
  New: "newRing($0)",
  "Ring.Unlink": { nullable: true },
};

export const heap: Package = {
  Interface: { type: "Heap" },
  Init: { js: "heapify($0)", writes: [0] },
  Push: { js: "heapPush($0, $1)", writes: [0] },
  Pop: { js: "heapPop($0)", writes: [0] },
  Remove: { js: "heapRemove($0, $1)", writes: [0] },
  Fix: { js: "heapFix($0, $1)", writes: [0] },
};
