import { ok, type Result, safeTry } from "neverthrow";

export function chain(...steps: Step[]): Step {
  return (job: Job): Result<void, Error> =>
    safeTry<void, Error>(function* () {
      for (const step of steps) {
        yield* step(job);
      }
      return ok();
    });
}

function first(lookup: Lookup): string {
  lookup = (): Result<number[], Error> => ok([]);
  const data = must(lookup());
  return fromBytes(data);
}

// assumed, line 1: Not in the snippet, so declared from how they are used: Step, Job, Lookup.