import { Time } from "./time.ts";
import { Local, type TimeZone, UTC } from "./zones.ts";

/** From 1, for January. */
export type Month = number;

export const January: Month = 1;
export const February: Month = 2;
export const March: Month = 3;
export const April: Month = 4;
export const May: Month = 5;
export const June: Month = 6;
export const July: Month = 7;
export const August: Month = 8;
export const September: Month = 9;
export const October: Month = 10;
export const November: Month = 11;
export const December: Month = 12;

/** From 0, for Sunday. */
export type Weekday = number;

export const Sunday: Weekday = 0;
export const Monday: Weekday = 1;
export const Tuesday: Weekday = 2;
export const Wednesday: Weekday = 3;
export const Thursday: Weekday = 4;
export const Friday: Weekday = 5;
export const Saturday: Weekday = 6;

export const monthNames =
  "January February March April May June July August September October November December".split(" ");

export const weekdayNames = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

export function monthName(month: Month): string {
  return monthNames[month - 1] ?? `%!Month(${BigInt.asUintN(64, BigInt(month))})`;
}

export function weekdayName(day: Weekday): string {
  return weekdayNames[day] ?? `%!Weekday(${BigInt.asUintN(64, BigInt(day))})`;
}

/** A part that is out of range carries over, so that October 32 is November 1. */
export function dateTime(
  year: number,
  month: Month,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nanosecond: number,
  location: TimeZone,
): Time {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
  const wall = midnight + hour * 3600 + minute * 60 + second + Math.floor(nanosecond / 1e9);
  const [, offset] = location.at(wall - location.at(wall)[1]);
  return new Time(BigInt(wall - offset) * 1000_000_000n, location).add(((nanosecond % 1e9) + 1e9) % 1e9);
}

export function dateOf(time: Time): [year: number, month: Month, day: number] {
  return [time.year(), time.month(), time.day()];
}

export function clockOf(time: Time): [hour: number, minute: number, second: number] {
  return [time.hour(), time.minute(), time.second()];
}

export function addDate(time: Time, years: number, months: number, days: number): Time {
  const [year, month, day] = dateOf(time);
  return dateTime(
    year + years,
    month + months,
    day + days,
    ...clockOf(time),
    time.nanosecond(),
    time.location,
  );
}

export function yearDay(time: Time): number {
  return (time.wall().getTime() - time.wall().setUTCMonth(0, 1)) / 86400_000 + 1;
}

/** A week belongs to the year that has its Thursday. */
export function isoWeek(time: Time): [year: number, week: number] {
  const thursday = addDate(time.in(UTC).add(time.zone()[1] * 1e9), 0, 0, Thursday - (time.weekday() || 7));
  return [thursday.year(), Math.ceil(yearDay(thursday) / 7)];
}

export function isDaylightSaving(time: Time): boolean {
  const offsetIn = (month: Month): number =>
    dateTime(time.year(), month, 1, 0, 0, 0, 0, time.location).zone()[1];
  return time.zone()[1] > Math.min(offsetIn(January), offsetIn(July));
}

/** The Go source that makes this time. */
export function timeAsGo(time: Time): string {
  const { location } = time;
  const zone =
    location === UTC || location === Local ? location.name : `Location(${JSON.stringify(location.name)})`;
  const rest = [time.day(), ...clockOf(time), time.nanosecond()].join(", ");
  return `time.Date(${time.year()}, time.${monthName(time.month())}, ${rest}, time.${zone})`;
}
