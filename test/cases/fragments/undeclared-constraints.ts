export function total(parts: number[]): number {
  let sum = 0;
  for (const part of parts) {
    sum += part;
  }
  return sum;
}

export function twice<N extends Number>(n: N): N {
  return ((n as number) + (n as number)) as N;
}

export function label<T extends Named>(item: T): string {
  return item.name();
}

// assumed, line 8: Not in the snippet, so declared from how they are used: Number, Named.