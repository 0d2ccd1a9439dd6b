import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { type GoParser, loadParser } from "../translator/parse/parser.ts";

let loading: Promise<GoParser> | undefined;

/** The one parser of this process. A failed load is tried again by the next call. */
export function nodeParser(): Promise<GoParser> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(): Promise<GoParser> {
  const [runtime, grammar] = await Promise.all([readWasm("web-tree-sitter"), readWasm("tree-sitter-go")]);
  return loadParser({ runtime, grammar });
}

/** The build puts the file beside the bundle. Run from source, it is still in its package. */
function readWasm(name: string): Promise<Uint8Array> {
  const built = new URL(`${name}.wasm`, import.meta.url);
  return readFile(existsSync(built) ? built : createRequire(import.meta.url).resolve(`${name}/${name}.wasm`));
}
