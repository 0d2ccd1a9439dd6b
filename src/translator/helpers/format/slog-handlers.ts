import { ok, type Result } from "neverthrow";
import { Time } from "../concurrency/time.ts";
import { isError, joinErrors } from "../core/errors.ts";
import { errorOf, toResult } from "../core/results.ts";
import { fromBytes } from "../core/text.ts";
import { methodOf, typeOf, unbox } from "../core/types.ts";
import { quote } from "../pure/quote.ts";
import { type Writer, writeString } from "../system/io.ts";
import { quoteJson, stringifyJson } from "./json-encode.ts";
import { log } from "./log.ts";
import { showFields } from "./print.ts";
import { attr, type Leveler, LogAttr, type LogRecord, LogValue, levelName } from "./slog-values.ts";

export interface LogHandler {
  enabled(context: AbortSignal, level: number): boolean;
  handle(context: AbortSignal, record: LogRecord): Result<void, Error>;
  withAttrs(attrs: LogAttr[]): LogHandler | null;
  withGroup(name: string): LogHandler | null;
}

export class HandlerOptions {
  addSource = false;
  level: Leveler | null = null;
  replaceAttr: ((groups: string[], attr: LogAttr) => LogAttr) | null = null;
}

/** Collects a record's attributes under their groups, and leaves the line's form to a subclass. */
export abstract class LineHandler implements LogHandler {
  /** The groups that are open, outermost first, each with the attributes given inside it. */
  #scopes: { name: string; attrs: LogAttr[] }[] = [{ name: "", attrs: [] }];

  constructor(
    readonly writer: Writer,
    readonly options: HandlerOptions | null = null,
  ) {}

  protected abstract line(attrs: LogAttr[]): string;

  enabled(_context: AbortSignal, level: number): boolean {
    return level >= (this.options?.level?.level() ?? 0);
  }

  handle(_context: AbortSignal, record: LogRecord): Result<void, Error> {
    const time = record.time.isZero() ? [] : [attr("time", record.time)];
    const builtIn = [...time, attr("level", LogValue.level(record.level)), attr("msg", record.message)];
    const attrs = [...this.#settle(builtIn, []), ...this.attrsOf(record)];
    return writeString(this.writer, `${this.line(attrs)}\n`).map(() => undefined);
  }

  withAttrs(attrs: LogAttr[]): LogHandler {
    const { name, attrs: earlier } = this.#scopes[this.#scopes.length - 1];
    const last = { name, attrs: [...earlier, ...this.#settle(attrs, this.#groups())] };
    return this.#copy([...this.#scopes.slice(0, -1), last]);
  }

  withGroup(name: string): LogHandler {
    return this.#copy([...this.#scopes, { name, attrs: [] }]);
  }

  protected attrsOf(record: LogRecord): LogAttr[] {
    return this.#scopes.reduceRight(
      (inner, { name, attrs }) => {
        const all = attrs.concat(inner);
        return name && all.length > 0 ? [attr(name, LogValue.group(...all))] : all;
      },
      this.#settle(record.list, this.#groups()),
    );
  }

  #groups(): string[] {
    return this.#scopes.slice(1).map(({ name }) => name);
  }

  #copy(scopes: { name: string; attrs: LogAttr[] }[]): LogHandler {
    const copy: LineHandler = Reflect.construct(this.constructor, [this.writer, this.options]);
    copy.#scopes = scopes;
    return copy;
  }

  /** Resolves and replaces values, drops what is empty, and opens groups without a name. */
  #settle(attrs: LogAttr[], groups: string[]): LogAttr[] {
    return attrs.flatMap((given) => {
      const resolved = new LogAttr(given.key, given.value.resolve());
      const replaced = resolved.value.members
        ? resolved
        : (this.options?.replaceAttr?.(groups, resolved) ?? resolved);
      const [key, value] = [replaced.key, replaced.value.resolve()];
      if (!value.members) return key === "" && value.held === null ? [] : [new LogAttr(key, value)];
      const members = this.#settle(value.members, key ? [...groups, key] : groups);
      return key && members.length > 0 ? [attr(key, LogValue.group(...members))] : members;
    });
  }
}

