/** Whether a rune is in a class of characters, such as `/\p{Script=Greek}/u`. */
export function runeIs(characters: RegExp, code: number): boolean {
  return code >= 0 && code <= 0x10ffff && characters.test(String.fromCodePoint(code));
}

export function runeIn(code: number, classes: RegExp[]): boolean {
  return classes.some((characters) => runeIs(characters, code));
}

export function isLetter(code: number): boolean {
  return runeIs(/\p{L}/u, code);
}

export function isDigit(code: number): boolean {
  return runeIs(/\p{Nd}/u, code);
}

export function isNumeral(code: number): boolean {
  return runeIs(/\p{N}/u, code);
}

export function isUpper(code: number): boolean {
  return runeIs(/\p{Lu}/u, code);
}

export function isLower(code: number): boolean {
  return runeIs(/\p{Ll}/u, code);
}

export function isTitle(code: number): boolean {
  return runeIs(/\p{Lt}/u, code);
}

export function isSpace(code: number): boolean {
  return runeIs(/\p{White_Space}/u, code);
}

export function isPunct(code: number): boolean {
  return runeIs(/\p{P}/u, code);
}

export function isSymbol(code: number): boolean {
  return runeIs(/\p{S}/u, code);
}

export function isMark(code: number): boolean {
  return runeIs(/\p{M}/u, code);
}

export function isControl(code: number): boolean {
  return runeIs(/\p{Cc}/u, code);
}

export function isPrint(code: number): boolean {
  return runeIs(/[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u, code);
}

export function isGraphic(code: number): boolean {
  return runeIs(/[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/u, code);
}

export class RuneRange {
  lo = 0;
  hi = 0;
  stride = 0;
}

export function rangeTable(table: { r16?: RuneRange[]; r32?: RuneRange[]; latinOffset?: number }): RegExp {
  const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
  let members = "";
  for (const { lo, hi, stride } of [...(table.r16 ?? []), ...(table.r32 ?? [])]) {
    if (stride <= 1) members += `${escaped(lo)}-${escaped(hi)}`;
    else for (let code = lo; code <= hi; code += stride) members += escaped(code);
  }
  return new RegExp(`[${members}]`, "u");
}
