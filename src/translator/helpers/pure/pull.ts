/** A sequence as two functions: one gives the next item and whether there was one, the other ends it early. */
export function pullFrom<T>(sequence: Iterable<T>, zero: T): [next: () => [T, boolean], stop: () => void] {
  const iterator = (function* () {
    yield* sequence;
  })();
  const next = (): [T, boolean] => {
    const step = iterator.next();
    return step.done ? [zero, false] : [step.value, true];
  };
  return [next, () => void iterator.return()];
}

export function pullPairsFrom<K, V>(
  sequence: Iterable<[K, V]>,
  zero: [K, V],
): [next: () => [K, V, boolean], stop: () => void] {
  const [nextPair, stop] = pullFrom(sequence, zero);
  const next = (): [K, V, boolean] => {
    const [pair, more] = nextPair();
    return [...pair, more];
  };
  return [next, stop];
}
