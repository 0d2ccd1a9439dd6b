const shopping = "milk\r\n\n# later\neggs and flour\ntea";

function main(): void {
  const out = new ByteBuffer();
  const scanner = new Scanner(stringReader(shopping));
  for (let n = 1; scanner.scan(); n++) {
    const line = scanner.text();
    if (line === "" || line.startsWith("#")) {
      continue;
    }
    out.writeString(`${n}=${line};`);
  }
  console.log(`${out} ${messageOf(errorOf(scanner.err()))}`);
  console.log(countBytes(out.bytes(), toBytes(";")), out.len());

  const chunk = new Array<number>(12).fill(0);
  while (true) {
    const n = out.read(chunk);
    if (n.isErr() && n.error === EOF) {
      console.log("finished:", n.error.message);
      break;
    }
    if (n.isErr()) {
      console.log("read failed:", n.error.message);
      return;
    }
    console.log(
      `${String(n.value).padStart(2)} ${quote(fromBytes(chunk.slice(0, n.value)))}`,
    );
  }
}
