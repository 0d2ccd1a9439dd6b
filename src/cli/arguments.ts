import { parseArgs } from "node:util";
import { STYLES, type Style } from "../translator/answer.ts";

export const HELP = `Usage: go2result [--style STYLE] [--json] [FILE...]

Translates Go, whole or a fragment, to TypeScript in which errors are Result values.
Prints the module, with notes on standard error. No file, or -, reads standard input.

Options:
  --style STYLE  safe-try       const v = yield* f();  with neverthrow (the default)
                 early-return   if (v.isErr()) return …;  with no package to install
                 question-mark  const v = f()?;  for reading: it is not TypeScript
  --json         print one line of JSON for each file, with its code, module and notes
  -h, --help     print this help
  -v, --version  print the version

Exit status: 0 if every file was translated, 1 if one was refused, 2 for wrong usage.
`;

export class UsageError extends Error {}

export interface Arguments {
  files: string[];
  style: Style;
  json: boolean;
  help: boolean;
  version: boolean;
}

const OPTIONS = {
  style: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readArguments(args: string[]): Arguments {
  // Not strict, so that the messages are ours and the same in every version of Node.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw new UsageError(`There is no option ${token.rawName}.`);
    if (token.name !== "style" && token.value !== undefined)
      throw new UsageError(`${token.rawName} takes no value.`);
  }
  const style = STYLES.find((name) => name === (values.style ?? "safe-try"));
  if (!style) {
    const problem = values.style === true ? "--style needs a value" : `There is no style "${values.style}"`;
    throw new UsageError(`${problem}. The styles are ${STYLES.join(", ")}.`);
  }
  if (positionals.filter((file) => file === "-").length > 1) {
    throw new UsageError("Standard input (-) can be read only once.");
  }
  return {
    files: positionals.length > 0 ? positionals : ["-"],
    style,
    json: values.json === true,
    help: values.help === true,
    version: values.version === true,
  };
}
