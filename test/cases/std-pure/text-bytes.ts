function main(): void {
  const text = fromBytes([0xc3, 0xa9]);
  console.log(byteLength(text), byteAt(text, 0), 3);
}
