import { monthName, weekdayName, yearDay } from "./calendar.ts";
import type { Time } from "./time.ts";
import { formatOffset } from "./zones.ts";

export const ANSIC: string = "Mon Jan _2 15:04:05 2006";
export const UnixDate: string = "Mon Jan _2 15:04:05 MST 2006";
export const RubyDate: string = "Mon Jan 02 15:04:05 -0700 2006";
export const RFC822: string = "02 Jan 06 15:04 MST";
export const RFC822Z: string = "02 Jan 06 15:04 -0700";
export const RFC850: string = "Monday, 02-Jan-06 15:04:05 MST";
export const RFC1123: string = "Mon, 02 Jan 2006 15:04:05 MST";
export const RFC1123Z: string = "Mon, 02 Jan 2006 15:04:05 -0700";
export const RFC3339: string = "2006-01-02T15:04:05Z07:00";
export const RFC3339Nano: string = "2006-01-02T15:04:05.999999999Z07:00";
export const Kitchen: string = "3:04PM";
export const DateTime: string = "2006-01-02 15:04:05";
export const DateOnly: string = "2006-01-02";
export const TimeOnly: string = "15:04:05";

/** A layout shows how one reference time would be written: Mon Jan 2 15:04:05 MST 2006. */
export const layoutElement =
  /(January|Monday|(?:Jan|Mon)(?![a-z])|MST|2006|002|__2|_2(?!006)|0[1-6]|15|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/g;

export function formatTime(time: Time, layout: string): string {
  const [zone, offset] = time.zone();
  const [year, month, day, hour] = [time.year(), time.month(), time.day(), time.hour()];
  const pad = (value: number, width = 2, fill = "0"): string => String(value).padStart(width, fill);
  const numbers = [month, day, hour % 12 || 12, time.minute(), time.second()];
  const texts: Record<string, string> = {
    January: monthName(month),
    Jan: monthName(month).slice(0, 3),
    Monday: weekdayName(time.weekday()),
    Mon: weekdayName(time.weekday()).slice(0, 3),
    2006: (year < 0 ? "-" : "") + pad(Math.abs(year), 4),
    "06": pad(Math.max(0, year) % 100),
    "002": pad(yearDay(time), 3),
    __2: pad(yearDay(time), 3, " "),
    _2: pad(day, 2, " "),
    15: pad(hour),
    PM: hour < 12 ? "AM" : "PM",
    pm: hour < 12 ? "am" : "pm",
    MST: zone || formatOffset(offset),
  };
  return layout.replace(layoutElement, (element) => {
    if (element in texts) return texts[element];
    if (/^\d/.test(element)) return pad(numbers[Number(element) - 1], element.length);
    if (/^[.,]/.test(element)) {
      const fraction = element[0] + pad(time.nanosecond(), 9).slice(0, element.length - 1);
      return element[1] === "9" ? fraction.replace(/[.,]?0*$/, "") : fraction;
    }
    if (element[0] === "Z" && offset === 0) return "Z";
    const colon = element.includes(":") ? ":" : "";
    return (formatOffset(offset, colon) + colon + pad(Math.abs(offset) % 60)).slice(0, element.length);
  });
}
