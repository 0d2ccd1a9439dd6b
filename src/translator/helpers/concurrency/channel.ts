import { carryOn, park } from "./scheduler.ts";

/** A goroutine blocked on a channel. `ok` is false if it is woken because the channel was closed. */
export interface ChannelWaiter<T> {
  value?: T;
  wake(outcome: { value?: T; ok: boolean }): void;
}

export class Channel<T> {
  readonly buffer: T[] = [];
  readonly senders: ChannelWaiter<T>[] = [];
  readonly receivers: ChannelWaiter<T>[] = [];
  closed = false;

  constructor(readonly capacity = 0) {
    if (capacity < 0) throw new Error("makechan: size out of range");
  }

  get length(): number {
    return this.buffer.length;
  }

  async send(value: T): Promise<void> {
    if (this.trySend(value)) return carryOn(undefined);
    const { ok } = await park<{ ok: boolean }>((wake) => this.senders.push({ value, wake }));
    if (!ok) throw new Error("send on closed channel");
  }

  /** The next value. Once the channel is closed and drained, that is undefined. */
  receive(): Promise<T> {
    return this.next() as Promise<T>;
  }

  async next(): Promise<T | undefined> {
    return (await this.#take()).value;
  }

  close(): void {
    if (this.closed) throw new Error("close of closed channel");
    this.closed = true;
    for (const waiters of [this.receivers, this.senders]) {
      while (waiters.length > 0) waiters.shift()?.wake({ ok: false });
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void> {
    for (let item = await this.#take(); item.ok; item = await this.#take()) yield item.value as T;
  }

  trySend(value: T): boolean {
    if (this.closed) throw new Error("send on closed channel");
    if (this.receivers.length > 0) this.receivers.shift()?.wake({ value, ok: true });
    else if (this.length < this.capacity) this.buffer.push(value);
    else return false;
    return true;
  }

  tryReceive(): { value?: T; ok: boolean } | undefined {
    const sender = this.senders.shift();
    if (sender) this.buffer.push(sender.value as T);
    sender?.wake({ ok: true });
    if (this.length > 0) return { value: this.buffer.shift(), ok: true };
    return this.closed ? { ok: false } : undefined;
  }

  #take(): Promise<{ value?: T; ok: boolean }> {
    const item = this.tryReceive();
    return item ? carryOn(item) : park((wake) => this.receivers.push({ wake }));
  }
}

/** A nil channel blocks for ever. */
export function orNever<T>(channel: Channel<T> | null): Channel<T> {
  return channel ?? new Channel<T>();
}
