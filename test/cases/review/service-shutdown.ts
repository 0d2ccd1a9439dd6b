export type Status = typeof Idle | typeof Running | typeof Stopped;

export const Idle = 0 as const;
export const Running = 1 as const;
export const Stopped = 2 as const;

export class Service {
  status: Status = Idle;
  mu = new Mutex();
  cancel: (() => void) | null = null;
  done: Channel<object> | null = null;
  ticks = 0;

  start(parent: AbortSignal): void {
    let ctx: AbortSignal;
    [ctx, this.cancel] = withCancel(parent);
    this.done = new Channel<object>();
    this.status = Running;
    go(async () => {
      const done = this.done;
      try {
        await whenAborted(ctx).receive();
        this.with(() => {
          this.status = Stopped;
        });
      } finally {
        done!.close();
      }
    });
  }

  with(f: () => void): void {
    this.mu.lock();
    try {
      f();
    } finally {
      this.mu.unlock();
    }
  }
}

async function main(): Promise<void> {
  await withDeferAsync(async (defer) => {
    const s = new Service();
    if (s.cancel === null) {
      s.start(background());
      const cancel = s.cancel;
      defer(() => (cancel as (() => void) | null)!());
    }
    if (s.status === Running) {
      s.cancel!();
      await orNever(s.done).receive();
      console.log((s.status as Status) === Stopped);
    }
    const [ctx, cancel] = withCancelCause(background());
    const [child, stop] = withTimeout(ctx, Hour);
    defer(() => stop());
    cancel(new Error("bye"));
    const has = contextDeadline(child) !== undefined;
    console.log(
      `${messageOf(contextError(child))} ${messageOf(contextCause(child))} ${has}`,
    );
  });
}
