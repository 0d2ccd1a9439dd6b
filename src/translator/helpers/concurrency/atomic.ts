import { equal } from "../core/values.ts";

/** Goroutines share one thread, so any plain read or write is atomic. */
export class Atomic<T> {
  constructor(protected value: T) {}

  load(): T {
    return this.value;
  }

  store(value: T): void {
    this.value = value;
  }

  swap(value: T): T {
    const old = this.value;
    this.value = value;
    return old;
  }

  compareAndSwap(old: T, value: T): boolean {
    if (!this.holds(old)) return false;
    this.value = value;
    return true;
  }

  protected holds(value: T): boolean {
    return this.value === value;
  }
}

export class AtomicValue extends Atomic<unknown> {
  constructor() {
    super(null);
  }

  override store(value: unknown): void {
    if (value === null) throw new Error("sync/atomic: store of nil value into Value");
    this.value = value;
  }

  protected override holds(value: unknown): boolean {
    return equal(this.value, value);
  }
}

export class AtomicInt extends Atomic<number> {
  /** A 32-bit integer wraps around. */
  constructor(private readonly type?: "int32" | "uint32") {
    super(0);
  }

  add(delta: number): number {
    const sum = this.value + delta;
    this.value = this.type === "int32" ? sum | 0 : this.type === "uint32" ? sum >>> 0 : sum;
    return this.value;
  }

  and(mask: number): number {
    return this.swap(Number(BigInt(this.value) & BigInt(mask)));
  }

  or(mask: number): number {
    return this.swap(Number(BigInt(this.value) | BigInt(mask)));
  }
}

/** Gives the old value. The arguments are evaluated in order, so the second may assign the new one. */
export function oldValue<T>(old: T, _assigned: T): T {
  return old;
}

export function compareAndSet<T>(current: T, expected: T, assign: () => unknown): boolean {
  if (current === expected) assign();
  return current === expected;
}

export class AtomicPointer<T> extends Atomic<T | null> {
  constructor() {
    super(null);
  }
}
