/** One value under one verb, written out for its type. Each function declines what needs the run-time formatter. */
import type * as ts from "@babel/types";
import { methodInSet } from "../../check/members.ts";
import {
  basicName,
  defOf,
  isBool,
  isBytes,
  isFloat,
  isInteger,
  isString,
  isUnknown,
  isUnsigned,
  underlying,
} from "../../check/predicates.ts";
import type { Constant, Type } from "../../check/types.ts";
import { showFloat, toFixed } from "../../helpers/format/numerals.ts";
import { formatIntegerVerb } from "../../helpers/format/scalars.ts";
import { numberLiteral, stringLiteral } from "../../tree/literals.ts";
import { identifier, Name } from "../../tree/name.ts";
import { argumentsOf, isRepeatable, member } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall } from "../table.ts";
import { padded, paddedNumber, type Spec } from "./padding.ts";
import { asString, joined, type Piece, text } from "./pieces.ts";

export interface Operand {
  js: ts.Expression;
  type: Type;
  nullable: boolean;
  constant?: Constant;
}

const BASES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };
/** Lists in lists beyond this read worse than a call of `show`, and a type may contain itself. */
const DEEPEST = 2;
/** The same goes for a struct with more fields. */
const MOST_FIELDS = 3;

export function resolveOperand(call: LibraryCall, value: Operand, given: Spec, depth = 0): Piece | undefined {
  const { type } = value;
  if (methodInSet(type, "Format")?.type.results.length === 0) return undefined;
  if (given.verb === "v" && given.flags.includes("#")) return undefined;
  if (given.verb === "v" && given.flags.includes("+") && isUnknown(type)) return undefined;
  const spec = given.verb === "v" ? { ...given, flags: given.flags.replaceAll("+", "") } : given;

  const method = ["Error", "String"].find((name) => givesText(type, name));
  if (method && "vsqxX".includes(spec.verb)) return ownText(call, value, method, spec);
  if (isUnknown(type)) return unknownValue(call, value, spec);
  if (isString(type)) return stringValue(call, value.js, spec);
  if (isInteger(type)) return integer(call, value, spec);
  if (isFloat(type)) return float(value, spec);
  if (isBool(type) && "vt".includes(spec.verb)) return padded({ js: value.js, kind: "plain" }, spec);
  if (isBytes(type) && "sqxX".includes(spec.verb)) {
    if ("sq".includes(spec.verb)) return stringValue(call, expr`fromBytes(${value.js})`, spec);
    return hexadecimal(value.js, spec);
  }
  if (depth >= DEEPEST) return undefined;
  return underlying(type).kind === "struct"
    ? smallStruct(call, value, given)
    : collection(call, value, given, depth);
}

function givesText(type: Type, name: string): boolean {
  const signature = methodInSet(type, name)?.type;
  return signature?.params.length === 0 && signature.results.length === 1 && isString(signature.results[0]);
}

function ownText(call: LibraryCall, value: Operand, method: string, spec: Spec): Piece | undefined {
  if (!value.nullable) return stringValue(call, call.callMethod(value.js, value.type, method), spec);
  if (method !== "Error" || underlying(value.type).kind !== "interface") return undefined;
  if (spec.verb === "v") return stringValue(call, expr`messageOf(${value.js})`, spec);
  if (spec.verb !== "s" || spec.flags || spec.width || spec.widthValue || spec.precision !== undefined) {
    return undefined;
  }
  return text(expr`messageOf(${value.js}, "%!s(<nil>)")`);
}

/** The verb is all that is known of the type. */
function unknownValue(call: LibraryCall, value: Operand, spec: Spec): Piece | undefined {
  if ("fF".includes(spec.verb)) return float(value, spec);
  if (spec.verb === "q") return stringValue(call, expr`String(${value.js})`, spec);
  if (spec.verb === "d") return integer(call, value, spec);
  const isBare = "vstg".includes(spec.verb) && spec.precision === undefined;
  return isBare ? padded({ js: value.js, kind: "plain" }, spec) : undefined;
}

