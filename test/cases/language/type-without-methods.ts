import { ok, type Result, safeTry } from "neverthrow";

export class User {
  name = "";
  role = "";

  unmarshalJSON(data: number[]): Result<void, Error> {
    const u = this;
    return safeTry(function* () {
      type Plain = Pick<User, "name" | "role">;
      const decoded: Plain = { role: "guest", name: "" };
      yield* unmarshalJson(data, decoded, plainPointerType);
      Object.assign(u, Object.assign(new User(), decoded));
      return ok();
    });
  }

  marshalJSON(): Result<number[], Error> {
    const u = clone(this);
    type Alias = Pick<User, "name" | "role">;
    return marshalJson({ kind: "user", alias: u }, structPointerType);
  }
}

export interface Option {
  apply(user: User): void;
}
type OptionFunc = (user: User) => void;

const OptionFunc = {
  apply(f: OptionFunc, u: User): void {
    f(u);
  },
};

({}) as Ref<OptionFunc> as unknown as Option;

export class Trie {
  constructor(public kids = new Map<number, Trie>()) {}

  depth(word: string): number {
    let depth = 0;
    let node: Trie;
    node = this;
    for (const letter of toRunes(word)) {
      const child = node.kids.get(letter);
      if (child === undefined) {
        break;
      } else {
        node = child!;
      }
      depth++;
    }
    return depth;
  }
}

function main(): void {
  const u = new User();
  const error = errorOf(
    unmarshalJson(toBytes('{"name":"Ann"}'), u, userPointerType),
  );
  const data = marshalJson(u, userType).unwrapOr([]);
  console.log(`{${u.name} ${u.role}} ${messageOf(error)} ${fromBytes(data)}`);
  console.log(
    new Trie(new Map<number, Trie>([[rune("a"), new Trie()]])).depth("ab"),
  );
}
