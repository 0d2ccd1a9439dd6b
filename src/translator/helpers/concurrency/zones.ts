import { err, ok, type Result } from "neverthrow";

export class TimeZone {
  constructor(
    readonly name = "",
    /** The abbreviation, and the seconds east of UTC, at a Unix time. */
    readonly at: (seconds: number) => [name: string, offset: number] = () => ["UTC", 0],
  ) {}

  toString(): string {
    return this.name;
  }
}

export const UTC = new TimeZone("UTC");

export const Local = new TimeZone("Local", (seconds) => {
  const date = new Date(seconds * 1000);
  const longName = date.toLocaleString("en-US", { timeZoneName: "long" }).replace(/.*[AP]M\s/, "");
  return [zoneInitials(longName), Math.round(0 - date.getTimezoneOffset() * 60)];
});

export function zoneInitials(longName: string): string {
  if (longName === "Coordinated Universal Time") return "UTC";
  return longName.replace("European Standard", "European").replace(/[^A-Z]/g, "");
}

/** As in "-0700". */
export function formatOffset(offset: number, separator = ""): string {
  const clock = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16);
  return (offset <= -60 ? "-" : "+") + clock.replace(":", separator);
}

export function fixedZone(name: string, offset: number): TimeZone {
  return new TimeZone(name, () => [name, offset]);
}

export function loadLocation(name: string): Result<TimeZone, Error> {
  if (name === "" || name === "UTC") return ok(UTC);
  if (name === "Local") return ok(Local);
  if (/^[/\\]|\.\./.test(name)) return err(new Error("time: invalid location name"));
  try {
    const [offsets, names] = (["longOffset", "long"] as const).map(
      (timeZoneName) => new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName }),
    );
    // Intl ignores case, and Go does not.
    const known = names.resolvedOptions().timeZone;
    if (known !== name && known.toLowerCase() === name.toLowerCase()) throw new RangeError(name);
    const read = (format: Intl.DateTimeFormat, seconds: number): string =>
      format.format(seconds * 1000).split(", ")[1];
    return ok(
      new TimeZone(name, (seconds) => {
        const offset = offsetInSeconds(read(offsets, seconds));
        return [zoneAbbreviation(read(names, seconds), offset), offset];
      }),
    );
  } catch {
    return err(new Error(`unknown time zone ${name}`));
  }
}

/** Reads "GMT+05:30", "-0700" or "+02". */
export function offsetInSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.includes("-") ? 0 - size : size;
}

/** Intl has long names only. The zone database gives some of them letters, and the rest their offset. */
export function zoneAbbreviation(longName: string, offset: number): string {
  const byInitials =
    /^(Coordinated|Greenwich|British|Irish|\w+ European|Australian (Eastern|Western|Central(?! W))|(Eastern|Central|Mountain|Pacific|Atlantic|Newfoundland|India|Japan|Korean|China|Israel|Cuba|New Zealand|South Africa|Samoa) (Standard|Daylight))/;
  if (byInitials.test(longName)) return zoneInitials(longName);
  const irregular = Object.entries({
    "Alaska Standard": "AKST",
    "Alaska Daylight": "AKDT",
    "Hawaii-Aleutian Standard": "HST",
    "Hawaii-Aleutian Daylight": "HDT",
    "Mexican Pacific Standard": "MST",
    Yukon: "MST",
    "Moscow Summer": "MSD",
    Moscow: "MSK",
    "Hong Kong": "HKT",
    Taipei: "CST",
    Taiwan: "CST",
    Pakistan: "PKT",
    Philippine: "PST",
    "Western Indonesia": "WIB",
    "Central Indonesia": "WITA",
    "Eastern Indonesia": "WIT",
    "West Africa": "WAT",
    "Central Africa": "CAT",
    "East Africa": "EAT",
  }).find(([start]) => longName.startsWith(start));
  return irregular?.[1] ?? formatOffset(offset).replace(/00$/, "");
}
