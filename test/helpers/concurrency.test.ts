import { err, ok } from "neverthrow";
import { describe, expect, test } from "vitest";
import { sleep } from "../../src/translator/helpers/concurrency/alarms.ts";
import { AtomicInt } from "../../src/translator/helpers/concurrency/atomic.ts";
import { Channel } from "../../src/translator/helpers/concurrency/channel.ts";
import {
  background,
  Canceled,
  contextCause,
  contextError,
  contextValue,
  DeadlineExceeded,
  whenAborted,
  withCancel,
  withCancelCause,
  withoutCancel,
  withTimeout,
  withValue,
} from "../../src/translator/helpers/concurrency/context.ts";
import { Hour, Millisecond } from "../../src/translator/helpers/concurrency/duration.ts";
import { errorGroupWith, Semaphore } from "../../src/translator/helpers/concurrency/errgroup.ts";
import {
  acquireLock,
  acquireReadLock,
  Cond,
  Mutex,
  RWMutex,
} from "../../src/translator/helpers/concurrency/locks.ts";
import { giveWay, go } from "../../src/translator/helpers/concurrency/scheduler.ts";
import { select, sending, trySelect } from "../../src/translator/helpers/concurrency/select.ts";
import { onlyOnce, WaitGroup } from "../../src/translator/helpers/concurrency/sync.ts";
import { after, Ticker, Timer } from "../../src/translator/helpers/concurrency/timers.ts";

async function together(...tasks) {
  const group = new WaitGroup();
  for (const task of tasks) group.go(task);
  await group.wait();
}

describe("channels", () => {
  test("an unbuffered send waits for its receiver", async () => {
    const [channel, events] = [new Channel(), []];
    go(async () => {
      await channel.send(1);
      events.push("sent");
    });
    await sleep(2 * Millisecond);
    events.push("receiving");
    expect(await channel.receive()).toBe(1);
    await giveWay();
    expect(events).toEqual(["receiving", "sent"]);
  });

  test("values keep their order past the buffer, and outlast closing", async () => {
    const [channel, values] = [new Channel(2), []];
    go(async () => {
      for (let i = 0; i < 5000; i++) await channel.send(i);
      channel.close();
    });
    for await (const value of channel) values.push(value);
    expect(values).toEqual([...Array(5000).keys()]);
    expect(await channel.next()).toBeUndefined();
  });

  test("misuse panics in Go's words", async () => {
    const channel = new Channel();
    const blocked = channel.send(1);
    channel.close();
    await expect(blocked).rejects.toThrow("send on closed channel");
    expect(() => channel.close()).toThrow("close of closed channel");
  });
});

describe("select", () => {
  test("only one case goes ahead, and a nil channel never does", async () => {
    const [input, output] = [new Channel(), new Channel()];
    go(() => input.send("x"));
    expect(await select({ input, output: sending(output, 1), never: null })).toEqual({
      case: "input",
      value: "x",
      ok: true,
    });
    expect(await trySelect({ output })).toEqual({ case: "default" });
  });

  test("every ready case gets chosen", async () => {
    const [closed, chosen] = [new Channel(), new Set()];
    closed.close();
    for (let i = 0; i < 200; i++) chosen.add((await select({ a: closed, b: closed })).case);
    expect(chosen.size).toBe(2);
  });

  test("polling lets a timer ring", async () => {
    const timeout = after(2 * Millisecond);
    let polls = 0;
    while ((await trySelect({ timeout })).case === "default") polls++;
    expect(polls).toBeGreaterThan(0);
  });
});

