import { ok, type Result, safeTry } from "neverthrow";

export interface Note {
  text: string;
  owner?: Note;
  score?: Ref<number>;
  id: number;
  extra: unknown;
  rate: number;
}

export type Cents = number;

export const Cents = {
  marshalJSON(c: Cents): Result<number[], Error> {
    return marshalJson(c / 100, float64Type);
  },
};

export class Bill {
  constructor(public total: Cents = 0) {}

  marshalJSON(): Result<number[], Error> {
    type Plain = Pick<Bill, "total">;
    return marshalJson({ plain: { ...{ ...this } }, kind: "bill" }, structType);
  }

  unmarshalJSON(data: number[]): Result<void, Error> {
    const b = this;
    return safeTry(function* () {
      const wire = { total: 0 };
      yield* unmarshalJson(data, wire, structPointerType);
      b.total = Math.trunc(wire.total * 100);
      return ok();
    });
  }
}

function walk(value: unknown): void {
  if (value instanceof Map) {
    const v = value as Map<string, unknown>;
    walk(v.get("list") ?? null);
  } else if (Array.isArray(value)) {
    const v = value as unknown[];
    for (const item of v) {
      walk(item);
    }
  } else if (typeof value === "number") {
    console.log("number", showFloat(value), Math.trunc(value));
  } else if (typeof value === "string" || typeof value === "boolean") {
    console.log("plain", show(value));
  } else if (isBoxOf(value, intType)) {
    console.log("never");
  } else if (value === null) {
    console.log("null");
  }
}

function load(text: string): Result<Note[], Error> {
  const notes: Note[] = [];
  return new JsonDecoder(stringReader(text))
    .decode(inPlace(notes), noteSlicePointerType)
    .mapErr(context("load"))
    .map(() => notes);
}

function main(): void {
  let tree: unknown = null;
  unmarshalJson(
    toBytes('{"list":[1,2500000,"a",true,null]}'),
    refOf(
      () => tree,
      (value) => (tree = value),
    ),
    anyPointerType,
  );
  walk(tree);
  walk(box(3, intType));

  const notes = load(
    '[{"text":"é\\n","owner":{"id":4},"score":0,"extra":{"k":[1]},"rate":0.1}]',
  ).unwrapOr([]);
  console.log(
    notes[0].owner!.id,
    notes[0].owner!.owner == null,
    notes[0].score!.value,
    show(notes[0].extra),
  );
  const encoder = new JsonEncoder(stdout);
  encoder.setIndent("", "\t");
  encoder.encode(notes, noteSliceType);
  const empty = load("[]").unwrapOr([]);
  const none = load("null").unwrapOr([]);
  const error = errorOf(load('[{"id":"x"}]'));
  console.log(isNil(empty), isNil(none), messageOf(error));

  const data = marshalJson([new Bill(250)], billSliceType).unwrapOr([]);
  const bills = new Map<string, Bill>();
  unmarshalJson(
    toBytes('{"a":{"total":1.5}}'),
    inPlace(bills),
    billPointerMapPointerType,
  );
  let note = null as Note | null;
  unmarshalJson(
    toBytes('{"text":"made"}'),
    refOf(
      () => note,
      (value) => (note = value),
    ),
    notePointerPointerType,
  );
  console.log(
    `${fromBytes(data)} ${bills.get("a")!.total} ${note!.text} ${messageOf(errorOf(unmarshalJson(data, note!, noteType)))}`,
  );
}
