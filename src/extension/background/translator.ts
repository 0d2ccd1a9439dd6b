import type { Style } from "../../translator/answer.ts";
import { type GoParser, loadParser } from "../../translator/parse/parser.ts";
import { translateWith } from "../../translator/translate.ts";
import type { Failure, Outcome } from "../presentation.ts";
import { present } from "./present.ts";

let loading: Promise<GoParser> | undefined;

async function readGrammarFile(name: string): Promise<Uint8Array> {
  const response = await fetch(`/grammars/${name}.wasm`);
  return new Uint8Array(await response.arrayBuffer());
}

async function loadBundledParser(): Promise<GoParser> {
  const [runtime, grammar] = await Promise.all([
    readGrammarFile("web-tree-sitter"),
    readGrammarFile("tree-sitter-go"),
  ]);
  return loadParser({ runtime, grammar });
}

/** After any fault the parser is in doubt, so the next request loads a new one. */
function fault(what: string, error: unknown): Failure {
  loading = undefined;
  const cause = error instanceof Error ? error.message : String(error);
  return { ok: false, canRetry: true, message: `${what}: ${cause}` };
}

export async function translateForDisplay(source: string, style: Style): Promise<Outcome> {
  let parser: GoParser;
  try {
    loading ??= loadBundledParser();
    parser = await loading;
  } catch (error) {
    return fault("The Go parser did not load", error);
  }
  try {
    const answer = await translateWith(parser, source, { style });
    return answer.ok ? present(source, style, answer) : { ...answer, canRetry: false };
  } catch (error) {
    return fault("The translator failed", error);
  }
}
