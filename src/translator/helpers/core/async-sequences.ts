/** An iterable that waits for its items and can be walked more than once, as Go's iterator functions can. */
export function seqAsync<T>(generate: () => AsyncIterator<T>): AsyncIterable<T> {
  return { [Symbol.asyncIterator]: generate };
}

/** Calls such a sequence as Go does: with a function that returns false to stop. */
export async function eachAsync<T>(
  sequence: Iterable<T> | AsyncIterable<T>,
  visit: (item: T) => boolean | Promise<boolean>,
): Promise<void> {
  for await (const item of sequence) {
    if (!(await visit(item))) return;
  }
}

export async function gathered<T>(sequence: Iterable<T> | AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of sequence) items.push(item);
  return items;
}

/** Such a sequence whose generator is told when the loop stops: as in Go, `yield` then gives false. */
export function stoppableAsync<T>(generate: () => AsyncIterator<T, unknown, boolean>): AsyncIterable<T> {
  return seqAsync(() => {
    const iterator = generate();
    return {
      next: () => iterator.next(true),
      async return() {
        const last = await iterator.next(false);
        if (last.done) return last;
        throw new Error(
          "runtime error: range function continued iteration after function for loop body returned false",
        );
      },
    };
  });
}
