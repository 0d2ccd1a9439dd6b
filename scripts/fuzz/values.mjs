/** Programs that copy, share and change structs, arrays, slices, maps and what pointers point at. */
const POINT = "Point§";
const SHAPE = "Shape§";
const DECLARATIONS = [
  `type Point§ struct {\nx, y int\n}`,
  `type Shape§ struct {\norigin Point§\nsides [2]int\ntags []int\n}`,
  `func (p *Point§) shift(by int) {\np.x += by\n}`,
  `func (p Point§) moved(by int) Point§ {\np.y += by\nreturn p\n}`,
  `func (p Point§) sum() int {\nreturn p.x + p.y\n}`,
];
const FIELDS = {
  [POINT]: { x: "int", y: "int" },
  [SHAPE]: { origin: POINT, sides: "[2]int", tags: "[]int" },
};
const THEMES = [
  [POINT, `*${POINT}`],
  [POINT, SHAPE, `*${SHAPE}`],
  [POINT, `[]${POINT}`, `*${POINT}`],
  [POINT, `[2]${POINT}`, "[2]int"],
  [POINT, `map[int]${POINT}`, `map[${POINT}]int`, "any"],
  ["[]int"],
  ["[]int", "[2]int", "*int"],
  ["[]int", "[][]int", "map[int][]int"],
  ["[]int", SHAPE],
  ["[2]int", "[2][2]int", "*[2]int", "[][2]int"],
  ["int", "*int", POINT],
];
const lines = (...parts) => parts.flat().filter(Boolean).join("\n");
const elementOf = (type) => /^(?:\[\d?\]|map\[.*?\])(.*)/.exec(type)?.[1];
const keyOf = (type) => /^map\[(.*?)\]/.exec(type)?.[1];
const isSlice = (type) => type.startsWith("[]");
const isComparable = (type) => !/\[\]|map|^Shape/.test(type);

/** A place has its text, its type, the conditions under which it exists, and whether it has an address. */
class Scene {
  constructor(random, types, functions, variables) {
    Object.assign(this, { random, types, functions, variables, guards: undefined });
  }

  number = () => `${this.random.between(1, 99)}`;

  partsOf(place) {
    const { text, type, guards, fixed } = place;
    const part = (path, inner, more) =>
      this.partsOf({ ...place, text: path, type: inner, fixed: fixed && "part", ...more });
    const index = this.random.below(2);
    const fields = Object.entries(FIELDS[type] ?? {}).flatMap(([name, inner]) =>
      part(`${text.replace(/^\(\*(\w+)\)$/, "$1")}.${name}`, inner),
    );
    if (type.startsWith("*")) return [place, ...part(`(*${text})`, type.slice(1), { fixed: false })];
    if (keyOf(type)) {
      const key = keyOf(type) === "int" ? index : `(${POINT}{${index}, 1})`;
      return [place, ...part(`${text}[${key}]`, elementOf(type), { fixed: "entry" })];
    }
    if (!elementOf(type)) return [place, ...fields];
    const more = isSlice(type) ? { guards: [...guards, `len(${text}) > ${index}`], fixed: false } : {};
    return [place, ...part(`${text}[${index}]`, elementOf(type), more)];
  }

  /** Outside `guarded`, only places that always exist. */
  place(test) {
    const all = this.variables.flatMap(({ name, type }) => this.partsOf({ text: name, type, guards: [] }));
    const place = this.random.pick(
      all.filter((one) => (this.guards || one.guards.length === 0) && test(one)),
    );
    this.guards?.push(...(place?.guards ?? []));
    return place;
  }

  target = (test) => this.place((one) => one.fixed !== "part" && test(one.type));
  read = (type) => this.place((one) => one.type === type)?.text;

  literal(type) {
    const { random } = this;
    const element = elementOf(type);
    const items = (least, most) =>
      `${type}{${random.times(least, most, () => this.value(element)).join(", ")}}`;
    if (type === "int") return this.number();
    if (type === "any") return `any(${this.value(POINT)})`;
    if (type === "*int") return "new(int)";
    if (type.startsWith("*")) return `&${this.literal(type.slice(1))}`;
    if (keyOf(type))
      return `${type}{${keyOf(type) === "int" ? 0 : this.value(POINT)}: ${this.value(element)}}`;
    if (isSlice(type)) return random.chance(25) ? `make(${type}, ${random.below(3)}, 4)` : items(2, 4);
    if (element) return items(2, 2);
    return `${type}{${Object.values(FIELDS[type])
      .map((field) => this.value(field))
      .join(", ")}}`;
  }

  value(type) {
    const { random } = this;
    const slice = isSlice(type) && this.read(type);
    const addressed = (wanted, write) => {
      const place = this.place((one) => one.type === wanted && !one.fixed);
      return place && write(place.text);
    };
    const derived =
      random.chance(type === "int" ? 50 : 85) &&
      random.oneOf(
        () => this.read(type),
        type !== "int" && (() => this.read(type)),
        type.startsWith("*") && (() => addressed(type.slice(1), (text) => `&${text}`)),
        type.startsWith("*") && (() => addressed(type.slice(1), (text) => `&${text}`)),
        slice && (() => `${slice}[${random.pick([`:len(${slice})/2`, `len(${slice})/2:`, ":", ":0"])}]`),
        slice && (() => `append(${slice}, ${this.value(elementOf(type))})`),
        slice && random.chance(30) && (() => `append(${type}(nil), ${slice}...)`),
        isSlice(type) &&
          (() => addressed(`[2]${elementOf(type)}`, (text) => `${text}[${random.pick([":", "1:"])}]`)),
        type === POINT && random.chance(30) && (() => this.read(POINT)?.concat(`.moved(${this.number()})`)),
        type === POINT && (() => this.read("any")?.concat(`.(${POINT})`)),
      );
    return derived || this.literal(type);
  }

