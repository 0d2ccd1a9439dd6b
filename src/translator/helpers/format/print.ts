import { type GoType, typeOf, unbox } from "../core/types.ts";
import { type FormatDirective, parseFormat } from "./directives.ts";
import { hasParts, layOut, ownText, type PrintWhole, showScalar } from "./layout.ts";
import { formatOperand } from "./verbs.ts";

/** A value as Go's `%v` prints it, or `%+v` with the names of fields. */
export function show(value: unknown, type: GoType = typeOf(null), withNames = false): string {
  const whole: PrintWhole = (part, partType, isExported, depth) =>
    (isExported ? ownText(part, partType) : undefined) ??
    (hasParts(part, partType, depth) ? undefined : showScalar(part, partType));
  return layOut(value, type, whole, withNames);
}

/** A value as Go's `%+v` prints it. */
export function showFields(value: unknown, type?: GoType): string {
  return show(value, type, true);
}

/** Joins values, with a space between two of which neither is a string. */
export function sprint(...args: unknown[]): string {
  const isText = args.map((arg) => typeof unbox(arg) === "string");
  return args.map((arg, i) => (i > 0 && !isText[i - 1] && !isText[i] ? " " : "") + show(arg)).join("");
}

export function showAll(...args: unknown[]): string {
  return args.map((arg) => show(arg)).join(" ");
}

export function sprintf(format: string, ...args: unknown[]): string {
  return expandFormat(format, args);
}

/** `wrap` is offered each operand of `%w`, and says whether it is an error. */
export function expandFormat(format: string, args: unknown[], wrap?: (position: number) => boolean): string {
  const { parts, used } = parseFormat(format, args.length);
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const faults = readStars(part, args);
    if (part.argument === undefined) return faults + part.text;
    if (part.verb === "w" && wrap?.(part.argument)) part.verb = "v";
    return faults + formatOperand(args[part.argument], part);
  });
  const extra = args.slice(used).map((arg) => (arg == null ? "<nil>" : `${typeOf(arg).name}=${show(arg)}`));
  return texts.join("") + (extra.length > 0 ? `%!(EXTRA ${extra.join(", ")})` : "");
}

/** Fills in a width and a precision written as `*`, and gives Go's complaints about them. */
export function readStars(directive: FormatDirective, args: unknown[]): string {
  const integerAt = (position: number): number => {
    const value = Number(/^u?int$/.test(typeOf(args[position]).kind) ? unbox(args[position]) : Number.NaN);
    return Math.abs(value) <= 1e6 ? value : Number.NaN;
  };
  let faults = "";
  if (directive.widthArgument !== undefined) {
    const width = integerAt(directive.widthArgument);
    if (Number.isNaN(width)) faults += "%!(BADWIDTH)";
    else directive.width = Math.abs(width);
    if (width < 0) directive.flags += "-";
  }
  if (directive.precisionArgument !== undefined) {
    const precision = integerAt(directive.precisionArgument);
    if (precision >= 0) directive.precision = precision;
    else faults += "%!(BADPREC)";
  }
  return faults;
}
