import type * as ts from "@babel/types";
import { expr } from "./template.ts";

export const stringLiteral = (value: string): ts.StringLiteral => ({ type: "StringLiteral", value });
export const booleanLiteral = (value: boolean): ts.Expression => ({ type: "BooleanLiteral", value });

/** `raw` keeps the author's spelling, such as `0xff`. */
export function numberLiteral(value: number, raw?: string): ts.Expression {
  if (value < 0) return expr`-${numberLiteral(-value)}`;
  if (!Number.isFinite(value)) return expr`Infinity`;
  return { type: "NumericLiteral", value, extra: { rawValue: value, raw: raw ?? String(value) } };
}

export function bigintLiteral(value: bigint, raw?: string): ts.Expression {
  if (value < 0n) return expr`-${bigintLiteral(-value)}`;
  return { type: "BigIntLiteral", value: raw ?? String(value) };
}

/** Text and values in a row: a plain string if there is only text, else a template string. */
export function concatenation(parts: readonly (string | ts.Expression)[]): ts.Expression {
  const texts = [""];
  const expressions: ts.Expression[] = [];
  const add = (part: string | ts.Expression): void => {
    if (typeof part === "string") texts[texts.length - 1] += part;
    else if (part.type === "StringLiteral") add(part.value);
    else if (part.type === "TemplateLiteral") {
      part.quasis.forEach((quasi, i) => {
        add(quasi.value.cooked ?? "");
        if (i < part.expressions.length) add(part.expressions[i] as ts.Expression);
      });
    } else {
      expressions.push(part);
      texts.push("");
    }
  };
  parts.forEach(add);
  if (expressions.length === 0) return stringLiteral(texts[0]);
  return { type: "TemplateLiteral", expressions, quasis: texts.map((text) => quasi(text, false)) };
}

/** A template string that keeps its line breaks, as a raw string in Go does. */
export function multilineString(text: string): ts.Expression {
  return { type: "TemplateLiteral", expressions: [], quasis: [quasi(text, true)] };
}

function quasi(cooked: string, keepLines: boolean): ts.TemplateElement {
  const escapeOne = (character: string): string => {
    if (keepLines && /[\n\t]/.test(character)) return character;
    if (/^[`\\$]/.test(character)) return `\\${character}`;
    const json = JSON.stringify(character).slice(1, -1);
    return json !== character ? json : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  };
  const raw = cooked.replace(/[`\\\p{Cc}\p{Cs}\u2028\u2029]|\$(?=\{)/gu, escapeOne);
  return { type: "TemplateElement", value: { raw, cooked }, tail: false };
}

export function objectLiteral(entries: readonly (readonly [string, ts.Expression])[]): ts.ObjectExpression {
  return { type: "ObjectExpression", properties: entries.map(([key, value]) => property(key, value)) };
}

export function property(key: string, value: ts.Expression): ts.ObjectProperty {
  const isName = /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(key);
  return {
    type: "ObjectProperty",
    key: isName ? { type: "Identifier", name: key } : stringLiteral(key),
    value,
    computed: false,
    shorthand: false,
  };
}
