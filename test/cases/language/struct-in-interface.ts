class Gauge {
  constructor(public level: number) {}
}

function main(): void {
  const g = new Gauge(1);
  const snapshot: unknown = clone(g);
  g.level = 2;
  console.log(cast(snapshot, Gauge).level, g.level);
}
