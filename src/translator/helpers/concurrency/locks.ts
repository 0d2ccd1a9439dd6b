import { carryOn, park } from "./scheduler.ts";

export interface Locker {
  lock(): unknown;
  unlock(): unknown;
}

/** Goroutines change turns only at an `await`, so `lock` finds this free unless its holder awaits. */
export class Mutex {
  locked = false;
  /** Each tries to take the lock for a goroutine that is waiting. */
  readonly waiting: (() => boolean)[] = [];

  lock(): void {
    if (!this.tryLock()) throw new Error("all goroutines are asleep - deadlock!");
  }

  tryLock(): boolean {
    if (this.locked) return false;
    this.locked = true;
    return true;
  }

  unlock(): void {
    if (!this.locked) throw new Error("sync: unlock of unlocked mutex");
    this.locked = false;
    while (this.waiting[0]?.()) this.waiting.shift();
  }
}

/** The readers hold the lock together: the first takes it, and the last gives it back. */
export class RWMutex extends Mutex {
  readers = 0;

  rLock(): void {
    if (this.readers === 0) this.lock();
    this.readers++;
  }

  /** A writer that is waiting keeps new readers out. */
  tryRLock(): boolean {
    if (this.waiting.length > 0 || (this.locked && this.readers === 0)) return false;
    this.rLock();
    return true;
  }

  rUnlock(): void {
    if (this.readers === 0) throw new Error("sync: RUnlock of unlocked RWMutex");
    if (--this.readers === 0) this.unlock();
  }
}

/** Takes a lock whose holder may be awaiting something. */
export async function acquireLock(locker: Locker): Promise<void> {
  if (!(locker instanceof Mutex)) await locker.lock();
  else if (locker.tryLock()) await carryOn(undefined);
  else await queueForLock(locker, () => locker.tryLock());
}

export function acquireReadLock(mutex: RWMutex): Promise<void> {
  if (mutex.tryRLock()) return carryOn(undefined);
  return queueForLock(mutex, () => (mutex.readers > 0 || mutex.tryLock()) && ++mutex.readers > 0);
}

export function queueForLock(mutex: Mutex, take: () => boolean): Promise<void> {
  return park((wake) =>
    mutex.waiting.push(() => {
      const taken = take();
      if (taken) wake();
      return taken;
    }),
  );
}

export function readLocker(mutex: RWMutex): Locker {
  return { lock: () => acquireReadLock(mutex), unlock: () => mutex.rUnlock() };
}

export class Cond {
  readonly #waiting: (() => void)[] = [];

  constructor(public l: Locker = new Mutex()) {}

  async wait(): Promise<void> {
    await park((wake) => {
      this.#waiting.push(wake);
      this.l.unlock();
    });
    await acquireLock(this.l);
  }

  signal(): void {
    this.#waiting.shift()?.();
  }

  broadcast(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
