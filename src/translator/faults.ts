/** Keeps a fault of ours from costing the other declarations, or from taking for ever. */
import type { Translation } from "./answer.ts";
import type { File, Stmt } from "./parse/ast.ts";
import { Refused } from "./refusal.ts";

/** Each search costs a translation for each halving, so only a few faults are looked for. */
const MOST_FAULTS = 4;

/** Less than the popover waits, so that the worker is free again when the popover gives up. */
const TIME_LIMIT_SECONDS = 25;
const STEPS_BETWEEN_LOOKS = 1024;

/** Gives a function to call for each step of work, which throws once the time limit has passed. */
export function startDeadline(now = Date.now): () => void {
  const deadline = now() + TIME_LIMIT_SECONDS * 1000;
  let steps = 0;
  return () => {
    if (++steps % STEPS_BETWEEN_LOOKS !== 0 || now() <= deadline) return;
    throw new Refused(
      `The translation passed the time limit of ${TIME_LIMIT_SECONDS} seconds. Translate a part of it.`,
    );
  };
}

export async function isolatingFaults(
  file: File,
  translate: (file: File) => Promise<Translation>,
): Promise<Translation> {
  const attempt = (body: Stmt[]): Promise<Translation | Error> =>
    translate({ ...file, body }).catch((error) => {
      if (error instanceof Refused) throw error;
      return error instanceof Error ? error : new Error(String(error));
    });
  const setAside = ({ start, end, line, endLine }: Stmt, fault?: string): Stmt => ({
    kind: "Bad",
    start,
    end,
    line,
    endLine,
    text: file.text.slice(start, end),
    fault,
  });

  const body = [...file.body];
  for (let faults = 0; ; faults++) {
    const outcome = await attempt(body);
    if (!(outcome instanceof Error)) return outcome;
    if (faults === MOST_FAULTS || body.length === 0) throw outcome;
    // The culprit ends the shortest beginning of the file that fails.
    let [passes, fails] = [0, body.length];
    while (fails - passes > 1) {
      const middle = (passes + fails) >> 1;
      if ((await attempt(body.slice(0, middle))) instanceof Error) fails = middle;
      else passes = middle;
    }
    body[passes] = setAside(body[passes], outcome.message.split("\n")[0]);
  }
}
