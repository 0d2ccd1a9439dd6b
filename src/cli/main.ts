#!/usr/bin/env node
import { version } from "../../package.json";
import type { Answer, Style } from "../translator/answer.ts";
import { Refused } from "../translator/refusal.ts";
import { type Arguments, HELP, readArguments, UsageError } from "./arguments.ts";
import { readInput } from "./input.ts";

/** Resolves once the text is written, so that a slow reader holds back the work and nothing piles up. */
function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve) => stream.write(text, (error) => error || resolve()));
}

async function answerFor(file: string, style: Style): Promise<Answer> {
  try {
    const source = await readInput(file);
    // Loaded only now, so that help and mistakes in usage are answered at once.
    const { translate } = await import("../index.ts");
    return await translate(source, { style });
  } catch (error) {
    if (error instanceof Refused) return { ok: false, message: error.message };
    return { ok: false, message: `A fault in go2result stopped the translation: ${error}` };
  }
}

async function translateFiles({ files, style, json }: Arguments): Promise<void> {
  let gap = "";
  for (const file of files) {
    if (file === "-" && process.stdin.isTTY) {
      await write(process.stderr, "Type or paste Go, then press Ctrl-D (Ctrl-Z on Windows).\n");
    }
    const answer = await answerFor(file, style);
    const name = file === "-" ? "<stdin>" : file;
    if (!answer.ok) process.exitCode = 1;
    if (json) {
      await write(process.stdout, `${JSON.stringify({ file, ...answer })}\n`);
    } else if (answer.ok) {
      const heading = files.length > 1 ? `${gap}// ${name.replace(/[\r\n]/g, " ")}\n` : "";
      gap = "\n";
      await write(process.stdout, `${heading}${answer.module.trimEnd()}\n`);
      const notes = answer.notes.map(({ kind, line, message }) => `${name}:${line}: ${kind}: ${message}\n`);
      process.stderr.write(notes.join(""));
    } else {
      process.stderr.write(`${name}: ${answer.message}\n`);
    }
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`go2result: The output cannot be written: ${error.message}\n`);
  process.exit(1);
});
// With nowhere to put the notes, the module is still wanted.
process.stderr.on("error", () => {});

try {
  const options = readArguments(process.argv.slice(2));
  if (options.help) await write(process.stdout, HELP);
  else if (options.version) await write(process.stdout, `${version}\n`);
  else await translateFiles(options);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  process.stderr.write(`go2result: ${error.message}\nRun go2result --help for the usage.\n`);
  process.exitCode = 2;
}
