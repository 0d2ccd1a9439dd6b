import { isError } from "../core/errors.ts";
import { expandFormat } from "./print.ts";

/** An error with a formatted message, which wraps the operands of `%w`. */
export function errorf(format: string, ...args: unknown[]): Error {
  const positions: number[] = [];
  const message = expandFormat(
    format,
    args,
    (position) => positions.push(position) > 0 && isError(args[position]),
  );
  const causes = args.filter((arg, position) => positions.includes(position) && isError(arg));
  if (positions.length > 1) return new AggregateError(causes, message);
  return causes.length > 0 ? new Error(message, { cause: causes[0] }) : new Error(message);
}

/** An error whose message has its cause's between two texts. */
export function wrapError(before: string, cause: Error | null, after = ""): Error {
  return new Error(before + (cause?.message ?? "%!w(<nil>)") + after, { cause });
}
