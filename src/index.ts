import { nodeParser } from "./cli/node-parser.ts";
import { type Answer, type Options, STYLES } from "./translator/answer.ts";
import { translateWith } from "./translator/translate.ts";

export type * from "./translator/answer.ts";
export { STYLES };

/** Translates Go, whole or a fragment, to TypeScript. Text that cannot be translated gives `ok: false`. */
export async function translate(source: string, options: Options = {}): Promise<Answer> {
  if (typeof source !== "string") throw new TypeError("translate() takes the Go source as a string.");
  const { style = "safe-try" } = options;
  if (!STYLES.includes(style)) {
    throw new TypeError(`There is no style "${style}". The styles are ${STYLES.join(", ")}.`);
  }
  return translateWith(await nodeParser(), source, { style });
}