export function textAttrs(attrs: LogAttr[], prefix = ""): string[] {
  const quoted = (text: string): string =>
    /^$|["=\ufffd]|[^\p{L}\p{M}\p{N}\p{P}\p{S}\x7f]/u.test(text) ? quote(text) : text;
  const shown = (held: unknown): string => {
    const [value, type] = [unbox(held), typeOf(held)];
    if (value instanceof Time) {
      const milliseconds = String(Math.floor(value.nanosecond() / 1e6)).padStart(3, "0");
      return value.toJSON().replace(/(?<=T.{8})(\.\d+)?/, `.${milliseconds}`);
    }
    const text: Result<number[], Error> | undefined = methodOf(type, "marshalText")?.(value);
    if (text) return quoted(text.isOk() ? fromBytes(text.value) : `!ERROR:${text.error.message}`);
    if (type.kind === "slice" && type.element?.name === "uint8") return quote(fromBytes(value as number[]));
    return quoted(showFields(held));
  };
  return attrs.flatMap(({ key, value }) =>
    value.members
      ? textAttrs(value.members, `${prefix}${key}.`)
      : `${quoted(prefix + key)}=${shown(value.held)}`,
  );
}

export class TextHandler extends LineHandler {
  protected line(attrs: LogAttr[]): string {
    return textAttrs(attrs).join(" ");
  }
}

export class JsonHandler extends LineHandler {
  protected line(attrs: LogAttr[]): string {
    const encode = ({ held, members }: LogValue): string => {
      if (members) return this.line(members);
      const type = typeOf(held);
      if (type.name === "slog.Level") return quoteJson(levelName(unbox(held)));
      if (isError(held) && !methodOf(type, "marshalJSON")) return quoteJson(held.message);
      const json = stringifyJson(held);
      return json.isOk() ? json.value : quoteJson(`!ERROR:${json.error.message}`);
    };
    return `{${attrs.map(({ key, value }) => `${quoteJson(key)}:${encode(value)}`)}}`;
  }
}

/** The least level that the default handler writes, and the level that `log` is given by any other. */
export const logLevel = { current: 0 };

/** Writes through `log`, as in "2024/01/02 15:04:05 INFO started port=80". */
export class DefaultLogHandler extends TextHandler {
  override enabled(_context: AbortSignal, level: number): boolean {
    return level >= logLevel.current;
  }

  override handle(_context: AbortSignal, record: LogRecord): Result<void, Error> {
    return log.print([levelName(record.level), record.message, ...textAttrs(this.attrsOf(record))].join(" "));
  }
}

export const DiscardHandler: LogHandler = {
  enabled: () => false,
  handle: () => ok(),
  withAttrs: () => DiscardHandler,
  withGroup: () => DiscardHandler,
};

export class MultiHandler implements LogHandler {
  readonly #handlers: LogHandler[];

  constructor(...handlers: (LogHandler | null)[]) {
    this.#handlers = handlers.filter((handler) => handler !== null);
  }

  enabled(context: AbortSignal, level: number): boolean {
    return this.#handlers.some((handler) => handler.enabled(context, level));
  }

  handle(context: AbortSignal, record: LogRecord): Result<void, Error> {
    const enabled = this.#handlers.filter((handler) => handler.enabled(context, record.level));
    return toResult(
      joinErrors(...enabled.map((handler) => errorOf(handler.handle(context, record.clone())))),
    );
  }

  withAttrs(attrs: LogAttr[]): LogHandler {
    return new MultiHandler(...this.#handlers.map((handler) => handler.withAttrs([...attrs])));
  }

  withGroup(name: string): LogHandler {
    return new MultiHandler(...this.#handlers.map((handler) => handler.withGroup(name)));
  }
}
