import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import type { Ref } from "../core/values.ts";
import { quote } from "../pure/quote.ts";
import { osArgs } from "./environment.ts";
import { boolFlag, type FlagKind, type FlagValue, intFlag, KindedFlag, stringFlag } from "./flag-values.ts";
import { type Writer, writeString } from "./io.ts";
import { stderr } from "./streams.ts";

export const ContinueOnError: number = 0;
export const ExitOnError: number = 1;
export const PanicOnError: number = 2;

export const ErrHelp = sentinel("flag: help requested");

export interface Flag {
  name: string;
  usage: string;
  value: FlagValue;
  defValue: string;
}

/** Flags in Go's manner: one dash or two, and none after the first other argument. */
export class FlagSet {
  usage = (): void => {
    writeString(this.#output, this.title ? `Usage of ${this.title}:\n` : "Usage:\n");
    this.printDefaults();
  };
  readonly #flags = new Map<string, Flag>();
  readonly #given = new Set<Flag>();
  #output: Writer = stderr;
  #args: string[] = [];
  #parsed = false;

  constructor(
    private title = "",
    private onError = ContinueOnError,
  ) {}

  init(title: string, onError: number): void {
    [this.title, this.onError] = [title, onError];
  }

  string(name: string, initial: string, usage: string): Ref<string> {
    return this.define(stringFlag, name, initial, usage);
  }

  int(name: string, initial: number, usage: string): Ref<number> {
    return this.define(intFlag, name, initial, usage);
  }

  bool(name: string, initial: boolean, usage: string): Ref<boolean> {
    return this.define(boolFlag, name, initial, usage);
  }

  define<T>(kind: FlagKind<T>, name: string, initial: T, usage: string): Ref<T> {
    const target = { value: initial };
    this.bind(kind, target, name, initial, usage);
    return target;
  }

  bind<T>(kind: FlagKind<T>, target: Ref<T>, name: string, initial: T, usage: string): void {
    target.value = initial;
    this.var(new KindedFlag(kind, target), name, usage);
  }

  func(name: string, usage: string, set: (text: string) => Result<void, Error>, isBool = false): void {
    this.var({ set, toString: () => "", isBoolFlag: () => isBool }, name, usage);
  }

  var(value: FlagValue, name: string, usage: string): void {
    if (this.#flags.has(name)) throw new Error(`${this.title} flag redefined: ${name}`.trimStart());
    this.#flags.set(name, { name, usage, value, defValue: value.toString() });
  }

  parse(args: string[]): Result<void, Error> {
    [this.#args, this.#parsed] = [[...args], true];
    while (/^-./s.test(this.#args[0] ?? "")) {
      if (this.#args[0] === "--") return ok(void this.#args.shift());
      const error = this.#parseOne();
      if (!error) continue;
      if (error !== ErrHelp) writeString(this.#output, `${error.message}\n`);
      this.usage();
      if (this.onError === ExitOnError) process.exit(error === ErrHelp ? 0 : 2);
      if (this.onError === PanicOnError) throw error;
      return err(error);
    }
    return ok();
  }

  #parseOne(): Error | null {
    const [, name, attached] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(this.#args[0]) ?? [];
    if (!name) return new Error(`bad flag syntax: ${this.#args[0]}`);
    this.#args.shift();
    const flag = this.#flags.get(name);
    if (!flag)
      return /^(h|help)$/.test(name) ? ErrHelp : new Error(`flag provided but not defined: -${name}`);
    const isBool = flag.value.isBoolFlag?.();
    const text = attached ?? (isBool ? "true" : this.#args.shift());
    if (text === undefined) return new Error(`flag needs an argument: -${name}`);
    const outcome = this.set(name, text);
    if (outcome.isOk()) return null;
    const what = isBool ? `boolean value ${quote(text)} for` : `value ${quote(text)} for flag`;
    return new Error(`invalid ${what} -${name}: ${outcome.error.message}`);
  }

  set(name: string, text: string): Result<void, Error> {
    const flag = this.#flags.get(name);
    if (!flag) return err(new Error(`no such flag -${name}`));
    const outcome = flag.value.set(text);
    if (outcome.isOk()) this.#given.add(flag);
    return outcome;
  }

  lookup(name: string): Flag | null {
    return this.#flags.get(name) ?? null;
  }

  visitAll(visit: (flag: Flag) => void): void {
    for (const flag of [...this.#flags.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) visit(flag);
  }

  visit(visit: (flag: Flag) => void): void {
    this.visitAll((flag) => this.#given.has(flag) && visit(flag));
  }

  printDefaults(): void {
    this.visitAll((flag) => writeString(this.#output, describeFlag(flag)));
  }

  args(): string[] {
    return this.#args;
  }

  nFlag(): number {
    return this.#given.size;
  }

  parsed(): boolean {
    return this.#parsed;
  }

  name(): string {
    return this.title;
  }

  output(): Writer {
    return this.#output;
  }

  setOutput(output: Writer | null): void {
    this.#output = output ?? stderr;
  }
}

export const commandLine = new FlagSet(osArgs[0], ExitOnError);

export function parseFlags(): void {
  commandLine.parse(osArgs.slice(1));
}

/** A flag's entry in the help. A word of its usage in back quotes names its value. */
export function describeFlag({ name, usage, value, defValue }: Flag): string {
  const kind = value instanceof KindedFlag ? value.kind : undefined;
  const placeholder = /`([^`]*)`/.exec(usage)?.[1] ?? (value.isBoolFlag?.() ? "" : (kind?.name ?? "value"));
  const head = `  -${name} ${placeholder}`.trimEnd();
  const isZero = kind ? defValue === kind.zero : /^(|0|false|\[\]|map\[\])$/.test(defValue);
  const initial = isZero ? "" : ` (default ${kind === stringFlag ? quote(defValue) : defValue})`;
  const text = usage.replace(/`([^`]*)`/, "$1").replaceAll("\n", "\n    \t");
  return `${head}${head.length <= 4 ? "\t" : "\n    \t"}${text}${initial}\n`;
}
