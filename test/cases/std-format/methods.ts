import { ok, type Result } from "neverthrow";

export type Coin = number;

export const Coin = {
  format(c: Coin, state: FormatState, verb: number): void {
    const [width] = state.width();
    writeString(
      state,
      `${fromRune(verb)}/${width}/${state.flag(rune("+"))}/${c}`,
    );
  },
};

export class Base {
  constructor(public id = 0) {}

  toString(): string {
    return `base${String(this.id)}`;
  }
}

export class Derived {
  constructor(
    public base: Base,
    public note: string,
  ) {}

  toString(): string {
    return this.base.toString();
  }
}

export class Fault extends Error {
  override readonly name = "Fault";

  constructor(public code = 0) {
    super();
  }

  override get message(): string {
    return `fault ${String(this.code)}`;
  }
}

export interface Job {
  err: Error;
  wait: Duration;
  at: Time;
  data: unknown;
  shown: Stringer;
  run: (() => void) | null;
  rate: number;
  grid: number[][];
}

export interface Tree {
  value: number;
  kids: Tree[];
}

export interface Stack<T> {
  items: T[];
}

export class Key {
  constructor(
    public x = 0,
    public y = 0,
  ) {}
}

function main(): void {
  console.log(
    `${sprintf("%+4d", box(3, coinType))} ${sprintf("%v", box([1], coinSliceType))}`,
  );
  console.log(
    `${new Derived(new Base(1), "n").base} ${sprintf("%v", box([new Base(2), null], stringerSliceType))}`,
  );
  const job: Job = {
    err: new Fault(2),
    wait: Minute,
    data: new Key(1, 2),
    shown: new Base(3),
    rate: 0.10000000149011612,
    at: new Time(),
    run: null,
    grid: Array.from({ length: 2 }, () => new Array<number>(2).fill(0)),
  };
  console.log(sprintf("%+v", box(job, jobType)));
  console.log(
    "%s",
    sprintf("%v", box({ value: 1, kids: [{ value: 2, kids: [] }] }, treeType)),
    sprintf("%v", box({ items: [1, 2e6] }, stackType)),
    sprintf(
      "%v",
      box(
        new ValueMap<Key, string>(
          (key) => [key.x, key.y],
          [
            [new Key(2, 1), "b"],
            [new Key(1, 2), "a"],
          ],
        ),
        stringMapType,
      ),
    ),
  );
  console.log(
    `${sprintf("%#v", box(["a"], stringSliceType))} ${sprintf("%#v", box(new Map<string, number>() as Map<string, number>, intMapType))} ${sprintf("%#v", box(new Key(), keyPointerType))} ${sprintf(
      "%#v",
      box({ a: 1 }, structType),
    )}`,
  );
  console.log(
    `main.Stack[int] ${typeOf(job.err).name} ${typeOf(new Error("x")).name} ${
      typeOf(new Error(job.err.message, { cause: job.err })).name
    }`,
  );
  console.log(
    `[${[job.err, null, ErrNotExist].map((item) => messageOf(item)).join(" ")}] ${job.run === null}`,
  );
  console.log(
    `9223372036854775807 ${-9223372036854775808n} ${18446744073709551615n} ${showFloat(Number.MAX_VALUE)} ${Math.PI} 4611686018427387904`,
  );
  console.log(
    `9223372036854775807 7fffffffffffffff ${sprintf("%v", box(new Complex(1).add(new Complex(0, 2)), complex128Type))} ${sprintf("%6.2f", box(new Complex(1.5).subtract(new Complex(0, 2)), complex128Type))}`,
  );
  console.log(
    `${"é".padStart(5)}|${"日本".padEnd(5)}|${String(true).padStart(5)}|[${[1].map((item) => String(item).padStart(5)).join(" ")}]|${showHex(toBytes("é"))}|${sprintf("% x", "ab")}|${zeroPad((-1.5).toFixed(3), 8)}|${withSign(formatFloat(1e3, "e", 1))}|${formatFloat(3.14159, "g", 2).padStart(6)}`,
  );
  const buffer = new ByteBuffer();
  buffer.writeString(
    `${formatDuration(Second)} ${Second} ${weekdayName(Monday)}`,
  );
  console.log(`${buffer} ${buffer.len()}`);
  const error = errorOf(atoi("x"));
  console.log(
    `${messageOf(error)}|${sprintf("%q", error)}|${typeOf(error).name}|${job.err.message.slice(0, 4).padStart(10)}|`,
  );
  const pair = (): Result<number, Error> => ok(1);
  const [n, error2] = toPair(pair(), 0);
  console.log(n, messageOf(error2));
  const show = (format: string, ...a: unknown[]) => sprintf(format, ...a);
  console.log(show("%03d %v", 7, 2.5));
  const grid = job.grid.map((value) => [...value]);
  const wait = job.wait;
  try {
    job.grid[0][0] = 9;
    job.wait = 0;
  } finally {
    console.log(
      `[${grid.map((item) => `[${item.join(" ")}]`).join(" ")}] ${wait}`,
    );
  }
}

// differs, line 62: 4611686018427387904 is beyond 2^53, where a number is no longer exact.