import type { Result } from "neverthrow";

export interface Profile {
  handle: string;
  age: number; // json:"age,omitempty"
  languages: string[];
  password: string; // json:"-"
  verified: boolean;
}

function decode(raw: string): Result<Profile, Error> {
  const p: Profile = {
    handle: "",
    age: 0,
    languages: [],
    password: "",
    verified: false,
  };
  return unmarshalJson(toBytes(raw), p, profilePointerType)
    .mapErr(context("decode profile"))
    .map(() => p);
}

function main(): void {
  const data = marshalJson(
    {
      handle: "r&d",
      password: "secret",
      age: 0,
      languages: [],
      verified: false,
    },
    profileType,
  );
  if (data.isErr()) {
    console.log(data.error.message);
    return;
  }
  console.log(fromBytes(data.value));

  for (const raw of [
    '{"handle":"kit","age":31,"languages":["go","fr"],"verified":true,"city":"Bern"}',
    '{"handle":"kit","age":"31"}',
    '{"handle":',
  ]) {
    const p = decode(raw);
    if (p.isErr()) {
      console.log(p.error.message);
      continue;
    }
    console.log(showFields(p.value, profileType));
  }
}
