import type { Result } from "neverthrow";

class Document {
  buffer = new ByteBuffer();
  title = "";

  read(p: number[]) {
    return this.buffer.read(p);
  }

  toString(): string {
    return this.buffer.toString();
  }

  write(p: number[]) {
    return this.buffer.write(p);
  }
}

function kind(w: Writer): string {
  if (w instanceof OsFile) {
    return "file";
  } else if (w instanceof ByteBuffer) {
    return "buffer";
  }
  return "other";
}

function closesTooEarly(): Result<void, Error> {
  const fResult = openFile("no-such-file");
  const f = fResult.unwrapOr(null!);
  try {
    return fResult.map(() => {});
  } finally {
    closeFile(f);
  }
}

function main(): void {
  const doc = new Document();
  copyStream(doc, stringReader("text"));
  console.log(
    `${doc.buffer} ${doc.buffer.len()} ${kind(doc)} ${kind(doc.buffer)} ${kind(stdout)}`,
  );

  const window = new Array<number>(4).fill(0);
  stringReader("abc").read(subslice(window, 1, 3));
  console.log(`[${window.join(" ")}]`);

  console.log(messageOf(errorOf(closesTooEarly())));
  const u = parseUrl("http://docs.test/").unwrapOr(null!);
  console.log(
    `${quote(u.user?.username() ?? "")} ${quote(u.user?.toString() ?? "")}`,
  );
}
