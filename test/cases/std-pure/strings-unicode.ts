function main(): void {
  const street: string = "Große Allee 5 😀";
  console.log(
    `${toUpper(street)} ${byteIndex(street, "Allee")} ${[...street].length}`,
  );
  console.log(
    `${sliceBytes(street, indexAny(street, isDigit, byteLength))} ${containsRune(street, rune("😀"))}`,
  );
  console.log(
    `[${splitFieldsBy(street, (r: number) => !isLetter(r))
      .map((item) => quote(item))
      .join(" ")}]`,
  );
  console.log(`${mapRunes(lowerRune, street)} ${trimBoth(street, isSymbol)}|`);
  console.log(
    runeIs(/\p{Script=Greek}/u, rune("λ")),
    runeIn(rune("7"), [/\p{Script=Han}/u, /\p{Nd}/u]),
  );
  console.log(toSpecialCase(TurkishCase, 0, "iı"));

  const [last, size] = decodeLastRune(toBytes(street));
  console.log(
    last,
    size,
    `[${encodeUTF16([last]).join(" ")}]`,
    isValidUTF8(sliceBytes(street, 0, 4)),
  );
  const buffer = new Array<number>(4).fill(0);
  console.log(
    putBytes(buffer, toBytes(fromRune(rune("ß")))),
    `[${buffer.join(" ")}]`,
  );

  const raw = toBytes(street);
  console.log(
    `[${splitFields(fromBytes(raw))
      .map(toBytes)
      .map((item) => quote(fromBytes(item)))
      .join(" ")}] ${fromBytes(toBytes(toLower(fromBytes(raw))))}`,
  );
  console.log(
    indexOfBytes(raw, buffer.slice(1, 2)),
    hasBytesAt(raw, toBytes("Gro"), 0),
    equalSlices(raw, []),
  );
  console.log(
    fromBytes(joinBytes(splitBytes(raw, toBytes(" ")), toBytes("_"))),
  );

  const copied = new StringBuilder();
  for (let i = 0; i < byteLength(street); i++) {
    copied.writeByte(byteAt(street, i));
  }
  console.log(copied.toString() === street);
}
