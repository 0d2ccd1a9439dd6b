export type Severity = number;

export const Severity = {
  toString(s: Severity): string {
    if (s < Debug || s > Warn) {
      return `Severity(${s})`;
    }
    return ["DEBUG", "INFO", "WARN"][s];
  },
};

export const Debug = 0;
export const Info = 1;
export const Warn = 2;

function logFields(level: Severity, ...fields: unknown[]): void {
  console.log(
    `${Severity.toString(level)}/${level} with ${fields.length} fields`,
  );
  for (const f of fields) {
    if (typeof f === "number") {
      console.log("  int, half is", Math.trunc(f / 2));
    } else if (typeOf(f).name === "float64") {
      const v = unbox<number>(f);
      console.log("  float, half is", showFloat(v / 2));
    } else if (typeof f === "string") {
      console.log("  string of", f.length, "bytes");
    } else if (conformsTo<Stringer>(f, "toString")) {
      console.log("  named", f.toString());
    } else if (f === null) {
      console.log("  nothing");
    } else {
      console.log(`  other ${typeOf(f).name}`);
    }
  }
}

function main(): void {
  logFields(Info, 7, box(7, float64Type), "seven");
  const extra: unknown[] = [
    box(Warn, severityType),
    null,
    true,
    box(7, int64Type),
  ];
  logFields(Warn + 3, ...extra);
  logFields(Debug);
}
