import { isError } from "./errors.ts";

/** Carries a panic's value when that is not an error. */
export class Panic extends Error {
  override readonly name = "Panic";

  constructor(readonly value: unknown) {
    super(String(value));
  }
}

export function panic(value: unknown): never {
  throw isError(value) ? value : new Panic(value);
}

export function runtimePanic(message: string): never {
  throw new Error(`runtime error: ${message}`);
}

/** Stands for Go that has no translation. */
export function todo(go: string): any {
  throw new Error(`not translated: ${go}`);
}

/** Stands for code that the snippet's author left out. */
export function omitted(): never {
  throw new Error("this part of the Go was left out");
}

export function checkIndex(index: number, length: number): number {
  if (index < 0) runtimePanic(`index out of range [${index}]`);
  if (index >= length) runtimePanic(`index out of range [${index}] with length ${length}`);
  return index;
}

export function at<T>(items: T[], index: number): T {
  return items[checkIndex(index, items.length)];
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  return Number(divisor) === 0 ? runtimePanic("integer divide by zero") : divisor;
}
