import { err, ok, type Result } from "neverthrow";
import { dateTime, monthNames, weekdayNames } from "./calendar.ts";
import { quoteTimeText } from "./duration.ts";
import { layoutElement } from "./layouts.ts";
import type { Time } from "./time.ts";
import { fixedZone, Local, offsetInSeconds, type TimeZone, UTC } from "./zones.ts";

export class TimeParseError extends Error {
  override readonly name = "TimeParseError";

  constructor(
    readonly layout = "",
    readonly value = "",
    readonly layoutElem = "",
    readonly valueElem = "",
    readonly problem = "",
  ) {
    const [text, wanted, rest, element] = [value, layout, valueElem, layoutElem].map(quoteTimeText);
    super(`parsing time ${text}${problem || ` as ${wanted}: cannot parse ${rest} as ${element}`}`);
  }
}

export interface TimeParts {
  year: number;
  month?: number;
  day?: number;
  yearDay?: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
  half?: string;
  zone?: string;
  offset?: number;
}

/** Without a location, a time is in UTC unless it names its zone. */
export function parseTime(layout: string, value: string, location?: TimeZone): Result<Time, TimeParseError> {
  const parts: TimeParts = { year: 0, hour: 0, minute: 0, second: 0, nanosecond: 0 };
  const pieces = layout.split(layoutElement);
  let rest = value;
  const fail = (element: string, problem = ""): Result<Time, TimeParseError> =>
    err(new TimeParseError(layout, value, element, rest, problem && `: ${problem}`));

  for (const [i, piece] of pieces.entries()) {
    if (i % 2 === 0) {
      for (const [text] of piece.matchAll(/ +|./gsu)) {
        const isSpace = text[0] === " ";
        if (!rest.startsWith(text[0]) && !(isSpace && rest === "")) return fail(piece);
        rest = isSpace ? rest.replace(/^ +/, "") : rest.slice(text.length);
      }
      continue;
    }
    // Seconds may have a fraction although the layout shows none.
    const takesFraction = /^0?5$/.test(piece) && !/^[.,]/.test(pieces[i + 2] ?? "");
    const [pattern, store] = timeElementReader(piece, parts);
    const match = new RegExp(`^(${pattern})${takesFraction ? "([.,]\\d+)?" : ""}`).exec(rest);
    if (!match) return fail(piece);
    rest = rest.slice(match[0].length);
    const outOfRange = store(match[1]);
    if (outOfRange) return fail(piece, `${outOfRange} out of range`);
    if (match[2]) parts.nanosecond = fractionInNanoseconds(match[2]);
  }
  if (rest !== "") return fail("", `extra text: ${quoteTimeText(rest)}`);
  const time = timeFromParts(parts, location);
  return typeof time === "string" ? fail("", time) : ok(time);
}

export function fractionInNanoseconds(fraction: string): number {
  return Number(fraction.slice(1, 10).padEnd(9, "0"));
}