function stringValue(call: LibraryCall, js: ts.Expression, spec: Spec): Piece | undefined {
  if ("xX".includes(spec.verb)) return hexadecimal(expr`toBytes(${js})`, spec);
  if (!"vsq".includes(spec.verb)) return undefined;
  let cut = js;
  if (spec.precision !== undefined) {
    const end = numberLiteral(spec.precision);
    cut = call.utf8 ? expr`[...${js}].slice(0, ${end}).join("")` : expr`${js}.slice(0, ${end})`;
  }
  return padded(text(spec.verb === "q" ? expr`quote(${cut})` : cut), spec, call.utf8);
}

function hexadecimal(bytes: ts.Expression, spec: Spec): Piece | undefined {
  if (spec.precision !== undefined) return undefined;
  return padded(text(inCaseOf(spec.verb, expr`showHex(${bytes})`)), spec);
}

const inCaseOf = (verb: string, js: ts.Expression): ts.Expression =>
  verb === "X" ? expr`${js}.toUpperCase()` : js;

function integer(call: LibraryCall, { js, type, constant }: Operand, spec: Spec): Piece | undefined {
  const { verb, flags } = spec;
  const isBig = call.isBigint(type);
  // A constant such as math.MaxInt64 is known exactly, although no number holds it.
  if (typeof constant === "bigint" && !isBig && !Number.isSafeInteger(Number(constant))) {
    const exact = spec.widthValue ? undefined : formatIntegerVerb(constant, spec);
    return exact === undefined ? undefined : text(exact);
  }
  if (spec.precision !== undefined) return undefined;
  if ("vd".includes(verb)) {
    // console.log would show a bigint's `n`, and a type parameter may stand for one.
    const isPlain = !isBig && underlying(type).kind !== "param";
    return paddedNumber({ js, kind: isPlain ? "plain" : "coerced" }, spec, isUnsigned(type));
  }
  if (BASES[verb]) {
    const digits = inCaseOf(verb, expr`${js}.toString(${numberLiteral(BASES[verb])})`);
    return paddedNumber(text(digits), spec, isUnsigned(type));
  }
  const code = isBig ? expr`Number(${js})` : js;
  if (verb === "c") return padded(text(argumentsOf(js, "rune")?.[0] ?? expr`fromRune(${code})`), spec, true);
  if (verb === "q") return padded(text(expr`quoteRune(${code})`), spec, true);
  if (verb !== "U" || flags.includes("0")) return undefined;
  const shown = flags.includes("#") ? expr`showRune(${code})` : expr`showCodePoint(${code})`;
  return padded(text(shown), { ...spec, flags: flags.replaceAll("#", "") }, true);
}

function float({ js, type, constant }: Operand, spec: Spec): Piece | undefined {
  const { verb, precision } = spec;
  const isSingle = basicName(type) === "float32";
  const known = isSingle ? undefined : numberOf(constant);
  if (underlying(type).kind === "param" && "vg".includes(verb)) return undefined;
  if ("fF".includes(verb)) {
    const decimals = precision ?? 6;
    if (decimals > 99) return undefined;
    const places = numberLiteral(decimals);
    const isNative = known !== undefined && known.toFixed(decimals) === toFixed(known, decimals);
    return paddedNumber(
      text(isNative ? expr`${js}.toFixed(${places})` : expr`toFixed(${js}, ${places})`),
      spec,
    );
  }
  if ("vg".includes(verb) && precision === undefined) {
    if (known !== undefined && String(known) === showFloat(known))
      return paddedNumber({ js, kind: "plain" }, spec);
    return paddedNumber(text(isSingle ? expr`showFloat32(${js})` : expr`showFloat(${js})`), spec);
  }
  if (!"veEgG".includes(verb) || (isSingle && precision === undefined && verb === "G")) return undefined;
  const format = stringLiteral(verb === "v" ? "g" : verb);
  const digits = numberLiteral(precision ?? (verb === "G" ? -1 : 6));
  return paddedNumber(text(expr`formatFloat(${js}, ${format}, ${digits})`), spec);
}

