import { ok, type Result } from "neverthrow";

class Shouter {
  constructor(public source: Reader) {}

  read(p: number[]): Result<number, Error> {
    const [n, error] = toPair(this.source.read(p), 0);
    for (let i = 0; i < n; i++) {
      if (p[i] >= rune("a") && p[i] <= rune("z")) {
        p[i] = (p[i] - 32) & 0xff;
      }
    }
    return partial(n, error);
  }

  equals(other: unknown): boolean {
    return other instanceof Shouter && equal(this.source, other.source);
  }
}

class Quota {
  constructor(public left: number) {}

  write(p: number[]): Result<number, Error> {
    if (p.length > this.left) {
      return partial(this.left, errFull);
    }
    this.left -= p.length;
    return ok(p.length);
  }
}

const errFull = sentinel("disk full");

function main(): void {
  copyStream(stdout, new Shouter(stringReader("quiet é\n")));
  const [written, error] = toPair(
    copyStream(new Quota(3), stringReader("too long")),
    0,
  );
  console.log(written, messageOf(error));

  const reader = new BufferedReader(stringReader("one\r\ntwo\nlast"));
  while (true) {
    const [line, error] = toPair(reader.readString(rune("\n")), "");
    console.log(`${quote(line)} ${messageOf(error)}`);
    if (error === EOF) {
      break;
    }
  }

  const words = new Scanner(stringReader(" naïve\xA0words\n here"));
  words.split(scanWords);
  while (words.scan()) {
    console.log(words.text());
  }
  const long = new Scanner(stringReader("x".repeat(70000)));
  console.log(long.scan(), messageOf(errorOf(long.err())));

  const buf = new ByteBuffer();
  const w = new BufferedWriter(multiWriter(buf, stdout));
  w.writeString("held back\n");
  console.log(buf.len(), w.buffered());
  w.flush();
  buf.writeRune(rune("世"));
  console.log(quote(buf.toString()));

  const part = new Array<number>(8).fill(0);
  let [n, error2] = toPair(readFull(new LimitedReader(buf, 4), part), 0);
  console.log(n, messageOf(error2), `[${part.join(" ")}]`);

  const [r, pipe] = makePipe();
  go(() => {
    try {
      writeString(pipe, "through a pipe\n");
    } finally {
      pipe.close();
    }
  });
  let all: number[];
  [all, error2] = toPair(readAll(r), [] as number[]);
  console.log(`${fromBytes(all)}${messageOf(error2)}`);
}

// explains, line 16: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.
// differs, line 70: A write to this pipe never waits, and a read fails if its writer is waiting for something else.