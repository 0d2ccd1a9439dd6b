/** `Is`, `As` and `AsType` depend on what analysis knows of the error, so lower/errors/inspect.ts writes them. */
import type * as ts from "@babel/types";
import { expr } from "../../tree/template.ts";
import { formatString } from "../format/resolve.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";

export const errors: Package = {
  New: { js: "new Error($0)", errorValue: "always" },
  Is: "errorIs($0, $1)",
  As: { js: "errorMatching($0, () => false, () => {})", writes: [1] },
  AsType: { js: "findError($0, Error)", optional: true },
  Unwrap: { js: "unwrapError($0)", errorValue: "sometimes" },
  Join: { js: "joinErrors(...$0)", errorValue: "sometimes" },
  ErrUnsupported: "ErrUnsupported",
};

/** Wrapping nil gives nil. */
function wrapping(message: (call: LibraryCall, rest: Argument[]) => ts.Expression): ValueRow {
  return {
    errorValue: "sometimes",
    inspects: true,
    js(call) {
      const [cause, ...rest] = call.args;
      return expr`withMessage(${cause.raw()}, ${message(call, rest)})`;
    },
  };
}

const plain = wrapping((_, [message]) => message.js());
const formatted = wrapping((call, [format, ...args]) => formatString(call, format, args));

export const pkgErrors: Package = {
  ...errors,
  Errorf: {
    errorValue: "always",
    inspects: true,
    js: (call) => expr`new Error(${formatString(call, call.args[0], call.args.slice(1))})`,
  },
  Cause: { js: "rootCause($0)", errorValue: "sometimes" },
  WithStack: { js: "$0", errorValue: "sometimes" },
  Wrap: plain,
  WithMessage: plain,
  Wrapf: formatted,
  WithMessagef: formatted,
};
