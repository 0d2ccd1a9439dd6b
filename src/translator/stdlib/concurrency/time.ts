import type * as ts from "@babel/types";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, ValueRow } from "../table.ts";
import { membersOf, rowsFor } from "./rows.ts";

const NAMED_CONSTANTS = [
  "Nanosecond Microsecond Millisecond Second Minute Hour",
  "January February March April May June July August September October November December",
  "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
  "ANSIC UnixDate RubyDate RFC822 RFC822Z RFC850 RFC1123 RFC1123Z RFC3339 RFC3339Nano",
  "Kitchen DateTime DateOnly TimeOnly UTC Local",
].join(" ");

/** time.Unix(n, 0)   →   fromUnix(n) */
function unix({ args: [seconds, nanoseconds] }: LibraryCall): ts.Expression {
  if (nanoseconds.constant === 0n) return expr`fromUnix(${seconds.raw()})`;
  return expr`fromUnix(${seconds.raw()}, ${nanoseconds.raw()})`;
}

/** A Time never changes, so a method that decodes one assigns to its receiver. */
function decoder(decode: (bytes: ts.Expression, current: ts.Expression) => ts.Expression): ValueRow {
  return {
    writes: [0],
    js: ({ args: [time, bytes] }) =>
      expr`${decode(bytes.js(), time.js())}.map((decoded) => void Object.assign(${time.js()}, decoded))`,
  };
}

const duration: Package = {
  Abs: "Math.abs($0)",
  Hours: "toHours($0)",
  Minutes: "toMinutes($0)",
  Seconds: "toSeconds($0)",
  Milliseconds: "toMilliseconds($0)",
  Microseconds: "toMicroseconds($0)",
  Nanoseconds: "$0",
  Round: "roundDuration($0, $1)",
  Truncate: "truncateDuration($0, $1)",
  String: "formatDuration($0)",
};

const instant: Package = {
  AddDate: "addDate($0, $1, $2, $3)",
  AppendBinary: ({ args: [time, start] }) =>
    expr`timeToBinary(${time.js()}).map((bytes) => ${start.js()}.concat(bytes))`,
  AppendFormat: ({ args: [time, start, layout] }) =>
    expr`${start.js()}.concat(toBytes(formatTime(${time.js()}, ${layout.js()})))`,
  AppendText: ({ args: [time, start] }) =>
    expr`marshalTime(${time.js()}, "AppendText").map((bytes) => ${start.js()}.concat(bytes))`,
  Clock: "clockOf($0)",
  Compare: "Math.sign($0.sub($1))",
  Date: "dateOf($0)",
  Format: "formatTime($0, $1)",
  GobDecode: decoder((bytes) => expr`timeFromBinary(${bytes})`),
  GobEncode: "timeToBinary($0)",
  GoString: "timeAsGo($0)",
  IsDST: "isDaylightSaving($0)",
  ISOWeek: "isoWeek($0)",
  Local: "$0.in(Local)",
  Location: "$0.location",
  MarshalBinary: "timeToBinary($0)",
  MarshalJSON: 'marshalTime($0, "MarshalJSON")',
  MarshalText: 'marshalTime($0, "MarshalText")',
  Round: "roundTime($0, $1)",
  Truncate: "truncateTime($0, $1)",
  UnixMicro: "unixMicro($0)",
  UnixMilli: "unixMilli($0)",
  UnixNano: {
    js: "Number($0.epochNanoseconds)",
    differs: "As a number, this is rounded to about 256 nanoseconds; epochNanoseconds itself is exact.",
  },
  UnmarshalBinary: decoder((bytes) => expr`timeFromBinary(${bytes})`),
  UnmarshalJSON: decoder((bytes, current) => expr`timeFromJson(${bytes}, ${current})`),
  UnmarshalText: decoder((bytes) => expr`timeFromText(${bytes})`),
  UTC: "$0.in(UTC)",
  YearDay: "yearDay($0)",
};

export const time: Package = {
  ...rowsFor(NAMED_CONSTANTS, (name) => name),

  Duration: { type: "Duration" },
  ...membersOf("Duration", duration),
  ParseDuration: "parseDuration($0)",
  Month: { type: "Month" },
  "Month.String": "monthName($0)",
  Weekday: { type: "Weekday" },
  "Weekday.String": "weekdayName($0)",

  Time: { type: "Time" },
  ...membersOf("Time", instant),
  Date: "dateTime($0, $1, $2, $3, $4, $5, $6, $7)",
  Now: "Time.now()",
  Parse: "parseTime($0, $1)",
  ParseInLocation: "parseTime($0, $1, $2)",
  ParseError: { type: "TimeParseError" },
  "ParseError.Error": "$0.message",
  "ParseError.Message": "$0.problem",
  Since: "since($0)",
  Until: "until($0)",
  Unix: unix,
  UnixMicro: "fromUnixMicro($0)",
  UnixMilli: "fromUnixMilli($0)",

  Location: { type: "TimeZone" },
  FixedZone: "fixedZone($0, $1)",
  LoadLocation: "loadLocation($0)",

  Sleep: { js: "sleep($0)", blocks: true },
  After: { js: "after($0)", outlivesMain: true },
  AfterFunc: { js: "new Timer($0, $1)", awaitsCallbacks: true, outlivesMain: true },
  NewTimer: { js: "new Timer($0)", outlivesMain: true },
  Timer: { type: "Timer" },
  NewTicker: { js: "new Ticker($0)", outlivesMain: true },
  Tick: { js: "ticks($0)", outlivesMain: true },
  Ticker: { type: "Ticker" },
};
