/** Go maps case one rune at a time, where JavaScript turns "ß" into "SS" and looks at neighbours. */
import { fromRune, fromRunes, isValidRune, rune, toRunes } from "../core/text.ts";

export function upperRune(code: number): number {
  if (!isValidRune(code)) return code;
  const [upper, ...more] = toRunes(fromRune(code).toUpperCase());
  if (more.length === 0) return upper;
  // Greek letters with an iota below have a capital of one rune too.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return [0x1fb3, 0x1fc3, 0x1ff3].includes(code) ? code + 9 : code;
}

export function lowerRune(code: number): number {
  return isValidRune(code) ? rune(fromRune(code).toLowerCase()) : code;
}

export function titleRune(code: number): number {
  const digraph = [0x1c5, 0x1c8, 0x1cb, 0x1f2].find((title) => Math.abs(code - title) <= 1);
  const isGeorgian = code >= 0x10d0 && code <= 0x10ff;
  return digraph ?? (isGeorgian ? code : upperRune(code));
}

/** `letterCase` is 0 for upper, 1 for lower and 2 for title case. */
export function runeInCase(letterCase: number, code: number): number {
  return [upperRune, lowerRune, titleRune][letterCase]?.(code) ?? 0xfffd;
}

/** A language's own rules: for each letter, its upper, lower and title case. */
export type SpecialCase = string[];

export const TurkishCase: SpecialCase = ["İiİ", "IıI"];

export function runeInSpecialCase(special: SpecialCase, letterCase: number, code: number): number {
  const forms = special.find((letters) => letters.includes(fromRune(code)));
  return forms ? rune(forms[letterCase]) : runeInCase(letterCase, code);
}

export function toSpecialCase(special: SpecialCase, letterCase: number, text: string): string {
  return fromRunes(toRunes(text).map((code) => runeInSpecialCase(special, letterCase, code)));
}

export function toUpper(text: string): string {
  return fromRunes(toRunes(text).map(upperRune));
}

export function toLower(text: string): string {
  return fromRunes(toRunes(text).map(lowerRune));
}

export function toTitle(text: string): string {
  return fromRunes(toRunes(text).map(titleRune));
}

export function capitalizeWords(text: string): string {
  return text.replace(/(?<=^|[^\w\P{ASCII}]|\p{White_Space}).|\p{Cs}/gu, toTitle);
}

/** The same rune for all cases of a letter. The Turkish dotted and dotless i stand alone. */
export function foldRune(code: number): number {
  return code === 0x130 || code === 0x131 ? code : lowerRune(upperRune(code));
}

export function equalFold(a: string, b: string): boolean {
  return toRunes(a).map(foldRune).join() === toRunes(b).map(foldRune).join();
}

/** Every case of a letter, in order. */
export function casesOf(code: number): number[] {
  // No case mapping leads to these, though they fold to a letter.
  const variants = toRunes("\u00b5\u017f\u0345ςϐϑϕϖϰϱϴϵᲀᲁᲂᲃᲄᲅᲆᲇᲈẛẞ\u1fbe\u2126\u212a\u212b");
  const folded = foldRune(code);
  const candidates = new Set([code, folded, upperRune(folded), titleRune(folded), ...variants]);
  return [...candidates].filter((other) => foldRune(other) === folded).sort((a, b) => a - b);
}

/** The next case of a letter, going round. */
export function simpleFold(code: number): number {
  const cases = casesOf(code);
  return cases.find((other) => other > code) ?? cases[0];
}
