import { err, ok, type Result } from "neverthrow";

export class Venue {
  mu = new Mutex();

  constructor(public seats: number) {}

  book(): Result<void, Error> {
    this.mu.lock();
    try {
      if (this.seats === 0) {
        return err(new Error("sold out"));
      }
      this.seats--;
      return ok();
    } finally {
      this.mu.unlock();
    }
  }
}

async function main(): Promise<void> {
  const venue = new Venue(12);
  const results = new Array<Error | null>(20).fill(null);
  const wg = new WaitGroup();
  for (const i of results.keys()) {
    wg.add(1);
    go(() => {
      try {
        results[i] = errorOf(venue.book());
      } finally {
        wg.done();
      }
    });
  }
  await wg.wait();

  let refused = 0;
  for (const error of results) {
    if (error !== null) {
      refused++;
    }
  }
  console.log("booked", results.length - refused, "refused", refused);
  console.log("latecomer:", messageOf(errorOf(venue.book())));
}
