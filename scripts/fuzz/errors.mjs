/** Programs in which functions fail, check, wrap, defer and recover. */
const DECLARATIONS = [
  `var ErrEmpty§ = errors.New("empty")`,
  `var ErrBusy§ = errors.New("busy")`,
  `type CodeError§ struct {\ncode int\n}\n\nfunc (e *CodeError§) Error() string {\nreturn fmt.Sprintf("code %d", e.code)\n}`,
  `type Item§ struct {\nsize int\n}`,
  `func (item *Item§) grow(n int) (int, error) {\nitem.size += n\nif item.size%3 == 0 {\nreturn 0, ErrBusy§\n}\nreturn item.size, nil\n}`,
  `func half§(n int) (int, error) {\nif n%2 == 1 {\nreturn 0, ErrEmpty§\n}\nreturn n / 2, nil\n}`,
  `func verify§(n int) error {\nfmt.Println("verify", n)\nif n%3 == 2 {\nreturn &CodeError§{n}\n}\nreturn nil\n}`,
  `func label§(n int) (int, string, error) {\nif n%4 == 3 {\nreturn 0, "", fmt.Errorf("label %d: %w", n, ErrBusy§)\n}\nreturn n + 1, "x", nil\n}`,
  `func send§(n int) (int, error) {\nif n%5 > 2 {\nreturn 2, ErrBusy§\n}\nreturn n, nil\n}`,
  `func find§(n int) (*Item§, error) {\nif n%4 == 1 {\nreturn nil, errors.New("no item")\n}\nreturn &Item§{n}, nil\n}`,
  `func digits§(n int) (int, error) {\nreturn strconv.Atoi([]string{"7", "x", "12"}[n%3])\n}`,
  `func report§(n int, err error) {\nfmt.Println("report", n, err)\n}`,
];
const LEAVES = [
  { name: "half§", values: ["int"] },
  { name: "verify§", values: [] },
  { name: "label§", values: ["int", "string"] },
  { name: "send§", values: ["int"] },
  { name: "find§", values: ["*Item§"] },
  { name: "digits§", values: ["int"] },
  { name: "(&Item§{1}).grow", values: ["int"] },
];
const ZERO = { int: "0", string: `""`, "*Item§": "nil" };
const GOOD = { int: "total", string: `"done"`, "*Item§": "&Item§{total}" };
const RESULT_NAMES = { int: "count", string: "text", "*Item§": "item" };
const lines = (...parts) => parts.flat().filter(Boolean).join("\n");

class Body {
  /** `own` is the function being written: its `values`, whether it `fails`, and whether its results are `named`. */
  constructor(random, callees, own) {
    Object.assign(this, { random, callees, own });
  }

  print = (...parts) => `fmt.Println(${[`"${this.random.name("at")}"`, ...parts].join(", ")})`;
  argument = () => this.random.pick(["n", "n", "n+1", "n+2", "total", "total+n"]);

  newError(cause) {
    const made = ["ErrEmpty§", "&CodeError§{n}", `errors.New("${this.random.name("fault")}")`];
    const wrapped = [`fmt.Errorf("step %d: %w", n, ${cause})`, `fmt.Errorf("lost: %v", ${cause})`];
    return this.random.pick(cause ? [cause, cause, cause, cause, ...wrapped, ...wrapped, ...made] : made);
  }

  leave(error, isGood = error === "nil") {
    const values = this.own.values.map((type) => (isGood ? GOOD : ZERO)[type]);
    return `return ${[...values, ...(this.own.fails ? [error] : [])].join(", ")}`.trim();
  }

  handler(error, scope, values = []) {
    const { random, own } = this;
    const fail = () =>
      own.fails ? this.leave(this.newError(error)) : lines(this.print(error), this.leave("nil"));
    const number = values.find((one) => one.type === "int")?.name;
    const sorted = (test, ...shown) =>
      lines(`if ${test} {`, this.print(...shown), this.leave("nil"), "}", fail());
    if (random.chance(45)) return fail();
    return random.oneOf(
      () => this.print(error),
      () => lines(this.print(`${error}.Error()`), fail()),
      () => this.leave("nil"),
      () => sorted(random.pick([`errors.Is(${error}, ErrBusy§)`, `${error} == ErrEmpty§`])),
      () => {
        const target = random.name("coded");
        return lines(
          `var ${target} *CodeError§`,
          sorted(`errors.As(${error}, &${target})`, `${target}.code`),
        );
      },
      () => sorted(`coded, ok := ${error}.(*CodeError§); ok`, "coded.code"),
      own.fails && (() => this.leave(error, true)),
      own.named &&
        scope.isTop &&
        (() => lines(`err = ${this.newError(error)}`.replace(/^err = err$/, ""), "return")),
      number && (() => `${number} = 7`),
      number && (() => lines(this.print(number), fail())),
      scope.inLoop && (() => lines(this.print(error), random.pick(["continue", "break"]))),
      scope.inLoop && (() => "continue"),
      random.chance(25) && (() => random.pick([`panic(${error})`, `panic(${error})`, `log.Fatal(${error})`])),
      scope.depth > 0 && (() => lines(this.block(scope), this.print(error))),
    );
  }

