function swap(a: Ref<number>, b: Ref<number>): void {
  [a.value, b.value] = [b.value, a.value];
}

function ticketMachine(start: number): [next: () => number, reset: () => void] {
  let current = start;
  const next = () => {
    current++;
    return current;
  };
  const reset = () => {
    current = start;
  };
  return [next, reset];
}

function main(): void {
  const home = { value: 1 };
  const away = { value: 4 };
  swap(home, away);
  const leader = home;
  leader.value += 10;
  console.log(home.value, away.value);

  const [next, reset] = ticketMachine(100);
  const [other] = ticketMachine(500);
  console.log(next(), next(), other());
  reset();
  console.log(next(), other());

  const level = 1;
  if (home.value > away.value) {
    const level2 = level + 1;
    console.log("bonus level", level2);
  }
  console.log("level", level);

  let limit: Ref<number> | null = null;
  console.log("unlimited:", limit === null);
  limit = { value: 0 };
  limit.value++;
  console.log("limit:", limit.value);
}
