import { identical, isInterface, isUnknown } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { Package } from "../table.ts";

export const reflect: Package = {
  // Types need showing only where they are known to differ. Beside an interface, a value is as that would hold it.
  DeepEqual: ({ args: [a, b] }) => {
    if (identical(a.type, b.type) || isUnknown(a.type) || isUnknown(b.type))
      return expr`deepEqual(${a.raw()}, ${b.raw()})`;
    if (isInterface(a.type) || isInterface(b.type)) return expr`deepEqual(${a.js()}, ${b.js()})`;
    return expr`deepEqual(${a.described()}, ${b.described()})`;
  },
};
