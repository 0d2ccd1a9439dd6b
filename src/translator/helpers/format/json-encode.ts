import { err, ok, type Result } from "neverthrow";
import { fromBytes, toBytes } from "../core/text.ts";
import { type GoType, methodOf, typeOf, unbox } from "../core/types.ts";
import { isNil } from "../core/values.ts";
import { type Writer, writeString } from "../system/io.ts";
import { addressedMethod, jsonFields } from "./json-fields.ts";
import { compactJsonText, escapeJsonForHtml, indentJsonText } from "./json-layout.ts";
import { concreteType, pointee } from "./layout.ts";
import { showFloat, showFloat32 } from "./numerals.ts";

export interface JsonMarshaler {
  marshalJSON(): Result<number[], Error>;
}

export class JsonUnsupportedTypeError extends Error {
  override readonly name = "JsonUnsupportedTypeError";
}

export class JsonUnsupportedValueError extends Error {
  override readonly name = "JsonUnsupportedValueError";

  constructor(public str = "") {
    super(`json: unsupported value: ${str}`);
  }
}

export class JsonMarshalerError extends Error {
  override readonly name = "JsonMarshalerError";
}

export function marshalJson(value: unknown, type?: GoType): Result<number[], Error> {
  return stringifyJson(value, type).map((json) => toBytes(escapeJsonForHtml(json)));
}

export function marshalJsonIndent(value: unknown, prefix: string, indent: string): Result<number[], Error> {
  return stringifyJson(value).map((json) => toBytes(indentJsonText(escapeJsonForHtml(json), prefix, indent)));
}

export class JsonEncoder {
  #layout = { prefix: "", indent: "" };
  #escapesHtml = true;

  constructor(readonly writer: Writer) {}

  setIndent(prefix: string, indent: string): void {
    this.#layout = { prefix, indent };
  }

  setEscapeHTML(on: boolean): void {
    this.#escapesHtml = on;
  }

