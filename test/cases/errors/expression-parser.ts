import { err, ok, type Result, safeTry } from "neverthrow";

class Parser {
  pos = 0;

  constructor(public tokens: string[]) {}

  peek(): string | undefined {
    if (this.pos >= this.tokens.length) {
      return undefined;
    }
    return this.tokens[this.pos];
  }

  number(): Result<number, Error> {
    const p = this;
    return safeTry(function* () {
      const tok = p.peek();
      if (tok === undefined) {
        return err(new Error("unexpected end"));
      }
      p.pos++;
      if (tok === "(") {
        const v = yield* p.sum();
        const next = p.peek() ?? "";
        if (next !== ")") {
          return err(new Error(`want ), got ${quote(next)}`));
        }
        p.pos++;
        return ok(v);
      }
      return parseNumber(tok);
    });
  }

  sum(): Result<number, Error> {
    const p = this;
    return safeTry(function* () {
      let left = yield* p.number();
      while (true) {
        const op = p.peek();
        if (op === undefined || op === ")") {
          return ok(left);
        }
        p.pos++;
        const right = yield* p.number().mapErr(context(`after ${op}`));
        switch (op) {
          case "+":
            left += right;
            break;
          case "/":
            if (right === 0) {
              return err(new Error("division by zero"));
            }
            left /= right;
            break;
          default:
            return err(new Error(`operator ${op}`));
        }
      }
    });
  }
}

export interface Config {
  port: number;
  debug: boolean;
}

function load(env: Map<string, string>): Result<Config, Error> {
  return safeTry(function* () {
    const cfg: Config = { port: 0, debug: false };
    const result = atoi(env.get("port") ?? "");
    cfg.port = result.unwrapOr(0);
    yield* result.mapErr(context("port"));
    const v = env.get("debug");
    if (v !== undefined) {
      const result = parseBool(v);
      cfg.debug = result.unwrapOr(false);
      if (result.isErr()) {
        return partial(cfg, result.error);
      }
    }
    return ok(cfg);
  });
}

function first(texts: string[]): Result<number, Error> {
  let error: Error | null = null;
  for (const t of texts) {
    let n: number;
    [n, error] = toPair(atoi(t), 0);
    if (error !== null) {
      continue;
    }
    return ok(n);
  }
  return toResult(error, 0);
}

function two(a: string, b: string): Result<number, Error> {
  const x = atoi(a);
  const y = atoi(b);
  if (x.isErr() || y.isErr()) {
    return toResult(joinErrors(errorOf(x), errorOf(y)), 0);
  }
  return ok(x.value + y.value);
}

function run(): number {
  let code = 0;
  try {
    for (const text of ["1 + ( 2 / 4 )", "1 / 0", "( 1", "1 + x"]) {
      const p = new Parser(splitFields(text));
      const v = p.sum();
      if (v.isErr()) {
        console.log("error:", v.error.message);
        code = 3;
      } else if (v.value > 1) {
        console.log("big", showFloat(v.value));
      } else {
        console.log(showFloat(v.value));
      }
    }
    return code;
  } finally {
    console.log("bye");
  }
}

function main(): void {
  let [cfg, error] = toPair(
    load(
      new Map([
        ["port", "80"],
        ["debug", "maybe"],
      ]),
    ),
    { port: 0, debug: false } as Config,
  );
  console.log(`{Port:${cfg.port} Debug:${cfg.debug}} ${messageOf(error)}`);
  [cfg, error] = toPair(load(new Map<string, string>()), {
    port: 0,
    debug: false,
  } as Config);
  if (error !== null) {
    const ne = findError(error, NumError);
    if (ne !== undefined) {
      console.log(`${ne.func} ${ne.num} ${ne.err === ErrSyntax}`);
    }
  }
  const nResult = first(["a", "4"]);
  let n = nResult.unwrapOr(0);
  if (nResult.isOk()) {
    console.log(n, cfg.port);
  }
  [n, error] = toPair(first([]), 0);
  console.log(n, messageOf(error));
  const result = two("p", "q");
  if (result.isErr()) {
    console.log(result.error.message);
  }
  process.exit(run());
}

// explains, line 129: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.