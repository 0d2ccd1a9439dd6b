/** Replaces several strings in one pass. Where two match at one place, the earlier pair wins. */
export class Replacer {
  readonly #pairs: [old: string, replacement: string][];

  constructor(...oldAndNew: string[]) {
    if (oldAndNew.length % 2 === 1) throw new Error("strings.NewReplacer: odd argument count");
    this.#pairs = oldAndNew.flatMap((old, i) => (i % 2 === 0 ? [[old, oldAndNew[i + 1]]] : []));
  }

  replace(text: string): string {
    let result = "";
    let matchedEmpty = false;
    for (let i = 0; i <= text.length; ) {
      const pair = this.#pairs.find(([old]) => (old === "" ? !matchedEmpty : text.startsWith(old, i)));
      result += pair ? pair[1] : text.charAt(i);
      i += pair ? pair[0].length : 1;
      matchedEmpty = pair?.[0] === "";
    }
    return result;
  }
}
