import type * as ts from "@babel/types";
import { isUnknown } from "../../check/predicates.ts";
import { isRepeatable } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall } from "../table.ts";
import { joined } from "./pieces.ts";
import { constantFormat, describedArguments, type FormatPart, formatString, partPiece } from "./resolve.ts";

/** fmt.Errorf("open %s: %w", name, err) → new Error(`open ${name}: ${err.message}`, { cause: err }) */
export function errorf(call: LibraryCall): ts.Expression {
  const [format, ...args] = call.args;
  const atRunTime = (): ts.Expression => expr`errorf(${format.js()}, ...${describedArguments(call, args)})`;
  if (typeof format.constant === "string" && !/%[^a-zA-Z]*w/.test(format.constant)) {
    return expr`new Error(${formatString(call, format, args)})`;
  }
  const parts = constantFormat(call, format, args);
  if (!parts) return atRunTime();

  const wraps = parts.filter((part) => typeof part !== "string").filter((part) => part.verb === "w");
  const causes = wraps.flatMap(({ argument }) => (argument === undefined ? [] : args[argument]));
  const isBare = wraps.every((wrap) => !wrap.flags && !wrap.width && wrap.precision === undefined);
  const areErrors = causes.every(({ type }) => call.hasMethod(type, "Error") || isUnknown(type));
  if (!isBare || !areErrors || new Set(causes).size < wraps.length) return atRunTime();

  const message = (some: FormatPart[]): ts.Expression =>
    joined(
      some.map((part) => {
        if (typeof part === "string" || part.verb !== "w") return partPiece(call, part, args);
        const cause = causes[wraps.indexOf(part)];
        return { js: expr`${cause.described()}.message`, kind: "text" };
      }),
    );
  if (causes.length === 0) return expr`new Error(${message(parts)})`;
  if (causes.every((cause) => !cause.nullable && isRepeatable(cause.described()))) {
    const values = causes.map((cause) => cause.described());
    if (values.length === 1) return expr`new Error(${message(parts)}, { cause: ${values[0]} })`;
    return expr`new AggregateError([...${values}], ${message(parts)})`;
  }
  if (causes.length > 1) return atRunTime();

  const at = parts.indexOf(wraps[0]);
  const after = at + 1 < parts.length ? [message(parts.slice(at + 1))] : [];
  return expr`wrapError(${message(parts.slice(0, at))}, ${causes[0].described()}, ...${after})`;
}