describe("sync", () => {
  test("a lock is kept across a sleep", async () => {
    const mutex = new Mutex();
    let count = 0;
    const increment = async () => {
      await acquireLock(mutex);
      const before = count;
      await sleep(Millisecond);
      count = before + 1;
      mutex.unlock();
    };
    await together(increment, increment, increment);
    expect(count).toBe(3);
  });

  test("a waiting writer keeps new readers out", async () => {
    const [mutex, events] = [new RWMutex(), []];
    mutex.rLock();
    const writer = acquireLock(mutex).then(() => events.push("write") && mutex.unlock());
    const reader = acquireReadLock(mutex).then(() => events.push("read"));
    mutex.rUnlock();
    await Promise.all([writer, reader]);
    expect(events).toEqual(["write", "read"]);
  });

  test("a condition gives up its lock while it waits", async () => {
    const condition = new Cond();
    condition.l.lock();
    go(() => {
      condition.l.lock();
      condition.signal();
      condition.l.unlock();
    });
    await condition.wait();
    expect(condition.l.tryLock()).toBe(false);
  });

  test("a function that runs once repeats its panic", () => {
    let calls = 0;
    const once = onlyOnce(() => {
      throw new Error(`call ${++calls}`);
    });
    expect(once).toThrow("call 1");
    expect(once).toThrow("call 1");
  });

  test("counters", () => {
    expect(() => new WaitGroup().done()).toThrow("sync: negative WaitGroup counter");
    expect(new AtomicInt("uint32").add(-1)).toBe(4294967295);
  });
});

describe("timers", () => {
  test("sleepers wake in order of their delays", async () => {
    const order = [];
    await together(
      ...[3, 1, 2].map((delay) => () => sleep(delay * 10 * Millisecond).then(() => order.push(delay))),
    );
    expect(order).toEqual([1, 2, 3]);
  });

  test("a stopped timer or ticker leaves no stale value", async () => {
    const [timer, ticker] = [new Timer(Millisecond), new Ticker(Millisecond)];
    await sleep(5 * Millisecond);
    ticker.stop();
    expect([timer.stop(), timer.stop()]).toEqual([true, false]);
    expect(await trySelect({ timer: timer.c, ticker: ticker.c })).toEqual({ case: "default" });
  });
});

describe("context", () => {
  test("a child ends with its parent's deadline", async () => {
    const [parent] = withTimeout(background(), Millisecond);
    const [child, cancel] = withTimeout(parent, Hour);
    await whenAborted(child).receive();
    cancel();
    expect(contextError(child)).toBe(DeadlineExceeded);
  });

  test("causes and values pass down, and cancelling does not pass up", () => {
    const [parent, cancel] = withCancelCause(withValue(background(), "user", "ann"));
    withCancel(parent)[1]();
    expect(contextError(parent)).toBeNull();
    const [child, cause] = [withValue(parent, "id", 0), new Error("why")];
    cancel(cause);
    expect([contextError(child), contextCause(child)]).toEqual([Canceled, cause]);
    const detached = withoutCancel(child);
    expect([detached.aborted, ...["user", "id", "other"].map((key) => contextValue(detached, key))]).toEqual([
      false,
      "ann",
      0,
      null,
    ]);
  });
});

describe("errgroup and semaphore", () => {
  test("the first error cancels the rest", async () => {
    const [group, signal] = errorGroupWith(background());
    group.go(() =>
      whenAborted(signal)
        .receive()
        .then(() => err(contextError(signal))),
    );
    group.go(() => err(new Error("first")));
    expect((await group.wait()).error.message).toBe("first");
  });

  test("a limit bounds the running tasks", async () => {
    const [group] = errorGroupWith(background());
    let [running, most] = [0, 0];
    group.setLimit(2);
    for (let i = 0; i < 7; i++) {
      group.go(async () => {
        most = Math.max(most, ++running);
        await sleep(Millisecond);
        return ok(running--);
      });
    }
    expect([(await group.wait()).isOk(), most]).toEqual([true, 2]);
  });

  test("waiting for a semaphore ends with the context", async () => {
    const semaphore = new Semaphore(2);
    semaphore.tryAcquire(2);
    const [signal] = withTimeout(background(), Millisecond);
    expect((await semaphore.acquire(signal, 1)).error).toBe(DeadlineExceeded);
  });
});