function numberOf(constant: Constant | undefined): number | undefined {
  if (typeof constant === "bigint") return Number(constant);
  if (typeof constant !== "object") return undefined;
  const { numerator, denominator } = constant;
  const isExact = [numerator, denominator].every((part) => Number.isSafeInteger(Number(part)));
  return isExact ? Number(numerator) / Number(denominator) : undefined;
}

/** Point → `{${p.x} ${p.y}}` */
function smallStruct(call: LibraryCall, { js, type }: Operand, spec: Spec): Piece | undefined {
  const shape = underlying(type);
  const fields = shape.kind === "struct" ? shape.fields : [];
  const isSimple = fields.every((field) => field.type.kind === "basic" && field.name !== "_");
  if (!isSimple || fields.length === 0 || fields.length > MOST_FIELDS || !isRepeatable(js)) return undefined;
  if (defOf(type) && defOf(type)?.origin !== "snippet") return undefined;
  const hasNames = spec.verb === "v" && spec.flags.includes("+");
  const parts = fields.flatMap((field, i) => {
    const value = { js: member(js, call.facts.structs.property(field)), type: field.type, nullable: false };
    return [
      text((i > 0 ? " " : "") + (hasNames ? `${field.name}:` : "")),
      resolveOperand(call, value, spec, DEEPEST),
    ];
  });
  return parts.every((part) => part !== undefined)
    ? text(joined([text("{"), ...parts, text("}")]))
    : undefined;
}

/** []int → `[${xs.join(" ")}]`, map[string]int → showMap(m) */
function collection(call: LibraryCall, { js, type }: Operand, spec: Spec, depth: number): Piece | undefined {
  const under = underlying(type);
  if (under.kind !== "slice" && under.kind !== "array" && under.kind !== "map") return undefined;
  if (spec.widthValue || isUnknown(under.element)) return undefined;

  if (under.kind === "array" && basicName(under.element) === "uint8" && "sqxX".includes(spec.verb)) {
    return resolveOperand(
      call,
      { js, type: { kind: "slice", element: under.element }, nullable: false },
      spec,
    );
  }
  const name = new Name(...(depth === 0 ? ["item", "element"] : ["part", "inner"]));
  const nullable = /pointer|interface|param/.test(underlying(under.element).kind);
  const item: Operand = { js: identifier(name), type: under.element, nullable };
  const piece = resolveOperand(call, item, spec, depth + 1);
  if (!piece) return undefined;
  const printer = piece.js === item.js ? undefined : printerOf(name, item.js, piece);

  if (under.kind !== "map") {
    const items = printer ? expr`${js}.map(${printer})` : js;
    return text(joined([text("["), text(expr`${items}.join(" ")`), text("]")]));
  }
  const key: Operand = { js: identifier("key"), type: under.key, nullable: false };
  const isOrdered = isString(under.key) || isInteger(under.key);
  if (!isOrdered || resolveOperand(call, key, spec, DEEPEST)?.js !== key.js) return undefined;
  return text(printer ? expr`showMap(${js}, ${printer})` : expr`showMap(${js})`);
}

/** Helpers that take no second parameter, which `map` would fill with an index. */
const UNARY = /^(showFloat|showFloat32|showHex|showRune|showCodePoint|fromRune|fromBytes)$/;

function printerOf(name: Name, item: ts.Expression, piece: Piece): ts.Expression {
  const { js } = piece;
  if (js.type === "CallExpression" && js.arguments[0] === item && js.callee.type === "Identifier") {
    if (UNARY.test(js.callee.name)) return js.callee;
  }
  return expr`(${name}) => ${asString(piece)}`;
}
