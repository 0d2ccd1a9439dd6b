function main(): void {
  const sb = new StringBuilder();
  sb.writeString("é");
  console.log(byteLength(sb.toString()));
}