  encode(value: unknown, type?: GoType): Result<void, Error> {
    const { prefix, indent } = this.#layout;
    return stringifyJson(value, type)
      .map((json) => (this.#escapesHtml ? escapeJsonForHtml(json) : json))
      .map((json) => (prefix || indent ? indentJsonText(json, prefix, indent) : json))
      .andThen((json) => writeString(this.writer, `${json}\n`).map(() => undefined));
  }
}

export function quoteJson(text: string): string {
  const json = JSON.stringify(text).replace(/\\(?:u(d[89a-f]..)|.)/g, (all, lone) =>
    lone ? "\\ufffd" : all,
  );
  return escapeJsonForHtml(json, /[\u2028\u2029]/g);
}

/** Compact JSON, in which `<`, `>` and `&` are not yet escaped. */
export function stringifyJson(root: unknown, rootType = typeOf(null)): Result<string, Error> {
  let failure: Error | undefined;
  const fail = (error: Error): string => {
    failure ??= error;
    return "null";
  };
  const open = new Set<unknown>();

  const encode = (held: unknown, declared: GoType, hasAddress: boolean): string => {
    const type = concreteType(held, declared);
    const value = unbox(held);
    if (failure || value == null) {
      return /func|chan/.test(type.kind) ? fail(unsupportedJsonType(type)) : "null";
    }
    const own = customJson(value, type, hasAddress && declared.kind !== "interface");
    if (own) return own.isOk() ? own.value : fail(own.error);
    if (type.kind === "struct") return members(value, type, hasAddress);
    if (!type.element || type.kind === "chan") {
      const scalar = scalarJson(value, type);
      return scalar.isOk() ? scalar.value : fail(scalar.error);
    }
    if (open.has(value)) return fail(new JsonUnsupportedValueError(`encountered a cycle via ${type.name}`));
    if (type.kind !== "array") open.add(value);
    const json = contents(value, type, type.element, hasAddress);
    open.delete(value);
    return json;
  };

  const contents = (value: unknown, type: GoType, element: GoType, hasAddress: boolean): string => {
    if (type.kind === "pointer") {
      if (element.kind === "array") open.delete(value);
      return encode(pointee(value, type), element, true);
    }
    if (value instanceof Map) {
      const keyType = type.key ?? typeOf(null);
      const hasKeys = /string|int/.test(keyType.kind) || methodOf(keyType, "marshalText");
      if (!hasKeys) return fail(unsupportedJsonType(type));
      if (isNil(value)) return "null";
      const entries = [...value].map(([key, item]) => {
        const text = keyType.kind === "string" ? undefined : methodOf(keyType, "marshalText")?.(key);
        return { key: text ? fromBytes(text.mapErr(fail).unwrapOr([])) : String(key), item };
      });
      entries.sort((a, b) => (a.key < b.key ? -1 : 1));
      return `{${entries.map(({ key, item }) => `${quoteJson(key)}:${encode(item, element, false)}`)}}`;
    }
    const items = value as number[];
    if (type.kind === "slice" && isNil(items)) return "null";
    const isBytes = type.kind === "slice" && element.kind === "uint" && element.bits === 8;
    if (isBytes && !customJson(0, element, true)) return `"${Buffer.from(items).toString("base64")}"`;
    return `[${items.map((item) => encode(item, element, hasAddress || type.kind === "slice"))}]`;
  };

  const members = (struct: unknown, type: GoType, hasAddress: boolean): string => {
    const texts = jsonFields(type).flatMap(({ key, path, options, type: fieldType }) => {
      const value = path.reduce(
        (owner, { property }) => (owner ? (Reflect.get(owner, property) ?? null) : undefined),
        struct,
      );
      if (value === undefined) return [];
      if (options.includes("omitempty") && isEmptyJson(value, fieldType)) return [];
      if (options.includes("omitzero") && isZeroJson(value, fieldType)) return [];
      const json = encode(value, fieldType, hasAddress);
      const isQuoted =
        options.includes("string") && value !== null && !customJson(value, fieldType, hasAddress);
      return `${quoteJson(key)}:${isQuoted ? quoteJson(escapeJsonForHtml(json)) : json}`;
    });
    return `{${texts}}`;
  };

  const json = encode(root, rootType, false);
  return failure ? err(failure) : ok(json);
}

export function unsupportedJsonType(type: GoType): Error {
  return new JsonUnsupportedTypeError(`json: unsupported type: ${type.name}`);
}

/** What a value's `marshalJSON` or `marshalText` gives, if it has one. */
export function customJson(
  value: unknown,
  type: GoType,
  hasAddress: boolean,
): Result<string, Error> | undefined {
  if (type.name === "json.RawMessage" && isNil(value as number[])) return ok("null");
  const call = (name: string): Result<number[], Error> | undefined =>
    hasAddress ? addressedMethod({ value }, type, name)?.() : methodOf(type, name)?.(value);
  const failed = (method: string) => (cause: Error) =>
    new JsonMarshalerError(`json: error calling ${method} for type ${type.name}: ${cause.message}`, {
      cause,
    });

  const json = type.name === "json.RawMessage" ? ok(value as number[]) : call("marshalJSON");
  if (json) return json.andThen(compactJsonText).mapErr(failed("MarshalJSON"));
  const text = call("marshalText");
  if (text) return text.map((bytes) => quoteJson(fromBytes(bytes))).mapErr(failed("MarshalText"));
  // A `toJSON` of the program's own means nothing to Go.
  const isOfLibrary = value instanceof Object && "toJSON" in value && !/^\*?main\./.test(type.name);
  return isOfLibrary ? ok(JSON.stringify(value)) : undefined;
}

export function scalarJson(value: unknown, type: GoType): Result<string, Error> {
  if (type.name === "json.Number") {
    const isValid = /^(-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)?$/i.test(String(value));
    return isValid ? ok(String(value || 0)) : err(new Error(`json: invalid number literal "${value}"`));
  }
  if (type.kind === "string") return ok(quoteJson(String(value)));
  if (/^(bool|u?int)$/.test(type.kind))
    return ok(String(type.kind === "bool" ? value : BigInt(value as number)));
  if (type.kind !== "float") return err(unsupportedJsonType(type));
  const float = value as number;
  if (!Number.isFinite(float)) return err(new JsonUnsupportedValueError(showFloat(float)));
  return ok(Object.is(float, -0) ? "-0" : String(type.bits === 32 ? Number(showFloat32(float)) : float));
}

export function isEmptyJson(value: unknown, type: GoType): boolean {
  if (/pointer|interface/.test(type.kind)) return value === null;
  if (Array.isArray(value)) return value.length === 0;
  return value instanceof Map ? value.size === 0 : !value;
}

export function isZeroJson(value: unknown, type: GoType): boolean {
  const own = value === null ? undefined : Reflect.get(Object(value), "isZero")?.bind(value);
  const isZero = own ?? (value === null ? undefined : addressedMethod({ value }, type, "isZero"));
  const isBlank = (part: unknown, { kind, element, fields = [] }: GoType): boolean => {
    if (/slice|map/.test(kind)) return isNil(part as unknown[]);
    if (kind === "array" && element) return (part as unknown[]).every((item) => isBlank(item, element));
    if (kind !== "struct") return /pointer|interface/.test(kind) ? part === null : !part;
    return fields.every((field) => isBlank(Reflect.get(Object(part), field.property), field.type));
  };
  return isZero ? isZero() : isBlank(value, type);
}
