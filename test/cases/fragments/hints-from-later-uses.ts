const head = trim(data.slice(0, offset));
if (data[head] === rune(",")) {
  packet.sequence = 1n;
  packet.sequence = BigInt.asUintN(
    64,
    BigEndian.decode(raw, 8) * 0x9e3779b97f4a7c15n,
  );
}
const client = new HttpClient({
  transport: { next: null! } as unknown as Recorder,
});
each((key: number): [boolean, boolean] => [key === 0, false]);

// assumed, line 1: Not in the snippet, so declared from how they are used: trim, data, offset, packet, raw, Recorder, each.