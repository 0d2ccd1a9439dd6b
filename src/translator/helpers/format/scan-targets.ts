import { fromBytes, toBytes } from "../core/text.ts";
import { typeOf, unbox } from "../core/types.ts";
import type { Ref } from "../core/values.ts";
import { EOF, ErrUnexpectedEOF } from "../system/io.ts";
import type { ScanInput, ScanTarget } from "./scan.ts";

export function checkScanVerb(verb: string, allowed: string, what: string): void {
  if (!allowed.includes(verb)) throw new Error(`bad verb '%${verb}' for ${what}`);
}

export function intoInt(store: (value: number) => unknown, type = "int"): ScanTarget {
  return intoBigint((value) => store(Number(value)), type);
}

export function intoBigint(store: (value: bigint) => unknown, type = "int"): ScanTarget {
  const isSigned = type.startsWith("int");
  const fits = (value: bigint, bits: number): boolean =>
    value === (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  return (input, verb) => {
    if (verb === "c") {
      if (input.peek() === "") throw EOF;
      store(BigInt(input.take(/./su, 1).codePointAt(0) ?? 0));
      return;
    }
    input.skipSpace();
    checkScanVerb(verb, "bdoUxXv", "integer");
    if (verb === "U" && input.take(/U/, 1) + input.take(/\+/, 1) !== "U+")
      throw new Error("bad unicode format ");
    const sign = isSigned ? input.take(/[+-]/, 1) : "";
    // Under %v, a number may name its base as in Go's source.
    const zero = verb === "v" ? input.take(/0/, 1) : "";
    const letter = zero && input.take(/[box]/i, 1);
    const base = (zero ? letter || "o" : verb).toLowerCase().replace("u", "x");
    if (!zero && input.peek() === "") throw EOF;
    const pattern = { b: /[01]/, o: /[0-7]/, x: /[\da-f]/i }[base] ?? /\d/;
    const digits = input.take(verb === "v" ? new RegExp(`${pattern.source}|_`, "i") : pattern);
    if (!zero && !digits) throw new Error("expected integer");

    const token = sign + zero + letter + digits;
    const failure = (problem: string): Error =>
      new Error(`strconv.Parse${isSigned ? "Int" : "Uint"}: parsing "${token}": ${problem}`);
    if (/^[+-]?_|__|_$/.test(token) || (letter && !digits)) throw failure("invalid syntax");
    const size = BigInt(`0${"box".includes(base) ? base : ""}0${digits.replaceAll("_", "")}`);
    const value = sign === "-" ? -size : size;
    if (!fits(value, 64)) throw failure("value out of range");
    if (!fits(value, Number(/\d+/.exec(type) ?? 64))) {
      throw new Error(`${isSigned ? "" : "unsigned "}integer overflow on token ${token}`);
    }
    store(value);
  };
}

export function intoFloat(store: (value: number) => unknown, type = "float64"): ScanTarget {
  return (input, verb) => {
    checkScanVerb(verb, "beEfFgGv", type);
    input.skipSpace();
    const word = (letters: string): string =>
      [...letters].reduce(
        (text, letter, i) => text + (text.length < i ? "" : input.take(new RegExp(letter, "i"), 1)),
        "",
      );
    let token = word("nan") || input.take(/[+-]/, 1) + word("inf");
    if (!/[a-z]/i.test(token)) {
      token += input.take(/[\d_]/) + (input.take(/\./, 1) && `.${input.take(/[\d_]/)}`);
      const mark = input.take(/e/i, 1);
      if (mark) token += mark + input.take(/[+-]/, 1) + input.take(/[\d_]/);
    }
    const exact = token
      ? Number(token.replace(/(?<=\d)_(?=\d)/g, "").replace(/inf/i, "Infinity"))
      : Number.NaN;
    const value = type === "float32" ? Math.fround(exact) : exact;
    if (!Number.isFinite(value) && !/nan|inf/i.test(token)) {
      const problem = Number.isNaN(value) ? "invalid syntax" : "value out of range";
      throw new Error(`strconv.ParseFloat: parsing "${token}": ${problem}`);
    }
    store(value);
  };
}

export function intoBool(store: (value: boolean) => unknown): ScanTarget {
  return (input, verb) => {
    input.skipSpace();
    checkScanVerb(verb, "tv", "boolean");
    const first = input.take(/./su, 1).toLowerCase();
    const [second, ...others] = { t: "rue", f: "alse" }[first] ?? "";
    const has = (letter: string): boolean => input.take(new RegExp(letter, "i"), 1) !== "";
    if (second && has(second) && !others.every(has)) throw new Error("syntax error scanning boolean");
    store(first === "t" || first === "1");
  };
}

export function intoString(store: (value: string) => unknown): ScanTarget {
  return (input, verb) => {
    checkScanVerb(verb, "svqxX", "string");
    input.skipSpace();
    if (verb === "q") store(scanQuoted(input));
    else if (verb === "s" || verb === "v") store(input.take(/\S/));
    else {
      const digits = input.take(/[\da-f]/i);
      if (!digits) throw new Error("no hex data for %x string");
      if (digits.length % 2 === 1) throw input.peek() ? new Error("illegal hex digit") : ErrUnexpectedEOF;
      store(fromBytes([...Buffer.from(digits, "hex")]));
    }
  };
}

export function intoBytes(store: (value: number[]) => unknown): ScanTarget {
  return intoString((text) => store(toBytes(text)));
}

export function scanQuoted(input: ScanInput): string {
  const mark = input.take(/./su, 1);
  if (mark !== '"' && mark !== "`") throw new Error("expected quoted string");
  let text = input.take(mark === "`" ? /[^`]/ : /[^"\\]/);
  while (input.take(/\\/, 1)) text += `\\${input.take(/./su, 1)}${input.take(/[^"\\]/)}`;
  if (!input.take(/["`]/, 1)) throw ErrUnexpectedEOF;
  if (mark === "`") return text;
  return text.replace(/\\(?:([0-7]{3})|(x..|u.{4}|U.{8})|(.))/g, (_, octal, hex, letter) => {
    if (letter) return "\x07\b\t\n\v\f\r"["abtnvfr".indexOf(letter)] ?? letter;
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16);
    return octal || hex[0] === "x" ? fromBytes([code]) : String.fromCodePoint(code);
  });
}

/** For a pointer whose type is known only while the program runs. */
export function intoPointer(pointer: unknown): ScanTarget {
  const { kind, name, element } = typeOf(pointer);
  const store = (value: unknown): unknown => Object.assign(unbox<Ref<unknown>>(pointer), { value });
  const sized = `${element?.kind}${element?.bits}`;
  if (kind === "pointer") {
    if (/^u?int\d/.test(sized)) return element?.big ? intoBigint(store, sized) : intoInt(store, sized);
    if (element?.kind === "float") return intoFloat(store, sized);
    if (element?.kind === "bool") return intoBool(store);
    if (element?.kind === "string") return intoString(store);
    if (name === "*[]uint8") return intoBytes(store);
  }
  return () => {
    throw new Error(`${kind === "pointer" ? "can't scan type" : "type not a pointer"}: ${name}`);
  };
}
