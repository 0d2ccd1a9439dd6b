import { formatDuration } from "../concurrency/duration.ts";
import { Time } from "../concurrency/time.ts";
import { box, type GoType, methodOf, typeOf, unbox } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { show } from "./print.ts";

export const LevelDebug: number = -4;
export const LevelInfo: number = 0;
export const LevelWarn: number = 4;
export const LevelError: number = 8;

export interface Leveler {
  level(): number;
}

export interface LogValuer {
  logValue(): LogValue;
}

/** As in "INFO" or "WARN+2". */
export function levelName(level: number): string {
  const step = Math.max(0, Math.min(3, Math.floor(level / 4) + 1));
  const rest = level - (step - 1) * 4;
  return ["DEBUG", "INFO", "WARN", "ERROR"][step] + (rest > 0 ? `+${rest}` : rest || "");
}

export class LevelVar implements Leveler {
  #level = 0;

  level(): number {
    return this.#level;
  }

  set(level: number): void {
    this.#level = level;
  }

  toString(): string {
    return `LevelVar(${levelName(this.#level)})`;
  }
}

export function valueKindName(kind: number): string {
  return (
    "Any Bool Duration Float64 Int64 String Time Uint64 Group LogValuer".split(" ")[kind] ??
    "<unknown slog.Kind>"
  );
}

/** What an attribute holds: any value, or a group of attributes. */
export class LogValue {
  constructor(
    readonly held: unknown = null,
    readonly members?: LogAttr[],
  ) {}

  static of(value: unknown): LogValue {
    if (value instanceof LogValue) return value;
    const isGroup = typeOf(value).name === "[]slog.Attr";
    return isGroup ? LogValue.group(...unbox<LogAttr[]>(value)) : new LogValue(value);
  }

  static group(...members: LogAttr[]): LogValue {
    return new LogValue(
      null,
      members.filter(({ value }) => value.members?.length !== 0),
    );
  }

  static float(value: number): LogValue {
    return new LogValue(box(value, { name: "float64", kind: "float", bits: 64 }));
  }

  static duration(value: number): LogValue {
    return new LogValue(
      box(value, { name: "time.Duration", kind: "int", methods: { toString: formatDuration } }),
    );
  }

  static level(value: number): LogValue {
    const methods: GoType["methods"] = { toString: levelName, level: Number };
    return new LogValue(box(value, { name: "slog.Level", kind: "int", methods }));
  }

  kind(): number {
    const type = typeOf(this.held);
    if (this.members) return 8;
    if (methodOf(type, "logValue") || this.#valuer()) return 9;
    if (this.held instanceof Time) return 6;
    const patterns = [
      /^bool$/,
      /^time\.Duration$/,
      /^float/,
      /^int\d*$/,
      /^string$/,
      /^time\.Time$/,
      /^uint/,
    ];
    return patterns.findIndex((pattern) => pattern.test(type.name)) + 1;
  }

  any(): unknown {
    return this.members ?? this.held;
  }

  resolve(): LogValue {
    const next = this.#valuer()?.logValue() ?? methodOf(typeOf(this.held), "logValue")?.(unbox(this.held));
    return next?.resolve() ?? this;
  }

  equal(other: LogValue): boolean {
    if (!this.members || !other.members)
      return this.members === other.members && equal(this.held, other.held);
    const others = other.members;
    return this.members.length === others.length && this.members.every((attr, i) => attr.equal(others[i]));
  }

  toString(): string {
    return this.members ? `[${this.members.join(" ")}]` : show(this.held);
  }

  #valuer(): LogValuer | undefined {
    return this.held instanceof Object && "logValue" in this.held ? (this.held as LogValuer) : undefined;
  }
}

export class LogAttr {
  constructor(
    public key = "",
    public value = new LogValue(),
  ) {}

  equal(other: LogAttr): boolean {
    return this.key === other.key && this.value.equal(other.value);
  }

  toString(): string {
    return `${this.key}=${this.value}`;
  }
}

export function attr(key: string, value: unknown): LogAttr {
  return new LogAttr(key, LogValue.of(value));
}

export function attrGroup(key: string, ...args: unknown[]): LogAttr {
  return new LogAttr(key, LogValue.group(...toAttrs(args)));
}

/** Takes attributes, and keys that are each followed by a value. */
export function toAttrs(args: unknown[]): LogAttr[] {
  const attrs: LogAttr[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = unbox(args[i]);
    if (arg instanceof LogAttr) attrs.push(arg);
    else if (typeof args[i] === "string" && i + 1 < args.length) attrs.push(attr(String(arg), args[++i]));
    else attrs.push(attr("!BADKEY", args[i]));
  }
  return attrs;
}

export class LogRecord {
  list: LogAttr[] = [];

  constructor(
    public time = new Time(),
    public level = 0,
    public message = "",
    public pc = 0,
  ) {}

  add(...args: unknown[]): void {
    this.addAttrs(...toAttrs(args));
  }

  addAttrs(...attrs: LogAttr[]): void {
    this.list = [...this.list, ...attrs.filter(({ value }) => value.members?.length !== 0)];
  }

  attrs(visit: (attr: LogAttr) => boolean): void {
    this.list.every((item) => visit(item));
  }

  numAttrs(): number {
    return this.list.length;
  }

  clone(): LogRecord {
    return Object.assign(new LogRecord(), this);
  }
}
