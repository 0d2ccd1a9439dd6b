/** Turns fmt's arguments into strings at translation time, leaving to the run-time formatter only what needs it. */
import type * as ts from "@babel/types";
import { pointee } from "../../check/members.ts";
import {
  defaulted,
  isInteger,
  isInterface,
  isString,
  isUnknown,
  typeName,
  underlying,
} from "../../check/predicates.ts";
import { hasEffects } from "../../check/syntax.ts";
import type { Type } from "../../check/types.ts";
import { type FormatDirective, parseFormat } from "../../helpers/format/directives.ts";
import { stringLiteral } from "../../tree/literals.ts";
import { argumentsOf, isRepeatable } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall } from "../table.ts";
import { resolveOperand } from "./operands.ts";
import { laterOperandChangesEarlier } from "./order.ts";
import type { Spec } from "./padding.ts";
import { joined, type Piece, spaced, text } from "./pieces.ts";

const PLAIN: Spec = { verb: "v", flags: "" };

/** fmt.Sprintf("%d left", n) → `${n} left` */
export function formatString(call: LibraryCall, format: Argument, args: Argument[]): ts.Expression {
  return joined(formatPieces(call, format, args));
}

/** What Println prints, without the line break. */
export function printedLine(call: LibraryCall, args: Argument[]): ts.Expression {
  return joined(spaced(lineOperands(call, args)));
}

/** The arguments as a helper's variadic parameter takes them. */
export function describedArguments(call: LibraryCall, args: Argument[]): ts.Node[] {
  return args.map((arg, i) =>
    call.spread && i === args.length - 1 ? { type: "SpreadElement", argument: arg.js() } : arg.described(),
  );
}

function atRunTime(call: LibraryCall, helper: string, args: Argument[]): Piece {
  if (declaresFormatter(call)) call.note("differs", "A value's own Format method is not called here.");
  return text(expr`${helper}(...${describedArguments(call, args)})`);
}

export function lineOperands(call: LibraryCall, args: Argument[]): Piece[] {
  if (call.spread || laterOperandChangesEarlier(call, args)) return [atRunTime(call, "showAll", args)];
  return args.map((arg) => {
    const piece = operandPiece(call, arg, PLAIN);
    const showsSign = isInteger(arg.type) && arg.node && call.facts.mayBeNegativeZero(arg.node);
    const kind = piece.kind === "plain" && showsSign ? "coerced" : piece.kind;
    return { ...piece, kind, isNumeric: isNumeric(call, arg.type) };
  });
}

function isNumeric(call: LibraryCall, type: Type, depth = 0): boolean {
  const shape = underlying(type);
  if (depth > 3 || ["String", "Error", "Format"].some((name) => call.hasMethod(type, name))) return false;
  const parts = shape.kind === "struct" ? shape.fields.map((field) => field.type) : [];
  if ("element" in shape) parts.push(shape.element, ...("key" in shape ? [shape.key] : []));
  if (shape.kind === "basic") return shape.name !== "string";
  return parts.length > 0 && parts.every((part) => isNumeric(call, part, depth + 1));
}

/** Print puts a space between two operands of which neither is a string. */
export function printPieces(call: LibraryCall, args: Argument[]): Piece[] {
  const isOpen = ({ type }: Argument): boolean =>
    (isInterface(type) && !call.hasMethod(type, "Error")) || underlying(type).kind === "param";
  const gaps = args.slice(1).map((arg, i) => [args[i], arg].filter(({ type }) => !isString(type)));
  const hasOpenGap = gaps.some((sides) => sides.length === 2 && sides.some(isOpen));
  if (call.spread || hasOpenGap || laterOperandChangesEarlier(call, args)) {
    return [atRunTime(call, "sprint", args)];
  }
  return args.flatMap((arg, i) => [
    ...(gaps[i - 1]?.length === 2 ? [text(" ")] : []),
    operandPiece(call, arg, PLAIN),
  ]);
}

export function formatPieces(call: LibraryCall, format: Argument, args: Argument[]): Piece[] {
  const parts = constantFormat(call, format, args);
  if (parts) return parts.map((part) => partPiece(call, part, args));

  // A final line break is kept apart, so that the line can still be a console.log.
  const source = format.constant;
  const operands = describedArguments(call, args);
  if (typeof source === "string" && !call.spread && /(^|[^%])\n$/.test(source)) {
    const whole = parseFormat(source, args.length);
    const last = whole.parts.at(-1);
    if (whole.used === args.length && typeof last === "string") {
      return [text(expr`sprintf(${stringLiteral(source.slice(0, -1))}, ...${operands})`), text("\n")];
    }
  }
  return [text(expr`sprintf(${format.js()}, ...${operands})`)];
}

