export interface Header {
  version: number;
  offset: number;
  scale: number;
  flags: number[];
}

function main(): void {
  const secret = toBytes("key?>");
  const token = UrlBase64.encodeToString(secret);
  const [decoded, error] = toPair(
    StdBase64.decodeString(token),
    [] as number[],
  );
  console.log(
    `${token} [${decoded.join(" ")}] ${messageOf(error)} ${StdBase64.withPadding(-1).encodeToString(secret)}`,
  );
  const encoder = encodingWriter(StdBase64, stdout);
  encoder.write(secret);
  encoder.close();
  console.log();

  const sum = digestOf("sha256", secret);
  console.log(`${toHex(sum.slice(0, 4))} ${crcOf(secret)}`);
  const digest = newHash("md5");
  writeString(digest, "abc");
  const mac = newHmac(() => newHash("sha256"), secret);
  mac.write(toBytes("message"));
  console.log(`${showHex(digest.sum([]))} ${showHex(mac.sum([]))}`);

  const wire = new ByteBuffer();
  writeBinary(
    wire,
    LittleEndian,
    box({ version: 2, offset: -3, scale: 1.5, flags: [7, 8] }, headerType),
  );
  process.stdout.write(hexDump(wire.bytes()));
  const header: Header = {
    version: 0,
    offset: 0,
    scale: 0,
    flags: new Array<number>(2).fill(0),
  };
  console.log(
    `${messageOf(errorOf(readBinary(wire, LittleEndian, box(header, headerPointerType))))} ${header.offset}`,
  );
  console.log(
    show(header, headerType),
    messageOf(
      errorOf(readBinary(wire, LittleEndian, box(header, headerPointerType))),
    ),
  );
  const frame = new Array<number>(6).fill(0);
  putBytes(subslice(frame, 2), BigEndian.encode(70000, 4));
  console.log(
    `[${frame.join(" ")}]`,
    Number(BigEndian.decode(frame.slice(4), 2)),
  );

  const file = joinPath("a", "..", "b", "c.tar.gz");
  console.log(
    `${dirName(file)} ${baseName(file)} ${extensionOf(file)} ${escapeHtml('<a b="\'">')}`,
  );
}
