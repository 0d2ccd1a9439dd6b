import { err, ok, type Result } from "neverthrow";
import { fromBytes, toBytes } from "../core/text.ts";
import { RFC3339 } from "./layouts.ts";
import { parseTime } from "./parse-time.ts";
import { fromUnix, Time } from "./time.ts";
import { fixedZone, UTC } from "./zones.ts";

export function marshalTime(
  time: Time,
  method: "MarshalText" | "MarshalJSON" | "AppendText",
): Result<number[], Error> {
  if (time.year() < 0 || time.year() > 9999)
    return err(new Error(`Time.${method}: year outside of range [0,9999]`));
  return ok(toBytes(method === "MarshalJSON" ? JSON.stringify(time) : time.toJSON()));
}

export function timeFromText(bytes: number[]): Result<Time, Error> {
  return parseTime(RFC3339, fromBytes(bytes));
}

/** JSON's null leaves the time as it is. */
export function timeFromJson(bytes: number[], current: Time): Result<Time, Error> {
  const text = fromBytes(bytes);
  if (text === "null") return ok(current);
  if (!/^".*"$/s.test(text)) return err(new Error("Time.UnmarshalJSON: input is not a JSON string"));
  return parseTime(RFC3339, text.slice(1, -1));
}

/** A version, seconds since the year 1, nanoseconds, and the offset in minutes, which is -1 for UTC. */
export function timeToBinary(time: Time): Result<number[], Error> {
  const [, offset] = time.zone();
  if (Math.trunc(offset / 60) === -1) return err(new Error("Time.MarshalBinary: unexpected zone offset"));
  const bytes = Buffer.alloc(offset % 60 === 0 ? 15 : 16, offset % 60);
  bytes[0] = bytes.length - 14;
  bytes.writeBigInt64BE(BigInt(time.unix() - new Time().unix()), 1);
  bytes.writeInt32BE(time.nanosecond(), 9);
  bytes.writeInt16BE(time.location === UTC ? -1 : Math.trunc(offset / 60), 13);
  return ok([...bytes]);
}

export function timeFromBinary(data: number[]): Result<Time, Error> {
  const fail = (problem: string): Result<Time, Error> => err(new Error(`Time.UnmarshalBinary: ${problem}`));
  if (data.length === 0) return fail("no data");
  if (data[0] !== 1 && data[0] !== 2) return fail("unsupported version");
  if (data.length !== 14 + data[0]) return fail("invalid length");
  const bytes = Buffer.from(data);
  const time = fromUnix(bytes.readBigInt64BE(1) + BigInt(new Time().unix()), bytes.readInt32BE(9));
  const offset = bytes.readInt16BE(13) * 60 + (bytes[15] ?? 0);
  if (offset === -60) return ok(time.in(UTC));
  return ok(offset === time.zone()[1] ? time : time.in(fixedZone("", offset)));
}
