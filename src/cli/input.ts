import { createReadStream, fstatSync } from "node:fs";
import { Refused } from "../translator/refusal.ts";
import { MAX_SOURCE_BYTES, TOO_LARGE } from "../translator/repair/limits.ts";
import { decode } from "./decode.ts";

/** UTF-16 takes up to twice the room, and its mark. The exact limit is checked on the decoded text. */
const MAX_FILE_BYTES = 2 * MAX_SOURCE_BYTES + 2;

const PROBLEMS: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a directory. Name the Go files in it, as in folder/*.go.",
  EACCES: "Permission to read the file was denied.",
};

/** Reads a file, or standard input for `-`. Throws `Refused` if it cannot be read as text. */
export async function readInput(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // Node would read a directory on standard input as empty.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Refused(PROBLEMS.EISDIR);
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) throw new Refused(TOO_LARGE);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof Refused) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Refused(PROBLEMS[code] ?? `The file cannot be read: ${message}`);
  }
  return decode(Buffer.concat(chunks));
}
