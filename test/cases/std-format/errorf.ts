import { err, ok, type Result } from "neverthrow";

export const ErrLocked = sentinel("locked");
export const ErrWorn = sentinel("worn");

export type Jam = number;

export const Jam = {
  error(j: Jam): string {
    return `jam at ${j}`;
  },
};

function turn(times: number): Result<void, typeof ErrWorn> {
  if (times > 2) {
    return err(ErrWorn);
  }
  return ok();
}

function main(): void {
  const wrapped = new Error(`door 3: ${ErrLocked.message}`, {
    cause: ErrLocked,
  });
  const flat = new Error(`door ${quote("back")}: ${ErrLocked.message}`);
  const both = new AggregateError(
    [ErrLocked, ErrWorn],
    `${ErrLocked.message} and ${ErrWorn.message}`,
  );
  console.log(`${wrapped.message} ${errorIs(wrapped, ErrLocked)}`);
  console.log(`${flat.message} ${errorIs(flat, ErrLocked)}`);
  console.log(
    `${both.message} ${errorIs(both, ErrWorn)} ${messageOf(unwrapError(both))}`,
  );
  console.log(
    `${wrapError("key (", errorOf(turn(3)), ")").message} ${wrapError("key: ", errorOf(turn(1))).message}`,
  );

  const jammed = wrapError("hinge: ", box(4, jamType));
  const jam = unbox<Jam | undefined>(
    errorChain(jammed).find((link) => isBoxOf(link, jamType)),
  );
  if (jam !== undefined) {
    console.log(`${Jam.error(jam)}, ${jam}, ${quote(jammed.message)}`);
  }
}
