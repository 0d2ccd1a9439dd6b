import { Language, Parser } from "web-tree-sitter";
import { Refused } from "../refusal.ts";
import type { File } from "./ast.ts";
import { file } from "./declarations.ts";
import { type Bridged, bridgeGaps } from "./grammar-gaps.ts";
import { NotGo } from "./statements.ts";
import { copySyntax, nodeTypes } from "./syntax.ts";

export interface GoParser {
  /** For text that is known to be Go; throws `Refused` if it is not. */
  parse(text: string): File;
  /** Undefined if the text is not Go as it stands. `keepGoing` is called often, and may throw to give up. */
  tryParse(text: string, keepGoing?: () => void): File | undefined;
}

/** Each file as bytes, or as a URL to fetch. */
export interface Wasm {
  runtime: Uint8Array | string;
  grammar: Uint8Array | string;
}

export async function loadParser({ runtime, grammar }: Wasm): Promise<GoParser> {
  await Parser.init(typeof runtime === "string" ? { locateFile: () => runtime } : { wasmBinary: runtime });
  const language = await Language.load(grammar);
  const types = nodeTypes(language);
  const parser = new Parser().setLanguage(language);

  function attempt(source: string, { text, toSource }: Bridged, keepGoing?: () => void): File | undefined {
    const tree = parser.parse(text, null, { progressCallback: () => shouldStop(keepGoing) });
    if (!tree) {
      // Otherwise the next call would resume this text.
      parser.reset();
      keepGoing?.();
      return undefined;
    }
    const cursor = tree.walk();
    try {
      if (tree.rootNode.hasError) return undefined;
      const { root, comments } = copySyntax(cursor, types, source, toSource);
      return file(root, source, comments);
    } catch (error) {
      if (error instanceof NotGo) return undefined;
      throw error;
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  function tryParse(text: string, keepGoing?: () => void): File | undefined {
    keepGoing?.();
    const source = text.endsWith("\n") ? text : `${text}\n`;
    const plain = attempt(source, { text: source, toSource: (offset) => offset }, keepGoing);
    if (plain) return plain;
    const bridged = bridgeGaps(source, (type) => tryParse(`var _ ${type}`, keepGoing) !== undefined);
    return bridged && attempt(source, bridged, keepGoing);
  }

  function parse(text: string): File {
    const parsed = tryParse(text);
    if (!parsed) throw new Refused(`This is not valid Go: ${text.slice(0, 80)}`);
    return parsed;
  }

  return { parse, tryParse };
}

/** An exception must not unwind through WASM, so it is thrown again once the parser has stopped. */
function shouldStop(keepGoing?: () => void): boolean {
  try {
    keepGoing?.();
    return false;
  } catch {
    return true;
  }
}
