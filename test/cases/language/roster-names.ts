export interface Error {
  code: number;
}
const className = trace("class", "algebra");

const console_ = trace("console", `${className}-screen`);

function trace(name: string, value: string): string {
  console.log("setting", name);
  return value;
}

function init(): void {
  console.log("init sees", console_);
}

export type Roster = Map<string, number>;

export const Roster = {
  rename(self: Roster, old: string, newValue: string): boolean {
    const seat = self.get(old);
    if (seat !== undefined) {
      self.set(newValue, seat);
      self.delete(old);
    }
    return seat !== undefined;
  },
};

function main(): void {
  const roster = new Map([
    ["Ana", 1],
    ["Bo", 2],
  ]);
  const ok = Roster.rename(roster, "Bo", "Beau");
  console.log(ok, Roster.rename(roster, "Cy", "Cyrus"), showMap(roster));

  const err: Error = { code: 404 };
  const remove = ["Ana"];
  console.log(`${className} {${err.code}} [${remove.join(" ")}]`);
}
