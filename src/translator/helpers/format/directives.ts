/** How one value is to be printed: `%-8.2f` has the flags "-", the width 8, the precision 2 and the verb "f". */
export interface FormatSpec {
  verb: string;
  flags: string;
  width?: number;
  precision?: number;
}

/** A spec with the positions of the arguments that it takes. */
export interface FormatDirective extends FormatSpec {
  /** Absent where the format is at fault: `text` then stands for the value. */
  argument?: number;
  text?: string;
  widthArgument?: number;
  precisionArgument?: number;
}

export interface ParsedFormat {
  parts: (string | FormatDirective)[];
  /** How many of the arguments are accounted for. Go prints the rest as EXTRA. */
  used: number;
}

/** Splits a format into text and directives, given how many arguments follow it. */
export function parseFormat(format: string, count: number): ParsedFormat {
  const pattern =
    /[^%]+|%([-+# 0]*)(\[[^\]]*\])?(\*|\d+)?(?:\.(?=.)(\[[^\]]*\])?(\*|\d*))?(\[[^\]]*\])?(.?)/gsu;
  const parts: ParsedFormat["parts"] = [];
  let next = 0;
  let reordered = false;
  for (const [text, flags, index1, width, index2, precision, index3, verb] of format.matchAll(pattern)) {
    if (flags === undefined || text === "%%") {
      parts.push(text === "%%" ? "%" : text);
      continue;
    }
    let isBadIndex = index1 !== undefined && width !== "*" && (width ?? precision) !== undefined;
    const seek = (index: string | undefined): void => {
      if (index === undefined) return;
      reordered = true;
      const position = /^\[\d+\]$/.test(index) ? Number(index.slice(1, -1)) : 0;
      if (position >= 1 && position <= count) next = position - 1;
      else isBadIndex = true;
    };
    const take = (): number => (next < count ? next++ : count);

    const directive: FormatDirective = { verb, flags };
    seek(index1);
    if (width === "*") directive.widthArgument = take();
    else if (width) directive.width = Number(width);
    seek(index2);
    if (precision === "*") directive.precisionArgument = take();
    else if (precision !== undefined) directive.precision = Number(precision);
    seek(index3);

    if (verb === "") directive.text = "%!(NOVERB)";
    else if (verb === "%") directive.text = "%";
    else if (isBadIndex) directive.text = `%!${verb}(BADINDEX)`;
    else if (next >= count) directive.text = `%!${verb}(MISSING)`;
    else directive.argument = take();
    parts.push(directive);
  }
  return { parts, used: reordered ? count : next };
}
