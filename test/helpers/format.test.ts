import { describe, expect, test } from "vitest";
import { toPair } from "../../src/translator/helpers/core/results.ts";
import { fromBytes, toBytes } from "../../src/translator/helpers/core/text.ts";
import { box, dynamicTypes } from "../../src/translator/helpers/core/types.ts";
import { nonNil } from "../../src/translator/helpers/core/values.ts";
import { deepEqual } from "../../src/translator/helpers/format/deep-equal.ts";
import { unmarshalJson } from "../../src/translator/helpers/format/json-decode.ts";
import { marshalJsonIndent } from "../../src/translator/helpers/format/json-encode.ts";
import { JsonDecoder, nextJsonToken } from "../../src/translator/helpers/format/json-stream.ts";
import { showFloat, toFixed, zeroPad } from "../../src/translator/helpers/format/numerals.ts";
import { show, sprintf } from "../../src/translator/helpers/format/print.ts";
import { scan, scanFormat, scanLine } from "../../src/translator/helpers/format/scan.ts";
import {
  intoBool,
  intoFloat,
  intoInt,
  intoString,
} from "../../src/translator/helpers/format/scan-targets.ts";
import { TabWriter } from "../../src/translator/helpers/format/tabwriter.ts";
import { ByteBuffer, stringReader } from "../../src/translator/helpers/system/buffers.ts";
// Random inputs, each with what Go 1.26 gave for it.
import recorded from "../fixtures/format-values.json";

const any = { name: "interface {}", kind: "interface" };
const anyPointer = { name: "*interface {}", kind: "pointer", element: any };
const bytes = { name: "[]uint8", kind: "slice", element: { name: "uint8", kind: "uint", bits: 8 } };

/** Compares all rows at once, so that a failure lists every input that went wrong. */
function expectRows(rows, inputs, run) {
  const wrong = rows
    .map((row) => [...row, "but got", ...[run(...row)].flat()])
    .filter(
      (row) =>
        JSON.stringify(row.slice(inputs, rows[0].length)) !== JSON.stringify(row.slice(rows[0].length + 1)),
    );
  expect(wrong.map((row) => JSON.stringify(row))).toEqual([]);
}

describe("fmt", () => {
  const values = {
    zero: 0,
    int: 42,
    negative: -7,
    rune: 0x1f600,
    half: 2.5,
    small: -0.000012345,
    large: 1234567.891,
    nan: Number.NaN,
    infinity: Number.POSITIVE_INFINITY,
    empty: "",
    text: 'hé"😀\n',
    true: true,
    nil: null,
    bytes: box([104, 0, 105], bytes),
    list: [1, "a", null, 1.5],
    map: new Map(Object.entries({ b: 1, a: "x" })),
    error: new Error("bad"),
  };

  test("verbs with flags, width and precision", () => {
    expectRows(recorded.verbs, 2, (format, name) => sprintf(format, values[name]));
  });

  test("formats that do not match their arguments", () => {
    expectRows(recorded.formats, 1, (format) => sprintf(format, 3, 4));
  });

  test("numbers where JavaScript's own methods differ", () => {
    const rounded = [toFixed(2.5, 0), toFixed(0.125, 2), toFixed(0.375, 2), toFixed(-0, 1), toFixed(1e21, 1)];
    expect(rounded).toEqual(["2", "0.12", "0.38", "-0.0", "1000000000000000000000.0"]);
    expect([1e6, 1e-5, 123456.5, -1 / 0].map(showFloat)).toEqual(["1e+06", "1e-05", "123456.5", "-Inf"]);
    expect(zeroPad(-5, 4)).toBe("-005");
  });

  test("scanning", () => {
    expectRows(recorded.scan, 2, (format, input) => {
      const got = [0, 0, "", false];
      const targets = [intoInt, intoFloat, intoString, intoBool].map((into, i) =>
        into((value) => got.splice(i, 1, value)),
      );
      const read = { scan, line: scanLine }[format] ?? ((reader) => scanFormat(reader, format, ...targets));
      const [count, error] = toPair(read(stringReader(input), ...targets), 0);
      return sprintf("%d %s %q %t: %d %v", ...got.with(1, showFloat(got[1])), count, error);
    });
  });
});

test("JSON is decoded whole, as tokens and as a stream, with Go's errors", () => {
  const drain = (input, next) => {
    // One byte a read, so that every value is cut at every place.
    const source = stringReader(input);
    const decoder = new JsonDecoder({
      read: (buffer) => source.readByte().map((byte) => buffer.fill(byte, 0, 1) && 1),
    });
    const seen = [];
    for (let result = next(decoder); ; result = next(decoder)) {
      if (result.isErr()) return [...seen, result.error.message].join("|");
      seen.push(show(result.value));
    }
  };
  dynamicTypes.numbersAreFloats = true;
  expectRows(recorded.json, 1, (input) => {
    const target = { value: null };
    const whole = unmarshalJson(toBytes(input), target, anyPointer).andThen(() =>
      marshalJsonIndent(target.value, ">", " "),
    );
    return [
      whole.isOk() ? fromBytes(whole.value) : `${whole.error.message} at ${whole.error.offset}`,
      drain(input, nextJsonToken),
      drain(input, (decoder) => decoder.decode(target, anyPointer).map(() => target.value)),
    ];
  });
  dynamicTypes.numbersAreFloats = false;
});

test("columns are aligned as text/tabwriter does", () => {
  expectRows(recorded.columns, 2, (input, style) => {
    const output = new ByteBuffer();
    const writer = new TabWriter().init(output, ...style);
    writer.write(toBytes(input));
    writer.flush();
    return output.toString();
  });
});

test("deepEqual tells nil from empty, and ends on cycles", () => {
  const ring = () => {
    const node = { next: null };
    return Object.assign(node, { next: node });
  };
  expect([deepEqual(ring(), ring()), deepEqual([[1]], [[1]])]).toEqual([true, true]);
  expect([deepEqual([], nonNil([])), deepEqual([Number.NaN], [Number.NaN])]).toEqual([false, false]);
});
