import { expect, test } from "vitest";
import { addDate, dateTime, isoWeek, monthName } from "../../src/translator/helpers/concurrency/calendar.ts";
import {
  formatDuration,
  Hour,
  parseDuration,
  roundDuration,
} from "../../src/translator/helpers/concurrency/duration.ts";
import { formatTime } from "../../src/translator/helpers/concurrency/layouts.ts";
import { parseTime } from "../../src/translator/helpers/concurrency/parse-time.ts";
import { fromUnix, Time, truncateTime, unixMilli } from "../../src/translator/helpers/concurrency/time.ts";
import { timeFromBinary, timeToBinary } from "../../src/translator/helpers/concurrency/time-encoding.ts";
import { fixedZone, loadLocation, UTC } from "../../src/translator/helpers/concurrency/zones.ts";

// These tables were printed by Go 1.26.
const DURATIONS = [
  [0, "0s"],
  [1, "1ns"],
  [999, "999ns"],
  [1500, "1.5µs"],
  [-2500000, "-2.5ms"],
  [1000000000, "1s"],
  [61500000000, "1m1.5s"],
  [3600000000000, "1h0m0s"],
  [-90061000000000, "-25h1m1s"],
  [1000000001, "1.000000001s"],
  [-9223372036854776000, "-2562047h47m16.854775808s"],
];

const DURATION_TEXTS = [
  ["", 'time: invalid duration ""'],
  ["0", "0s"],
  ["-1.5h", "-1h30m0s"],
  ["+.5s", "500ms"],
  ["1h2m3s4ms5µs6ns", "1h2m3.004005006s"],
  ["5", 'time: missing unit in duration "5"'],
  ["5 s", 'time: unknown unit " s" in duration "5 s"'],
  ["1d", 'time: unknown unit "d" in duration "1d"'],
  ["3é", 'time: unknown unit "\\xc3\\xa9" in duration "3\\xc3\\xa9"'],
  [".s", 'time: invalid duration ".s"'],
  ["9999999h", 'time: invalid duration "9999999h"'],
];

const FORMATS = [
  ["", ""],
  ["2006-01-02T15:04:05.999999999Z07:00", "2021-03-07T00:04:09.12-05:00"],
  ["Monday, 02-Jan-06 15:04:05 MST", "Sunday, 07-Mar-21 00:04:09 EST"],
  ["Mon Jan _2 15:04:05 2006", "Sun Mar  7 00:04:09 2021"],
  ["3:04PM", "12:04AM"],
  ["2006年1月2日 Janet", "2021年3月7日 Janet"],
  ["__2 002 pm", " 66 066 am"],
  ["05.000000 05,99 -07:00:00 Z07", "09.120000 09,12 -05:00:00 -05"],
];

const PARSES = [
  ["2006-01-02T15:04:05Z07:00", "2020-02-29T23:59:59.5+05:30", "2020-02-29 23:59:59.5 +0530 +0530"],
  [
    "2006-01-02T15:04:05Z07:00",
    "",
    'parsing time "" as "2006-01-02T15:04:05Z07:00": cannot parse "" as "2006"',
  ],
  ["2006-01-02", "2021-02-29", 'parsing time "2021-02-29": day out of range'],
  ["2006-01-02", "2021-13-01", 'parsing time "2021-13-01": month out of range'],
  ["2006-01-02", "2021-01-01 é", 'parsing time "2021-01-01 \\xc3\\xa9": extra text: " \\xc3\\xa9"'],
  ["3:04PM", "12:05AM", "0000-01-01 00:05:00 +0000 UTC"],
  ["3:04PM", "13:05PM", 'parsing time "13:05PM": hour out of range'],
  ["Jan _2 06", "fEB  3 69", "1969-02-03 00:00:00 +0000 UTC"],
  ["2006 002", "2020 366", "2020-12-31 00:00:00 +0000 UTC"],
];

const DATES = [
  [
    [2021, 10, 32, 0],
    "2021-11-01 00:30:00 -0400 EDT",
    1635741000,
    [2021, 44],
    "2021-12-01 00:30:00 -0500 EST",
  ],
  [
    [2021, 0, 0, -1],
    "2020-11-29 23:30:00 -0500 EST",
    1606710600,
    [2020, 48],
    "2020-12-29 23:30:00 -0500 EST",
  ],
  [
    [2021, 3, 14, 2],
    "2021-03-14 01:30:00 -0500 EST",
    1615703400,
    [2021, 10],
    "2021-04-14 01:30:00 -0400 EDT",
  ],
  [
    [2021, 11, 7, 1],
    "2021-11-07 01:30:00 -0400 EDT",
    1636263000,
    [2021, 44],
    "2021-12-07 01:30:00 -0500 EST",
  ],
  [
    [2021, 1, 3, 12],
    "2021-01-03 12:30:00 -0500 EST",
    1609695000,
    [2020, 53],
    "2021-02-03 12:30:00 -0500 EST",
  ],
];

const newYork = loadLocation("America/New_York")._unsafeUnwrap();
const messageOf = (error) => error.message;

test.each(DURATIONS)("the duration %d is %s", (duration, text) => {
  expect(formatDuration(duration)).toBe(text);
});

test.each(DURATION_TEXTS)("parsing the duration %j", (text, outcome) => {
  expect(parseDuration(text).match(formatDuration, messageOf)).toBe(outcome);
});

test.each(FORMATS)("formatting with %j", (layout, text) => {
  expect(formatTime(dateTime(2021, 3, 7, 0, 4, 9, 120_000_000, newYork), layout)).toBe(text);
});

test.each(PARSES)("parsing with %j the text %j", (layout, text, outcome) => {
  expect(parseTime(layout, text, UTC).match(String, messageOf)).toBe(outcome);
});

test.each(DATES)("the date %j carries over and follows daylight saving", (parts, text, unix, week, later) => {
  const time = dateTime(...parts, 30, 0, 0, newYork);
  expect([String(time), time.unix(), isoWeek(time), String(addDate(time, 0, 1, 0))]).toEqual([
    text,
    unix,
    week,
    later,
  ]);
});

test("the zero time, and times before 1970", () => {
  expect(String(new Time())).toBe("0001-01-01 00:00:00 +0000 UTC");
  const time = fromUnix(0, -1).in(UTC);
  expect([time.unix(), unixMilli(time), time.toJSON()]).toEqual([-1, -1, "1969-12-31T23:59:59.999999999Z"]);
  expect(String(truncateTime(time, Hour))).toBe("1969-12-31 23:00:00 +0000 UTC");
});

test("halves of a duration round away from zero", () => {
  expect([15, -15, 14].map((duration) => roundDuration(duration, 10))).toEqual([20, -20, 10]);
});

test("names that do not exist", () => {
  expect(monthName(13)).toBe("%!Month(13)");
  expect(loadLocation("Mars/Olympus").match(String, messageOf)).toBe("unknown time zone Mars/Olympus");
});

test("the binary form keeps the instant and the offset", () => {
  const time = dateTime(1999, 12, 31, 23, 0, 0, 7, fixedZone("", -12600));
  expect(timeToBinary(time).andThen(timeFromBinary).match(String, messageOf)).toBe(String(time));
});
