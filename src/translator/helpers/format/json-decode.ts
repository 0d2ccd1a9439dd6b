import { err, ok, type Result } from "neverthrow";
import { toBytes } from "../core/text.ts";
import { box, type GoType, typeOf, unbox } from "../core/types.ts";
import { isNil, nonNil, type Ref, refTo } from "../core/values.ts";
import { addressedMethod, type JsonField, jsonFields } from "./json-fields.ts";
import { byteString, type JsonNode, jsonText, readJson, stringBytes } from "./json-parse.ts";
import { isOwnTarget } from "./layout.ts";

export interface JsonUnmarshaler {
  unmarshalJSON(data: number[]): Result<void, Error>;
}

export class JsonUnmarshalTypeError extends Error {
  override readonly name = "JsonUnmarshalTypeError";

  constructor(
    public value = "",
    public type = "",
    public offset = 0,
    public struct = "",
    public field = "",
  ) {
    const target = struct || field ? `struct field ${struct}.${field}` : "value";
    super(`json: cannot unmarshal ${value} into Go ${target} of type ${type}`);
  }
}

export class JsonInvalidUnmarshalError extends Error {
  override readonly name = "JsonInvalidUnmarshalError";
}

export interface JsonOptions {
  keepsNumbers?: boolean;
  refusesUnknownFields?: boolean;
}

/** Fills what a pointer points to. Keys that the JSON lacks leave their fields as they are. */
export function unmarshalJson(data: readonly number[], pointer: unknown, type?: GoType): Result<void, Error> {
  return readJson(byteString(data)).andThen((node) => new JsonFiller({}).fillRoot(node, pointer, type));
}

/** A pointer to a slice or a map that nothing else refers to, so that it can be filled where it is. */
export function inPlace<T extends unknown[] | Map<unknown, unknown>>(collection: T): Ref<T> {
  return {
    get value() {
      return collection;
    },
    set value(filled) {
      if (!isNil(filled)) Object.assign(nonNil(collection), filled);
    },
  };
}

/** JSON as Go puts it into an `any`. */
export function looseJson(node: JsonNode, options: JsonOptions): unknown {
  const items = node.items.map((item) => looseJson(item, options));
  if (node.kind === "array") return nonNil(items);
  if (node.kind === "object") return nonNil(new Map(node.keys.map((key, i) => [jsonText(key), items[i]])));
  if (node.kind === "string") return jsonText(node);
  if (node.kind !== "number" || !options.keepsNumbers) return JSON.parse(node.raw);
  return box(node.raw, { name: "json.Number", kind: "string", methods: { toString: String } });
}

/** As Go does, it goes on after a value of the wrong type, and reports the first. */
export class JsonFiller {
  #failure?: Error;
  #isAborted = false;
  #within = { struct: "", keys: [] as string[] };

  constructor(readonly options: JsonOptions) {}

  fillRoot(node: JsonNode, held: unknown, type = typeOf(held)): Result<void, Error> {
    const pointer = unbox(held);
    // An object whose type was only guessed stands for a pointer to itself.
    const element = type.kind === "struct" && !type.zero ? type : type.kind === "pointer" && type.element;
    if (!element || pointer == null) {
      const problem = held == null ? "nil" : `${element ? "nil" : "non-pointer"} ${type.name}`;
      return err(new JsonInvalidUnmarshalError(`json: Unmarshal(${problem})`));
    }
    this.#fillPointee(node, pointer, { ...type, element });
    return this.#failure ? err(this.#failure) : ok();
  }

