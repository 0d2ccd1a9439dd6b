import { err, ok, type Result, safeTry } from "neverthrow";

export type Mood = number;

export const Mood = {
  unmarshalJSON(m: Ref<Mood>, data: number[]): Result<void, Error> {
    return safeTry(function* () {
      let word = "";
      yield* unmarshalJson(
        data,
        refOf(
          () => word,
          (value) => (word = value),
        ),
        stringPointerType,
      );
      if (word === "") {
        return err(new Error("no mood"));
      }
      m.value = word.length;
      return ok();
    });
  },
};

export interface Place {
  city: string;
  zip: number;
}

export interface Guest {
  name: string;
  age: Ref<number> | null;
  home: Place;
  moods: Mood[];
  seen: Time;
}

function main(): void {
  const guest: Guest = {
    home: { city: "Oslo", zip: 0 },
    name: "",
    age: null,
    moods: [],
    seen: new Time(),
  };
  const text =
    '{"name":"Liv","age":30,"home":{"zip":9},"moods":["calm"],"seen":"2021-03-04T05:06:07Z","other":1}';
  const result = unmarshalJson(toBytes(text), guest, guestPointerType);
  if (result.isErr()) {
    console.log(result.error.message);
    return;
  }
  console.log(
    `${guest.name} ${guest.age!.value} {${guest.home.city} ${guest.home.zip}} [${guest.moods.join(" ")}] ${guest.seen.year()}`,
  );

  for (const bad of [
    '{"home":{"zip":300}}',
    '{"Name":1}',
    "[]",
    '{"moods":[""]}',
    '{"a":}',
  ]) {
    const error = errorOf(unmarshalJson(toBytes(bad), guest, guestPointerType));
    const mismatch = findError(error, JsonUnmarshalTypeError);
    const syntax = findError(error, JsonSyntaxError);
    if (mismatch !== undefined) {
      console.log(`${mismatch.field} ${mismatch.offset} ${messageOf(error)}`);
    } else if (syntax !== undefined) {
      console.log(syntax.offset, messageOf(error));
    } else {
      console.log(messageOf(error));
    }
  }

  const loose = new Map<string, unknown>();
  unmarshalJson(
    toBytes('{"n":3,"list":[1,"a"],"deep":{"ok":true}}'),
    inPlace(loose),
    anyMapPointerType,
  );
  console.log(
    `${show(loose, anyMapType)} ${typeOf(loose.get("n") ?? null).name} ${show(cast<Map<string, unknown>>(loose.get("deep") ?? null, Map).get("ok") ?? null)}`,
  );

  const places: Place[] = [];
  console.log(
    `${messageOf(errorOf(unmarshalJson(toBytes('[{"city":"Rome"},{"zip":1}]'), inPlace(places), placeSlicePointerType)))} [${places.map((item) => `{${item.city} ${item.zip}}`).join(" ")}]`,
  );

  let decoder = new JsonDecoder(stringReader('{"city":"Bern"} {"town":"Zug"}'));
  decoder.disallowUnknownFields();
  while (true) {
    const place: Place = { city: "", zip: 0 };
    const result = decoder.decode(place, placePointerType);
    if (result.isErr() && result.error === EOF) {
      break;
    } else if (result.isErr()) {
      console.log(result.error.message);
      continue;
    }
    console.log(`{City:${place.city} Zip:${place.zip}}`);
  }

  decoder = new JsonDecoder(stringReader("[12.50]"));
  decoder.useNumber();
  const open = nextJsonToken(decoder).unwrapOr(null);
  const number = nextJsonToken(decoder).unwrapOr(null);
  console.log(
    equal(open, box(rune("["), delimType)),
    unboxAs<string>(number, numberType),
  );
}
