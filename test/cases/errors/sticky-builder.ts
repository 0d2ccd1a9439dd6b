import { ok, type Result, safeTry } from "neverthrow";

export class Query {
  parts: string[] = [];
  err: Error | null = null;

  from(table: string): Query {
    if (this.err === null && table === "") {
      this.err = new Error("table name is required");
    }
    this.parts.push(`FROM ${table}`);
    return this;
  }

  limit(n: number): Query {
    if (this.err !== null) {
      return this;
    }
    if (n < 1) {
      this.err = new Error(`limit ${n} is too small`);
      return this;
    }
    this.parts.push(`LIMIT ${n}`);
    return this;
  }

  build(): Result<string, Error> {
    return toResult(this.err).map(() => `SELECT * ${this.parts.join(" ")}`);
  }
}

function main(): void {
  const show = (table: string, limit: number): Result<void, Error> =>
    safeTry(function* () {
      const sql = yield* new Query().from(table).limit(limit).build();
      console.log(sql);
      return ok();
    });
  const results: (Error | null)[] = [
    errorOf(show("books", 10)),
    errorOf(show("books", 0)),
    errorOf(show("", -1)),
  ];
  console.log(`[${results.map((item) => messageOf(item)).join(" ")}]`);
}
