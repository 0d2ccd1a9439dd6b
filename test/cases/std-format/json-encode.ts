import { ok, type Result } from "neverthrow";

export interface Stamp {
  id: number;
  created: Time;
}

export type Grade = number;

export const Grade = {
  marshalText(g: Grade): Result<number[], Error> {
    return ok([(rune("A") + g) & 0xff]);
  },
};

export interface Parcel {
  stamp: Stamp;
  label: string;
  weight: number; // json:"weight,omitempty"
  count: number; // json:"count,string"
  secret: string; // json:"-"
  tags: string[];
  sizes: Map<Grade, number>; // json:"sizes,omitempty"
  inner?: Parcel;
  due: Time; // json:"due,omitzero"
  extra: number[];
  seal: number[];
  hidden: boolean;
}

function main(): void {
  const parcel: Parcel = {
    stamp: { id: 7, created: dateTime(2020, 1, 2, 3, 4, 5, 0, UTC) },
    label: "<glass>",
    secret: "x",
    weight: 0,
    count: 0,
    tags: [],
    sizes: new Map<Grade, number>(),
    due: new Time(),
    extra: [],
    seal: [],
    hidden: false,
  };
  let [data, error] = toPair(marshalJson(parcel, parcelType), [] as number[]);
  console.log(`${fromBytes(data)} ${messageOf(error)}`);

  parcel.tags = nonNil([]);
  parcel.sizes = new Map<Grade, number>([
    [1, 2],
    [0, 1],
  ]);
  parcel.extra = toBytes('{ "a": [ 1 ] }');
  parcel.seal = toBytes("wax");
  data = marshalJsonIndent(box(parcel, parcelPointerType), "", "  ").unwrapOr(
    [],
  );
  console.log(fromBytes(data));

  const encoder = new JsonEncoder(stdout);
  encoder.setEscapeHTML(false);
  encoder.encode(
    new Map<string, unknown>([
      ["z", box(1e21, float64Type)],
      ["a", nonNil([] as number[])],
      ["m", null],
      ["g", box(2, gradeType)],
      ["t", "a&b"],
    ]),
    anyMapType,
  );
  encoder.encode({ ok: true }, structType);

  const result = marshalJson(NaN, float64Type);
  if (result.isErr()) {
    console.log(result.error.message);
  }
  const marshalResult = marshalJson(
    new Map<string, unknown>([["f", box(() => {}, funcType)]]),
    anyMapType,
  );
  if (marshalResult.isErr()) {
    console.log(marshalResult.error.message);
  }
}
