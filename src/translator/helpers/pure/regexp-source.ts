export function withGoSource(pattern: RegExp, goSource: string): RegExp {
  return Object.assign(pattern, { goSource });
}

/** The pattern as Go spells it. */
export function goSourceOf(pattern: RegExp & { goSource?: string }): string {
  const spellings = new Map([
    ["\\/", "/"],
    ["[^\\n]", "."],
    ["[\\t\\n\\f\\r ]", "\\s"],
    ["[^\\t\\n\\f\\r ]", "\\S"],
    ["\\t\\n\\f\\r ", "\\s"],
    ["(?<", "(?P<"],
  ]);
  const tokens = /\[\^\\n\]|\[\^?\\t\\n\\f\\r \]|\\t\\n\\f\\r |\(\?<|\\./g;
  const source = pattern.source.replace(tokens, (token) => spellings.get(token) ?? token);
  return pattern.goSource ?? (pattern.ignoreCase ? "(?i)" : "") + source;
}

/** Each group's name or "", after one for the whole match. */
export function groupNames(pattern: RegExp & { names?: string[] }): string[] {
  const tokens = [...pattern.source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?<(\w+)>|(?!\?))/gs)];
  return pattern.names ?? ["", ...tokens.filter(([token]) => token[0] === "(").map(([, name]) => name ?? "")];
}

export function groupIndex(pattern: RegExp, name: string): number {
  return name === "" ? -1 : groupNames(pattern).indexOf(name);
}

export function quoteMeta(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&");
}

export function copyRegExp(pattern: RegExp, flags = pattern.flags): RegExp {
  return Object.assign(new RegExp(pattern, flags), pattern);
}

/** From now on the pattern gives the longest of the matches that start first. */
export function preferLongest(pattern: RegExp): RegExp {
  pattern.exec = function (this: RegExp, text: string): RegExpExecArray | null {
    let best = RegExp.prototype.exec.call(this, text);
    while (best) {
      const left = [...text.slice(best.index + best[0].length)].length;
      if (left === 0) break;
      const longer = new RegExp(`(?:${this.source})(?![^]{${left}})`, `${this.flags}y`);
      longer.lastIndex = best.index;
      const match = longer.exec(text);
      if (!match) break;
      best = match;
    }
    return best;
  };
  return pattern;
}
