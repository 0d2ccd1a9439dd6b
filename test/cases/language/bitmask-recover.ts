export const Read = 1 << 0;
export const Write = 1 << 1;
export const Share = 1 << 2;

function guarded(label: string, f: () => number): void {
  try {
    console.log(`${label} = ${f()}`);
  } catch (thrown) {
    const r = panicValue(thrown);
    console.log(`${label} failed: ${show(r)}`);
  }
}

function main(): void {
  const n = 3;
  const all = 2 ** n - 1;
  const guest = all & ~(Write | Share);
  console.log(all, guest, (guest & Write) === 0, (all & Share) !== 0);
  console.log(guest + (all & Write), (guest | Write) + Share, ~guest);

  const quotas = [120, 45];
  const seats = [7, 0, 2];
  for (const i of seats.keys()) {
    guarded(`team ${i}`, () =>
      Math.trunc(at(quotas, i) / nonZero(at(seats, i))),
    );
  }
}
