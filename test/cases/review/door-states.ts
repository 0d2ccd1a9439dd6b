export type State = number;

export const State = {
  toString(s: State): string {
    return ["closed", "open", "locked"][s];
  },
};

export const Closed = 0;
export const Open = 1;
export const Locked = 2;

export type Event = string;

export const Push = "push";
export const Turn = "turn";

export class Door {
  state: State = 0;
  log: State[] = [];

  fire(e: Event): boolean {
    const next = (table.get(this.state) ?? new Map<Event, State>()).get(e);
    if (next !== undefined) {
      this.state = next;
      this.log.push(next);
    }
    return next !== undefined;
  }
}

const table = new Map<State, Map<Event, State>>([
  [
    Closed,
    new Map<Event, State>([
      [Push, Open],
      [Turn, Locked],
    ]),
  ],
  [Open, new Map<Event, State>([[Push, Closed]])],
  [Locked, new Map<Event, State>([[Turn, Closed]])],
]);

function main(): void {
  const d = new Door();
  if (d.state === Closed) {
    d.fire(Push);
    if ((d.state as State) === Open) {
      console.log("opened");
    }
  }
  d.state = Locked;
  d.fire(Turn);
  switch (d.state) {
    case Closed:
      console.log("closed again");
      break;
    case Locked:
      console.log("stuck");
      break;
  }
  let s: State = Closed;
  const step = () => {
    s = (s + 1) % 3;
  };
  step();
  if (s === Open) {
    console.log("stepped", State.toString(s));
  }
  console.log(
    d.fire("kick"),
    `[${d.log.map((item) => State.toString(item)).join(" ")}]`,
  );
  console.log(
    `${State.toString(s)} ${s} ${State.toString(s)} ${quote(Push)} ${showFields(d, doorType)}`,
  );
}