  use = (values) =>
    values.map(
      ({ name, type }) => `total += ${{ int: name, string: `len(${name})` }[type] ?? `${name}.size`}`,
    );

  /** A pointer is nil after a failure that was handled without leaving. */
  safeUse = (values, handler) =>
    values.flatMap((value) =>
      value.type.startsWith("*") && !/^(return|panic|continue)[^\n]*$/.test(handler)
        ? [`if ${value.name} != nil {`, ...this.use([value]), "}"]
        : this.use([value]),
    );

  check(scope) {
    const { random } = this;
    const callee = random.pick(this.callees);
    const call = `${callee.name}(${this.argument()})`;
    const values = callee.values.map((type) => ({ type, name: random.name("v") }));
    const error = random.chance(80) ? "err" : random.name("problem");
    const targets = [...values.map(({ name }) => name), error].join(", ");
    const blanks = [...values.map(() => "_"), error].join(", ");
    const handle = (given = values) => this.handler(error, scope, given);
    const define = () => {
      const isNew = values.length > 0 || !scope.declared.has(error);
      scope.declared.add(error);
      scope.visible.add(error);
      return `${targets} ${isNew ? ":=" : "="} ${call}`;
    };
    const guarded = (start, test = `${error} != nil`) => {
      const handler = handle();
      return lines(
        start,
        `if ${test} {`,
        handler,
        "}",
        this.safeUse(values, test.includes("&&") ? "" : handler),
      );
    };
    const inner = { ...scope, isTop: false };
    const maybe = this.safeUse(values, "");
    if (random.chance(35)) return guarded(define());
    return random.oneOf(
      () => lines(`if ${blanks} := ${call}; ${error} != nil {`, this.handler(error, inner), "}"),
      () =>
        lines(
          `if ${targets} := ${call}; ${error} != nil {`,
          this.handler(error, inner, values),
          "} else {",
          this.use(values),
          "}",
        ),
      () => lines(`if ${targets} := ${call}; ${error} == nil {`, this.use(values), this.print("total"), "}"),
      () => lines(define(), `if ${error} == nil {`, this.use(values), "} else {", handle(), "}"),
      () => lines(define(), `if ${error} == nil {`, this.use(values), this.leave("nil"), "}"),
      () => guarded(lines(define(), random.pick([this.print("total"), "total++", lines(maybe)]))),
      () =>
        guarded(define(), `${error} != nil && ${random.pick(["n > 1", `!errors.Is(${error}, ErrBusy§)`])}`),
      () =>
        lines(
          define(),
          `if ${error} != nil || n == 4 {`,
          this.print(error),
          this.leave(error, false),
          "}",
          maybe,
        ),
      () =>
        lines(
          define(),
          "switch {",
          `case errors.Is(${error}, ErrEmpty§):`,
          this.print(),
          `case ${error} != nil:`,
          handle(),
          "default:",
          this.use(values),
          "}",
        ),
      () =>
        lines(
          define(),
          `switch ${error} {`,
          "case nil:",
          this.use(values),
          "case ErrBusy§:",
          this.print(),
          "default:",
          handle(),
          "}",
        ),
      () => lines(define(), this.print(error), maybe),
      () => lines(define(), `if ${error} != nil {`, `${targets} = ${callee.name}(n + 3)`, "}", guarded("")),
      () =>
        lines(
          define(),
          `for try := 0; ${error} != nil && try < 2; try++ {`,
          `${targets} = ${callee.name}(n + try)`,
          "}",
          guarded(""),
        ),
      scope.visible.has(error) &&
        (() =>
          guarded(
            lines(
              values.map(({ name, type }) => `var ${name} ${type}`),
              `${targets} = ${call}`,
            ),
          )),
      scope.visible.has(error) && (() => lines(`if ${blanks} = ${call}; ${error} != nil {`, handle([]), "}")),
      values.length > 0 && (() => lines(`${targets.replace(/\w+$/, "_")} := ${call}`, maybe)),
      values.length === 0 && (() => random.pick([call, `_ = ${call}`, this.print(call)])),
      `${callee.values}` === "int" && (() => `report§(${call})`),
      this.own.fails &&
        `${callee.values}` === `${this.own.values}` &&
        (() => lines("if n > 2 {", `return ${call}`, "}")),
    );
  }

