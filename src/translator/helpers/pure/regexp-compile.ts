import { err, ok, type Result } from "neverthrow";
import { panic } from "../core/panic.ts";
import { canBackquote, quote } from "./quote.ts";
import { withGoSource } from "./regexp-source.ts";
import { PatternReader } from "./regexp-syntax.ts";
import { PatternError } from "./regexp-tokens.ts";

export function compileRegExp(pattern: string): Result<RegExp, Error> {
  try {
    const { source, flags, names } = new PatternReader(pattern);
    return ok(Object.assign(withGoSource(new RegExp(source, flags), pattern), { names }));
  } catch (error) {
    if (error instanceof PatternError) return err(error);
    throw error;
  }
}

export function mustCompile(pattern: string): RegExp {
  const compiled = compileRegExp(pattern);
  if (compiled.isOk()) return compiled.value;
  const shown = canBackquote(pattern) ? `\`${pattern}\`` : quote(pattern);
  return panic(`regexp: Compile(${shown}): ${compiled.error.message}`);
}

export function matchPattern(pattern: string, text: string): Result<boolean, Error> {
  return compileRegExp(pattern).map((compiled) => compiled.test(text));
}
