import { Panic } from "./panic.ts";

/** A function whose deferred calls are running. */
export interface Unwinding {
  panic?: { thrown: unknown };
}

export const unwinding: { current?: Unwinding } = {};

/** Stops the panic that the deferred call is running for, and gives its value; null if there is none. */
export function recover(): unknown {
  const state = unwinding.current;
  if (!state?.panic) return null;
  const { thrown } = state.panic;
  state.panic = undefined;
  return panicValue(thrown);
}

/** What Go's `recover` would give for something thrown. */
export function panicValue(thrown: unknown): unknown {
  if (thrown instanceof Panic) return thrown.value;
  const isNilPointer = thrown instanceof TypeError && /null|undefined|not a function/.test(thrown.message);
  return isNilPointer
    ? new Error("runtime error: invalid memory address or nil pointer dereference")
    : thrown;
}