  deferred(scope) {
    const { random, own } = this;
    const later = (...body) => lines("defer func() {", ...body, "}()");
    const setsError = own.named && scope.isTop;
    return random.oneOf(
      () => `defer ${this.print("total")}`,
      () => later(this.print("total")),
      () => `defer verify§(${this.argument()})`,
      () =>
        later(
          "if r := recover(); r != nil {",
          this.print("r"),
          setsError && `err = fmt.Errorf("recovered: %v", r)`,
          "}",
        ),
      scope.visible.has("err") && (() => later("if err != nil {", this.print("err"), "}")),
      setsError &&
        (() =>
          later("if err != nil {", `err = ${random.pick([`fmt.Errorf("in defer: %w", err)`, "nil"])}`, "}")),
      setsError && (() => later("if closeErr := verify§(total); err == nil {", "err = closeErr", "}")),
      setsError && (() => later("err = errors.Join(err, verify§(n))")),
      own.named && own.values[0] === "int" && (() => later("count += 100")),
    );
  }

  statement(scope) {
    const { random } = this;
    if (random.chance(60)) return this.check(scope);
    const nests = scope.depth > 0;
    return random.oneOf(
      () => this.deferred(scope),
      () => this.deferred(scope),
      () => lines(`if n == ${random.below(6)} {`, this.leave(this.newError(), false), "}"),
      random.chance(20) && (() => lines(`if n == ${random.between(3, 7)} {`, `panic("too large")`, "}")),
      this.own.named && this.own.values[0] === "int" && (() => "count = total + 1"),
      scope.visible.has("err") && (() => this.print("err")),
      nests && (() => lines("if n%2 == 0 {", this.block(scope), "}")),
      nests && (() => lines("for range 2 {", "n++", this.block({ ...scope, inLoop: true }), "}")),
      nests &&
        (() => {
          const own = { name: random.name("local"), values: random.pick([[], ["int"]]), fails: true };
          const closure = functionText(random, this.callees, own, 0);
          const caller = new Body(random, [own], this.own);
          return lines(`${own.name} := func${closure}`, caller.check(scope));
        }),
    );
  }

  block(outer) {
    const scope = {
      ...outer,
      depth: outer.depth - 1,
      isTop: false,
      declared: new Set(),
      visible: new Set(outer.visible),
    };
    return lines(this.random.times(1, 2, () => this.statement(scope)));
  }
}

/** A function from its parameters on. */
function functionText(random, callees, own, depth) {
  const body = new Body(random, callees, own);
  const known = own.named ? ["err"] : [];
  const scope = { depth, isTop: true, declared: new Set(known), visible: new Set(known) };
  const types = [...own.values, ...(own.fails ? ["error"] : [])];
  const results = types.map((type) => (own.named ? `${RESULT_NAMES[type] ?? "err"} ${type}` : type));
  const statements = random.times(1, 2 + depth, () => body.statement(scope));
  const endings = [
    body.leave("nil"),
    body.leave("nil"),
    own.named && "return",
    scope.visible.has("err") && body.leave("err", true),
  ];
  return lines(
    `(n int) (${results.join(", ")}) {`,
    "total := n",
    statements,
    body.print("total"),
    random.pick(endings.filter(Boolean)),
    "}",
  );
}

export function errorProgram(random) {
  let callees = random.times(2, 3, () => random.pick(LEAVES));
  const functions = random.times(1, 2, () => {
    const values = random.pick([[], ["int"], ["int"], ["int", "string"], ["*Item§"]]);
    const own = { name: `${random.name("step")}§`, values, fails: true, named: random.chance(35) };
    const text = `func ${own.name}${functionText(random, callees, own, 1)}`;
    callees = [...callees, own, own];
    return text;
  });
  const { name, values } = callees.at(-1);
  const names = values.map((_, i) => `v${i}`);
  const shown = names.map((one, i) => (values[i].startsWith("*") ? `${one} != nil` : one));
  const attempt = lines(
    "func attempt§(n int) {",
    random.chance(30) && `defer func() {\nfmt.Println("end", recover())\n}()`,
    `${[...names, "err"].join(", ")} := ${name}(n)`,
    random.chance(75)
      ? [
          `if err != nil {\nfmt.Println(err, errors.Is(err, ErrBusy§))\nreturn\n}`,
          `fmt.Println(${shown.join(", ")})`,
        ]
      : `fmt.Println(${[...shown, "err"].join(", ")})`,
    "}",
  );
  const main = "func main§() {\nfor n := range 6 {\nattempt§(n)\n}\n}";
  return { code: [...functions, attempt, main].join("\n\n"), optional: DECLARATIONS };
}
