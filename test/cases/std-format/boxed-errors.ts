export const ErrDry = sentinel("dry");

export type Faults = Error[];

export const Faults = {
  error(f: Faults): string {
    return `${f.length} faults`;
  },

  unwrap(f: Faults): Error[] {
    return f;
  },
};

export type Status = number;

export const Status = {
  error(s: Status): string {
    return `status ${s}`;
  },

  is(s: Status, target: Error): boolean {
    return s === 204 && target === ErrDry;
  },
};

function main(): void {
  for (const error of [
    box([ErrDry], faultsType),
    box([box(500, statusType)], faultsType),
    box(204, statusType),
    box([box(204, statusType)], faultsType),
  ]) {
    console.log(
      `${error.message} (${typeOf(error).name}): ${errorIs(error, ErrDry)} ${errorIs(error, box(500, statusType))}`,
    );
  }
}