  #fillPointee(node: JsonNode, pointer: unknown, type: GoType): void {
    const element = type.element ?? typeOf(null);
    if (!isOwnTarget(type)) this.#fill(node, pointer as Ref<unknown>, element);
    else {
      const place = { value: pointer };
      this.#fill(node, place, element);
      if (place.value !== pointer) Object.assign(pointer as object, place.value);
    }
  }

  #fill(node: JsonNode, place: Ref<unknown>, type: GoType): void {
    if (this.#isAborted || this.#fillByMethod(node, place, type)) return;
    const { kind, element } = type;
    const held = kind === "interface" ? typeOf(place.value) : type;
    if (node.kind === "null") {
      if (/pointer|interface|slice|map/.test(kind)) place.value = type.zero?.() ?? null;
    } else if (kind === "pointer" && element) {
      const zero = element.zero?.() ?? null;
      place.value ??= isOwnTarget(type) ? zero : { value: zero };
      this.#fillPointee(node, place.value, type);
    } else if (held.kind === "pointer" && unbox(place.value))
      this.#fillPointee(node, unbox(place.value), held);
    else if (kind === "interface" && !/\.|\(|^error$/.test(type.name)) {
      place.value = looseJson(node, this.options);
    } else if (node.kind === "object" && kind === "struct")
      this.#fillStruct(node, place.value as object, type);
    else if (node.kind === "object" && kind === "map") this.#fillMap(node, place, type);
    else if (node.kind === "array" && /slice|array/.test(kind) && element) {
      const count = kind === "array" ? (place.value as unknown[]).length : node.items.length;
      const items = Array.from({ length: count }, (_, i) => this.#make(node.items[i], element));
      place.value = nonNil(items);
    } else place.value = this.#scalar(node, type) ?? place.value;
  }

  #make(node: JsonNode | undefined, type: GoType): unknown {
    const place = { value: type.zero?.() ?? null };
    if (node) this.#fill(node, place, type);
    return place.value;
  }

  #fillByMethod(node: JsonNode, place: Ref<unknown>, type: GoType): boolean {
    if (/pointer|interface/.test(type.kind)) return false;
    if (type.name === "json.RawMessage") {
      place.value = stringBytes(node.raw);
      return true;
    }
    const fromJson = addressedMethod(place, type, "unmarshalJSON");
    const fromText = node.kind === "null" ? undefined : addressedMethod(place, type, "unmarshalText");
    if (fromJson) fromJson(stringBytes(node.raw)).mapErr((error: Error) => this.#abort(error));
    else if (fromText && node.kind !== "string") this.#mismatch(node, type);
    else fromText?.(toBytes(jsonText(node))).mapErr((error: Error) => this.#abort(error));
    return Boolean(fromJson ?? fromText);
  }

  #fillStruct(node: JsonNode, struct: object, type: GoType): void {
    const fields = jsonFields(type);
    const outer = this.#within;
    node.keys.map(jsonText).forEach((key, i) => {
      const field =
        fields.find((candidate) => candidate.key === key) ??
        fields.find((candidate) => candidate.key.toLowerCase() === key.toLowerCase());
      if (field) {
        const embedded = field.path.slice(0, -1).map(({ name }) => name);
        const name = /^\w+\.(.*)/.exec(type.name)?.[1] ?? "";
        this.#within = { struct: name, keys: [...outer.keys, ...embedded, field.key] };
        this.#fillField(node.items[i], struct, field);
      } else if (this.options.refusesUnknownFields) {
        this.#failure ??= new Error(`json: unknown field ${JSON.stringify(key)}`);
      }
    });
    this.#within = outer;
  }

  #fillField(node: JsonNode, struct: object, { path, type, options }: JsonField): void {
    let owner = struct as Record<string, unknown>;
    for (const step of path.slice(0, -1)) {
      owner[step.property] ??= step.type.element?.zero?.();
      owner = owner[step.property] as Record<string, unknown>;
    }
    const place = refTo(owner, path[path.length - 1].property);
    const misuse = (what: string): void => {
      this.#failure ??= new Error(
        `json: invalid use of ,string struct tag, trying to unmarshal ${what} into ${type.name}`,
      );
    };
    if (!options.includes("string") || node.kind === "null") this.#fill(node, place, type);
    else if (node.kind !== "string") misuse("unquoted value");
    else {
      readJson(byteString(toBytes(jsonText(node))))
        .map((inner) => this.#fill(inner, place, type))
        .mapErr(() => misuse(JSON.stringify(jsonText(node))));
    }
  }

  #fillMap(node: JsonNode, place: Ref<unknown>, type: GoType): void {
    const { key: keyType = type, element = type } = type;
    const isText = keyType.kind === "string" || addressedMethod(place, keyType, "unmarshalText");
    if (!isText && !/^u?int$/.test(keyType.kind)) {
      this.#mismatch(node, type);
      return;
    }
    const map = nonNil(place.value as Map<unknown, unknown>);
    node.keys.forEach((written, i) => {
      const value = this.#make(node.items[i], element);
      const asNumber: JsonNode = { ...written, kind: "number", raw: jsonText(written) };
      const key = isText ? this.#make(written, keyType) : this.#scalar(asNumber, keyType);
      if (key !== undefined && !this.#isAborted) map.set(key, value);
    });
  }

  #scalar(node: JsonNode, type: GoType): unknown {
    const { kind, bits = 64, element } = type;
    if (node.kind === "bool" && kind === "bool") return node.raw === "true";
    if (node.kind === "string" && kind === "string") return jsonText(node);
    if (node.kind === "string" && kind === "slice" && element?.kind === "uint" && element.bits === 8) {
      return this.#base64(jsonText(node).replace(/[\r\n]/g, ""));
    }
    if (node.kind === "number" && type.name === "json.Number") return node.raw;
    if (node.kind !== "number" || !/^(u?int|float)$/.test(kind)) return this.#mismatch(node, type);

    const float = bits === 32 ? Math.fround(Number(node.raw)) : Number(node.raw);
    if (kind === "float" && Number.isFinite(float)) return float;
    if (kind !== "float" && /^-?\d+$/.test(node.raw)) {
      const whole = BigInt(node.raw);
      const fits = whole === (kind === "int" ? BigInt.asIntN : BigInt.asUintN)(bits, whole);
      if (fits) return type.big ? whole : Number(whole);
    }
    return this.#mismatch(node, type, `number ${node.raw}`);
  }

  #base64(text: string): number[] | undefined {
    const [valid, digits] =
      /^((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)[a-z\d+/]{0,3}/i.exec(text) ?? [];
    if (digits === text) return nonNil([...Buffer.from(text, "base64")]);
    const at = (valid === text || digits?.endsWith("=") ? digits : valid)?.length;
    this.#failure ??= new Error(`illegal base64 data at input byte ${at}`);
    return undefined;
  }

  #mismatch(node: JsonNode, type: GoType, value: string = node.kind): undefined {
    const offset = /object|array/.test(node.kind) ? node.end - node.raw.length + 1 : node.end;
    const { struct, keys } = this.#within;
    this.#failure ??= new JsonUnmarshalTypeError(value, type.name, offset, struct, keys.join("."));
  }

  #abort(error: Error): void {
    this.#failure = error;
    this.#isAborted = true;
  }
}