export type FormatPart = string | FormatDirective;

/** The parts of a format, if they can be printed one by one with each argument still evaluated once, in order. */
export function constantFormat(
  call: LibraryCall,
  format: Argument,
  args: Argument[],
): FormatPart[] | undefined {
  if (typeof format.constant !== "string" || call.spread) return undefined;
  const { parts, used } = parseFormat(format.constant, args.length);
  if (used < args.length || laterOperandChangesEarlier(call, args)) return undefined;
  const directives = parts.filter((part) => typeof part !== "string");
  const isWhole = ({ widthArgument: width, precisionArgument, argument }: FormatDirective): boolean =>
    precisionArgument === undefined &&
    (width === undefined || (argument !== undefined && isInteger(args[width].type)));
  if (!directives.every(isWhole)) return undefined;

  const order = directives.flatMap((directive) =>
    [directive.argument ?? [], directive.widthArgument ?? []].flat(),
  );
  const isInOrder = order.length === args.length && order.every((position, i) => position === i);
  return isInOrder || args.every((arg) => isRepeatable(arg.raw())) ? parts : undefined;
}

export function partPiece(call: LibraryCall, part: FormatPart, args: Argument[]): Piece {
  if (typeof part === "string") return text(part);
  if (part.argument === undefined) return text(part.text ?? "");
  const widthValue = part.widthArgument === undefined ? undefined : args[part.widthArgument].raw();
  return operandPiece(call, args[part.argument], { ...part, widthValue });
}

function operandPiece(call: LibraryCall, arg: Argument, spec: Spec): Piece {
  const { verb, flags, width, widthValue, precision } = spec;
  const type = defaulted(arg.type);
  const isBare = !width && !widthValue && precision === undefined;
  if (verb === "T" && isBare) {
    const isInert = isRepeatable(arg.raw()) || (arg.node && !hasEffects(call.facts.program, arg.node));
    if (isStatic(type) && isInert) return text(typeName(type));
    return text(expr`typeOf(${arg.described()}).name`);
  }
  if (type.kind === "nil" && verb === "v" && isBare) return text("<nil>");

  // Generic code that is given a way to box its values has type arguments that print otherwise.
  const hasMethod = ["String", "Error"].some((name) => call.hasMethod(type, name));
  const isOpen = type.kind === "param" && !hasMethod && arg.described() !== arg.raw();
  const resolved =
    !isOpen &&
    resolveOperand(call, { js: arg.raw(), type, nullable: arg.nullable, constant: arg.constant }, spec);
  if (resolved) return resolved;
  if (verb === "v" && isBare && (flags === "" || flags === "+") && !declaresFormatter(call)) {
    return text(expr`${flags ? "showFields" : "show"}(...${valueAndType(arg)})`);
  }
  const directive = `%${flags}${widthValue ? "*" : (width ?? "")}${precision === undefined ? "" : `.${precision}`}${verb}`;
  return text(
    expr`sprintf(${stringLiteral(directive)}, ...${widthValue ? [widthValue] : []}, ${arg.described()})`,
  );
}

/** `show` knows nothing of Format methods, which keeps it small. */
function declaresFormatter({ facts }: LibraryCall): boolean {
  return facts.program.routines.some(
    ({ symbol, receiver, type }) =>
      receiver && symbol?.name === "Format" && type.params.length === 2 && type.results.length === 0,
  );
}

/** `f(box(x, T))` → `f(x, T)`, for helpers that take a value's type after it. */
export function valueAndType(arg: Argument): ts.Node[] {
  if (isUnknown(pointee(arg.type))) return [arg.raw()];
  const js = arg.described();
  return argumentsOf(js, "box") ?? [js];
}

/** Whether the type that a value has at run time is the one that is written. */
function isStatic(type: Type): boolean {
  const isOpen = (part: Type): boolean => {
    if (part.kind === "param" || isUnknown(part)) return true;
    if (part.kind === "named") return part.args.some(isOpen);
    if (part.kind === "func") return [...part.params, ...part.results].some(isOpen);
    if (part.kind === "struct") return part.fields.some((field) => isOpen(field.type));
    return ("element" in part && isOpen(part.element)) || ("key" in part && isOpen(part.key));
  };
  return !isInterface(type) && !isOpen(type);
}
