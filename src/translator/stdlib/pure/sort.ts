import { core, defOf } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, Package, Rewrite, ValueRow } from "../table.ts";
import { comparatorOf } from "./comparators.ts";
import { argumentOf, elementOf, naturalOrder } from "./rows.ts";

export const sortNaturally: ValueRow = {
  js: (call) => expr`${call.args[0].js()}.sort(...${naturalOrder(call, elementOf(call.args[0].type))})`,
  writes: [0],
};

const search = "binarySearch($0, $1)[0]";

function sliceType(name: string, element: string): Package {
  return {
    [name]: { type: `${element}[]`, zero: "[]" },
    [`${name}.Len`]: "$0.length",
    [`${name}.Less`]: "isItemLess($0, $1, $2)",
    [`${name}.Swap`]: { js: "swapItems($0, $1, $2)", writes: [0] },
    [`${name}.Search`]: search,
    [`${name}.Sort`]: sortNaturally,
  };
}

const sortByIndex: Rewrite = ({ args }) => {
  const [items, less] = [args[0].raw(), args[1].js()];
  if (core(args[0].type).kind !== "slice") return expr`sortSlice(unbox<unknown[]>(${items}), ${less})`;
  const comparator = comparatorOf(items, less);
  return comparator ? expr`${items}.sort(${comparator})` : expr`sortSlice(${items}, ${less})`;
};

const isOrderedSlice = ({ type }: Argument): boolean =>
  defOf(type)?.path === "sort" && core(type).kind === "slice";

const reverse: Rewrite = ({ args: [data], utf8 }) =>
  isOrderedSlice(data) && !utf8 ? expr`descending(${data.raw()})` : expr`reverseOrder(${data.js()})`;

/** `sort.Sort(sort.Reverse(sort.IntSlice(sizes)))` → `sizes.sort((a, b) => compare(b, a))` */
const sortData: Rewrite = (call) => {
  const [data] = call.args;
  if (isOrderedSlice(data)) return expr`${data.raw()}.sort(...${naturalOrder(call, elementOf(data.type))})`;
  const value = data.js();
  const items = argumentOf(value, "descending");
  return items ? expr`${items}.sort((a, b) => compare(b, a))` : expr`sortData(${value})`;
};

export const sort: Package = {
  Ints: sortNaturally,
  Float64s: sortNaturally,
  Strings: sortNaturally,
  IntsAreSorted: "isSorted($0)",
  Float64sAreSorted: "isSorted($0)",
  StringsAreSorted: { js: "isSorted($0)", utf8: "isSorted($0, compareText)" },

  Slice: { js: sortByIndex, writes: [0] },
  SliceStable: { js: sortByIndex, writes: [0] },
  SliceIsSorted: ({ args }) => expr`isSliceSorted(${args[0].raw()}, ${args[1].js()})`,

  Interface: { type: "Sortable" },
  Sort: { js: sortData, writes: [0] },
  Stable: { js: sortData, writes: [0] },
  IsSorted: "isDataSorted($0)",
  Reverse: { js: reverse, writes: [0] },
  ...sliceType("IntSlice", "number"),
  ...sliceType("Float64Slice", "number"),
  ...sliceType("StringSlice", "string"),

  Find: "searchByOrder($0, $1)",
  Search: "searchIndex($0, $1)",
  SearchInts: search,
  SearchFloat64s: search,
  SearchStrings: search,
};
