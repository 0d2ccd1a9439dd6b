import { Box } from "./types.ts";

/** An error constant with a type of its own, so that it can stand in a union. */
export function sentinel<const M extends string>(message: M): Error & { message: M } {
  return Object.assign(new Error(message), { message });
}

/** Says what was being done when an error happened, and keeps it as the cause. */
export function context(prefix: string): (cause: Error) => Error {
  return (cause) => new Error(`${prefix}: ${cause.message}`, { cause });
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || (value instanceof Box && "message" in value);
}

/** What an error wraps: its `unwrap()`, else its `cause`, else the `errors` of an AggregateError. */
export function wrappedBy(error: Error): Error | Error[] | null {
  if ("unwrap" in error && typeof error.unwrap === "function") return error.unwrap();
  if (error instanceof AggregateError) return error.errors;
  return isError(error.cause) ? error.cause : null;
}

export function unwrapError(error: Error | null): Error | null {
  const wrapped = error && wrappedBy(error);
  return Array.isArray(wrapped) ? null : wrapped;
}

/** An error and all that it wraps, depth first. */
export function errorChain(error: Error | null): Error[] {
  return error ? [error, ...[wrappedBy(error)].flat().flatMap(errorChain)] : [];
}

export function errorIs(error: Error | null, target: Error | null): boolean {
  if (error === null || target === null) return error === target;
  const claims = (link: Error, method: string): boolean =>
    Reflect.get(link, method)?.call(link, target) === true;
  return errorChain(error).some((link) => link === target || claims(link, "equals") || claims(link, "is"));
}

/** The first error of a class in the chain. */
export function findError<E>(error: Error | null, type: abstract new (...args: never[]) => E): E | undefined {
  for (const link of errorChain(error)) {
    if (link instanceof type) return link;
  }
  return undefined;
}

export function joinErrors(...errors: (Error | null)[]): Error | null {
  const present = errors.filter((error) => error !== null);
  if (present.length === 0) return null;
  return new AggregateError(present, present.map((error) => error.message).join("\n"));
}

export const ErrUnsupported = sentinel("unsupported operation");

/** Go's `errors.As`: hands the first error of a class in the chain to `assign`. */
export function errorAs<E>(
  error: Error | null,
  type: abstract new (...args: never[]) => E,
  assign: (found: E) => unknown,
): boolean {
  return errorMatching(error, (link) => link instanceof type, assign);
}

/** Hands the first error in the chain that passes the test to `assign`. */
export function errorMatching(
  error: Error | null,
  test: (link: unknown) => boolean,
  assign: (found: any) => unknown,
): boolean {
  const link = errorChain(error).find(test);
  if (link) assign(link);
  return link !== undefined;
}

/** The first error in the chain that passes the test, or else that an error's own `as` method supplies. */
export function findErrorAs<E>(
  error: Error | null,
  test: (link: unknown) => boolean,
  asTarget: (target: { value: E }) => unknown,
): E | undefined {
  for (const link of errorChain(error)) {
    if (test(link)) return link as E;
    const target = { value: undefined as E };
    if (Reflect.get(link, "as")?.call(link, asTarget(target))) return target.value;
  }
  return undefined;
}

/** Hands a value to `assign` if there is one. */
export function assignFound<T>(value: T | undefined, assign: (found: T) => unknown): boolean {
  if (value !== undefined) assign(value);
  return value !== undefined;
}

/** Puts a message before an error's own. Null stays null. */
export function withMessage(error: Error, message: string): Error;
export function withMessage(error: Error | null, message: string): Error | null;
export function withMessage(error: Error | null, message: string): Error | null {
  return error && context(message)(error);
}

export function rootCause(error: Error | null): Error | null {
  return error && isError(error.cause) ? rootCause(error.cause) : error;
}