/** What an element of a layout matches, and a function that stores that text or names what is out of range. */
export function timeElementReader(
  element: string,
  parts: TimeParts,
): [pattern: string, store: (text: string) => string | undefined] {
  type ElementReader = ReturnType<typeof timeElementReader>;
  const reader = (pattern: string, read: (text: string) => Partial<TimeParts>): ElementReader => [
    pattern,
    (text) => void Object.assign(parts, read(text)),
  ];
  const digits = element[0] === "0" ? "\\d\\d" : "\\d\\d?";
  const ranged = (
    part: "month" | "hour" | "minute" | "second",
    least: number,
    most: number,
  ): ElementReader => [
    digits,
    (text) => {
      parts[part] = Number(text);
      return Number(text) < least || Number(text) > most ? part : undefined;
    },
  ];

  if (/^(Jan|Mon)/.test(element)) {
    const names = (element[0] === "J" ? monthNames : weekdayNames).map((name) =>
      name.slice(0, element.length === 3 ? 3 : undefined).toLowerCase(),
    );
    const anyCase = names.join("|").replace(/\w/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
    return reader(anyCase, (text) =>
      element[0] === "J" ? { month: names.indexOf(text.toLowerCase()) + 1 } : {},
    );
  }
  if (/^[.,]/.test(element)) {
    const pattern = element[1] === "0" ? `[.,]\\d{${element.length - 1}}` : "[.,]\\d+|";
    return reader(pattern, (text) => ({ nanosecond: fractionInNanoseconds(text) }));
  }
  if (/^[-Z]/.test(element)) {
    const store = (text: string): string | undefined => {
      Object.assign(parts, text === "Z" ? { zone: "UTC" } : { offset: offsetInSeconds(text) });
      const tooBig =
        text.match(/\d\d/g)?.findLastIndex((pair, i) => Number(pair) > (i === 0 ? 24 : 60)) ?? -1;
      return tooBig < 0 ? undefined : `time zone offset ${["hour", "minute", "second"][tooBig]}`;
    };
    return [`${element[0] === "Z" ? "Z|" : ""}[-+]${element.slice(1).replace(/\d/g, "\\d")}`, store];
  }
  if (/^0?1$/.test(element)) return ranged("month", 1, 12);
  if (/^0?3$/.test(element)) return ranged("hour", 0, 12);
  if (/^0?4$/.test(element)) return ranged("minute", 0, 59);
  if (/^0?5$/.test(element)) return ranged("second", 0, 59);
  switch (element) {
    case "15":
      return ranged("hour", 0, 23);
    case "2006":
      return reader("\\d{4}", (text) => ({ year: Number(text) }));
    case "06":
      return reader(digits, (text) => ({ year: Number(text) + (Number(text) < 69 ? 2000 : 1900) }));
    case "002":
    case "__2":
      return reader(element === "002" ? "\\d{3}" : " {0,2}\\d{1,3}", (text) => ({ yearDay: Number(text) }));
    case "PM":
    case "pm":
      return reader(element === "PM" ? "[AP]M" : "[ap]m", (text) => ({ half: text.toUpperCase() }));
    case "MST": {
      const hours = "[-+](?:2[0-3]|[01]?\\d)(?!\\d)";
      const pattern = `UTC|ChST|MeST|GMT(?:${hours})?|(?=...)${hours}|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z])`;
      return reader(pattern, (zone) => ({ zone }));
    }
    default:
      return reader(element === "_2" ? ` ?${digits}` : digits, (text) => ({ day: Number(text) }));
  }
}

/** The time, or what is wrong with its date. */
export function timeFromParts(parts: TimeParts, location?: TimeZone): Time | string {
  const { year, month = 1, day = 1, yearDay: ordinal, zone, offset } = parts;
  const hour =
    parts.half === "PM" && parts.hour < 12
      ? parts.hour + 12
      : parts.half === "AM" && parts.hour === 12
        ? 0
        : parts.hour;
  const inZone = (place: TimeZone): Time =>
    dateTime(
      year,
      ordinal === undefined ? month : 1,
      ordinal ?? day,
      hour,
      parts.minute,
      parts.second,
      parts.nanosecond,
      place,
    );

  const wall = inZone(UTC);
  if (ordinal !== undefined && wall.year() !== year) return "day-of-year out of range";
  if (ordinal !== undefined && parts.month && wall.month() !== month)
    return "day-of-year does not match month";
  if (parts.day !== undefined && wall.day() !== day) {
    return ordinal === undefined ? "day out of range" : "day-of-year does not match day";
  }
  if (zone === "UTC") return wall;

  // A zone that the local one could be is taken to be the local one.
  const local = location ?? Local;
  if (offset !== undefined) {
    const time = inZone(fixedZone(zone ?? "", offset));
    const [localName, localOffset] = local.at(time.unix());
    return localOffset === offset && localName === (zone ?? localName) ? time.in(local) : time;
  }
  if (zone === undefined) return inZone(location ?? UTC);
  const seasons = [0, 120, 240].map((days) => local.at(wall.unix() + days * 86400));
  const known = [inZone(local).zone(), ...seasons].find(([name]) => name === zone);
  if (known) return inZone(fixedZone(...known)).in(local);
  return wall.in(fixedZone(zone, zone.startsWith("GMT") ? Number(zone.slice(3)) * 3600 : 0));
}
