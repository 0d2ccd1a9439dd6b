import { equal } from "../core/values.ts";
import { carryOn, go, park } from "./scheduler.ts";

export class WaitGroup {
  #count = 0;
  readonly #waiting: (() => void)[] = [];

  add(delta: number): void {
    this.#count += delta;
    if (this.#count < 0) throw new Error("sync: negative WaitGroup counter");
    if (this.#count === 0) for (const wake of this.#waiting.splice(0)) wake();
  }

  done(): void {
    this.add(-1);
  }

  go(task: () => unknown): void {
    this.add(1);
    go(async () => {
      await task();
      this.done();
    });
  }

  wait(): Promise<void> {
    return this.#count === 0 ? carryOn(undefined) : park((wake) => this.#waiting.push(wake));
  }
}

export class Once {
  #called = false;
  #result: unknown;

  /** If the first function is async, every caller gets its promise to wait for. */
  do(fn: () => unknown): unknown {
    if (!this.#called) {
      this.#called = true;
      this.#result = fn();
    }
    return this.#result;
  }
}

/** Calls `fn` the first time only. Later calls give the same result, or the same panic. */
export function onlyOnce<T>(fn: () => T): () => T {
  let replay: (() => T) | undefined;
  return () => {
    if (replay) return replay();
    try {
      const result = fn();
      replay = () => result;
      return result;
    } catch (error) {
      replay = () => {
        throw error;
      };
      throw error;
    }
  };
}

export class Pool {
  new: (() => unknown) | null;
  readonly #free: unknown[] = [];

  constructor(options: { new?: (() => unknown) | null } = {}) {
    this.new = options.new ?? null;
  }

  get(): unknown {
    return this.#free.pop() ?? this.new?.() ?? null;
  }

  put(item: unknown): void {
    if (item !== null) this.#free.push(item);
  }
}

export class SyncMap {
  readonly #entries = new Map<unknown, unknown>();

  load(key: unknown): [value: unknown, ok: boolean] {
    const value = this.#entries.get(this.#stored(key));
    return [value ?? null, value !== undefined];
  }

  store(key: unknown, value: unknown): void {
    this.#entries.set(this.#stored(key), value);
  }

  delete(key: unknown): void {
    this.#entries.delete(this.#stored(key));
  }

  clear(): void {
    this.#entries.clear();
  }

  loadOrStore(key: unknown, value: unknown): [actual: unknown, loaded: boolean] {
    const [actual, loaded] = this.load(key);
    if (!loaded) this.store(key, value);
    return [loaded ? actual : value, loaded];
  }

  loadAndDelete(key: unknown): [value: unknown, loaded: boolean] {
    const previous = this.load(key);
    this.delete(key);
    return previous;
  }

  swap(key: unknown, value: unknown): [previous: unknown, loaded: boolean] {
    const previous = this.load(key);
    this.store(key, value);
    return previous;
  }

  compareAndSwap(key: unknown, old: unknown, value: unknown): boolean {
    const matches = equal(this.#entries.get(this.#stored(key)), old);
    if (matches) this.store(key, value);
    return matches;
  }

  compareAndDelete(key: unknown, old: unknown): boolean {
    const matches = equal(this.#entries.get(this.#stored(key)), old);
    if (matches) this.delete(key);
    return matches;
  }

  range(visit: (key: unknown, value: unknown) => boolean): void {
    for (const [key, value] of this.#entries) if (!visit(key, value)) return;
  }

  async rangeAsync(visit: (key: unknown, value: unknown) => boolean | Promise<boolean>): Promise<void> {
    for (const [key, value] of this.#entries) if (!(await visit(key, value))) return;
  }

  /** Structs are the same key if they are equal. */
  #stored(key: unknown): unknown {
    if (typeof key !== "object" || key === null || !("equals" in key)) return key;
    return [...this.#entries.keys()].find((other) => equal(key, other)) ?? key;
  }
}
