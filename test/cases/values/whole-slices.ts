export class Queue {
  constructor(public jobs: string[]) {}

  add(job: string): void {
    this.jobs = [...this.jobs, job];
  }
}

function main(): void {
  const pair = [80, 55];
  let longer = pair;
  longer = [...longer, 1];
  console.log(`[${pair.join(" ")}]`, `[${longer.join(" ")}]`);

  const flags = [true, false, true];
  let rest = flags;
  rest = rest.slice(1);
  console.log(`[${flags.join(" ")}]`, `[${rest.join(" ")}]`);

  // The loop sees only the jobs that were there at its start.
  const queue = new Queue(["build", "test"]);
  for (const job of queue.jobs) {
    queue.add(`re${job}`);
  }
  console.log(`[${queue.jobs.join(" ")}]`);

  const sums = [1, 1, 1, 1];
  for (const [i, value] of subslice(sums, 1, 3).entries()) {
    sums[i + 2] += value;
  }
  console.log(`[${sums.map(showFloat).join(" ")}]`);
}