  guarded(make) {
    this.guards = [];
    const text = make();
    const guards = [...new Set(this.guards)];
    this.guards = undefined;
    return text && guards.length > 0 ? lines(`if ${guards.join(" && ")} {`, text, "}") : text;
  }

  show = ({ name, type }) =>
    `fmt.Println("${this.random.name("at")}", ${type.startsWith("*") ? "*" : ""}${name})`;

  declare(type, value = this.value(type)) {
    const name = this.random.name("v");
    this.variables.push({ name, type });
    return `${name} := ${value}`;
  }

  change() {
    const { random } = this;
    const on = (test, write) => () => {
      const place = this.target(test);
      return place && write(place.text, place.type);
    };
    const isInt = (type) => type === "int";
    const needing = (guard, text) => this.guards.push(guard) && text;
    const makers = [
      on(isInt, (text) => `${text} = ${this.number()}`),
      on(isInt, (text) => `${text} += 100`),
      on(isInt, (text) => `${text}++`),
      on(
        (type) => !isInt(type),
        (text, type) => `${text} = ${this.value(type)}`,
      ),
      on(Boolean, (text, type) => {
        const other = this.target((one) => one === type).text;
        return `${text}, ${other} = ${other}, ${text}`;
      }),
      on(isSlice, (text, type) => `${text} = append(${text}, ${this.value(elementOf(type))})`),
      on(isSlice, (text, type) =>
        random.oneOf(
          () => `copy(${text}, ${this.value(type)})`,
          () => needing(`len(${text}) > 0`, `${text} = ${text}[${random.pick(["1:", `:len(${text})-1`])}]`),
          () => needing(`len(${text}) > 1`, `${text} = append(${text}[:1], ${text}[2:]...)`),
          () => `slices.Reverse(${text})`,
        ),
      ),
      on(
        (type) => keyOf(type) === "int",
        (text) => `delete(${text}, ${random.below(2)})`,
      ),
      on(
        (type) => keyOf(type) === POINT,
        (text) => `${text}[${this.value(POINT)}]++`,
      ),
      on(
        isComparable,
        (text, type) => `fmt.Println("${random.name("at")}", ${text} == (${this.value(type)}))`,
      ),
      () => this.place((one) => one.type === POINT && !one.fixed)?.text.concat(`.shift(${this.number()})`),
    ];
    return random.oneOf(...makers.map((make) => () => this.guarded(make)));
  }

  /** Statements in a scope of their own, which ends by showing its variables. */
  block(added, least, most, depth, first = () => []) {
    const outer = this.variables;
    this.variables = [...outer, ...added];
    const body = [...first(), ...this.random.times(least, most, () => this.statement(depth))];
    const ending = this.variables
      .slice(outer.length)
      .map((one) => (this.random.chance(85) ? this.show(one) : `_ = ${one.name}`));
    this.variables = outer;
    return lines(body, ending);
  }

  statement(depth) {
    const { random } = this;
    if (random.chance(45)) return this.change() ?? "";
    return random.oneOf(
      () => this.declare(random.pick(this.types)),
      () => this.declare(random.pick(this.types)),
      () => this.show(random.pick(this.variables)),
      this.functions.length > 0 &&
        (() => {
          const { name, parameters, result } = random.pick(this.functions);
          // Go leaves open whether a variable is read before or after a call in the same statement.
          const call = `${name}(${parameters.map(({ type }) => this.read(type) ?? this.literal(type)).join(", ")})`;
          return result ? this.declare(result, call) : random.chance(15) ? `defer ${call}` : call;
        }),
      depth > 0 && (() => lines("for range 2 {", this.block([], 1, 3, 0), "}")),
      depth > 0 &&
        (() => {
          const over = this.place(({ type }) => type.startsWith("["));
          const item = over && { name: random.name("item"), type: elementOf(over.type) };
          return (
            over && lines(`for _, ${item.name} := range ${over.text} {`, this.block([item], 1, 2, 0), "}")
          );
        }),
      depth > 0 &&
        (() => {
          const name = random.name("later");
          return lines(`${name} := func() {`, this.block([], 1, 2, 0), "}", this.statement(0), `${name}()`);
        }),
    );
  }
}

export function valueProgram(random) {
  const types = random.pick(THEMES);
  const functions = [];
  const texts = random.times(0, 2, () => {
    const parameters = random.times(1, 2, () => ({ name: random.name("p"), type: random.pick(types) }));
    const result = random.chance(50) ? random.pick(parameters).type : "";
    const scene = new Scene(random, types, [...functions], [...parameters]);
    const name = `${random.name("work")}§`;
    functions.push({ name, parameters, result });
    const head = `func ${name}(${parameters.map((one) => `${one.name} ${one.type}`).join(", ")}) ${result} {`;
    return lines(
      head,
      scene.block([], 1, 3, 0),
      random.chance(50) && parameters.map(scene.show),
      result && `return ${scene.value(result)}`,
      "}",
    );
  });
  const scene = new Scene(random, types, functions, []);
  const main = scene.block([], 4, 9, 1, () => types.map((type) => scene.declare(type)));
  const code = [...texts, lines("func main§() {", main, "}")].join("\n\n");
  return { code, optional: DECLARATIONS };
}
