/** An iterable that can be walked more than once, as Go's iterator functions can. */
export function seq<T>(generate: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: generate };
}

/** Calls a sequence as Go does: with a function that returns false to stop. */
export function each<T>(sequence: Iterable<T>, visit: (item: T) => boolean): void {
  for (const item of sequence) {
    if (!visit(item)) return;
  }
}

/** A sequence from a function that pushes its items. All are made before the first is used. */
export function pushed<T>(push: (visit: (item: T) => boolean) => void): Iterable<T> {
  return seq(() => {
    const items: T[] = [];
    push((item) => items.push(item) > 0);
    return items.values();
  });
}

export function pushedPairs<K, V>(push: (visit: (key: K, value: V) => boolean) => void): Iterable<[K, V]> {
  return pushed((visit) => push((key, value) => visit([key, value])));
}

/** A sequence whose generator is told when the loop stops: as in Go, `yield` then gives false. */
export function stoppable<T>(generate: () => Iterator<T, unknown, boolean>): Iterable<T> {
  return seq(() => {
    const iterator = generate();
    return {
      next: () => iterator.next(true),
      return() {
        const last = iterator.next(false);
        if (last.done) return last;
        throw new Error(
          "runtime error: range function continued iteration after function for loop body returned false",
        );
      },
    };
  });
}
