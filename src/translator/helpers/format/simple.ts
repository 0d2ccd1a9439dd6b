/** Small printers for values whose type was known when the Go was translated. */

export function messageOf(error: Error | null | undefined, ifNull = "<nil>"): string {
  return error?.message ?? ifNull;
}

/** As Go prints a map: sorted by key. */
export function showMap<K extends string | number | bigint, V>(
  map: ReadonlyMap<K, V>,
  showValue: (value: V) => string = String,
): string {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return `map[${entries.map(([key, value]) => `${key}:${showValue(value)}`).join(" ")}]`;
}

/** As in U+0041. */
export function showCodePoint(code: number): string {
  return `U+${BigInt.asUintN(64, BigInt(code)).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** As in U+0041 'A'. */
export function showRune(code: number): string {
  const character = code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "";
  return showCodePoint(code) + (/[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character) ? ` '${character}'` : "");
}
