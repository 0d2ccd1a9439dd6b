/** Programs of integer arithmetic. Every size may overflow, but `int`, which stays within 2^53. */
const SIZED = ["int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"];
const EXACT_BITS = 52;
const OPERATORS = ["+", "-", "*", "/", "%", "&", "|", "^", "&^", "<<", ">>"];

const widthOf = (type) => Number(/\d+/.exec(type)?.[0] ?? 64);
const isSigned = (type) => type.startsWith("int");

/** An expression is its text and, for `int`, the most bits that its magnitude can have. */
class Arithmetic {
  constructor(random) {
    this.random = random;
    this.types = random.times(1, 3, () => (random.chance(30) ? "int" : random.pick(SIZED)));
    this.intBits = random.pick([8, 20, 30, 44]);
    // Small constants leave it to the analysis to see that values grow.
    this.constantBits = random.pick([6, 18, 64, 64]);
    this.operators = random.chance(50) ? OPERATORS : random.times(2, 4, () => random.pick(OPERATORS));
    this.variables = [];
  }

  constant(type) {
    const { random } = this;
    const room = type === "int" ? this.intBits : widthOf(type) - Number(isSigned(type));
    const most = Math.min(room, this.constantBits);
    const bits = random.chance(50) ? most : random.between(1, most);
    const noise = (BigInt(random.below(2 ** 32)) << 32n) | BigInt(random.below(2 ** 32));
    const value = BigInt.asUintN(bits, random.chance(25) ? -1n : noise) || 1n;
    const sign = isSigned(type) && random.chance(30) ? "-" : "";
    return { text: sign + (random.chance(25) ? `0x${value.toString(16)}` : value), bits };
  }

  within({ text, bits }, most, type) {
    return type !== "int" || bits <= most
      ? { text, bits }
      : { text: `(${text} % ${2 ** most - 1})`, bits: most };
  }

  variable = (type) => this.random.pick(this.variables.filter((one) => one.type === type));

  expression(type, depth) {
    const { random } = this;
    if (depth === 0) return { text: this.variable(type).name, bits: this.intBits };
    if (random.chance(70)) return this.binary(type, this.expression(type, random.below(depth)), depth - 1);
    const inner = this.expression(type, depth - 1);
    return random.oneOf(
      () => ({ text: `(${random.pick(["-", "^"])}${inner.text})`, bits: inner.bits + 1 }),
      () => this.conversion(type, depth - 1),
      () => this.conversion(type, depth - 1),
      () => {
        const other = this.expression(type, 0);
        const text = `${random.pick(["min", "max"])}(${inner.text}, ${other.text})`;
        return { text, bits: Math.max(inner.bits, other.bits) };
      },
    );
  }

  conversion(type, depth) {
    const from = this.random.pick(this.types);
    const { text, bits } = this.expression(from, depth);
    if (type === "int" && from !== "int" && widthOf(from) === 64)
      return { text: `int(${text} % 1000003)`, bits: 20 };
    return { text: `${type}(${text})`, bits: from === "int" ? bits : widthOf(from) };
  }

  rightSide(op, type, depth) {
    const { random } = this;
    if (op === "<<" || op === ">>") {
      const most = type === "int" && op === "<<" ? 15 : random.pick([7, 31, 63, 127]);
      const count = this.expression(random.pick(this.types), 0).text;
      return { text: random.chance(60) ? `${random.between(1, most)}` : `(${count} & ${most})`, bits: most };
    }
    if (random.chance(40)) return this.constant(type);
    const right = this.expression(type, depth);
    return op === "/" || op === "%" ? { ...right, text: `(${right.text} | 1)` } : right;
  }

  binary(type, given, depth) {
    const op = this.random.pick(this.operators);
    const right = this.within(
      this.rightSide(op, type, depth),
      op === "*" ? 30 : /<<|>>/.test(op) ? 127 : 50,
      type,
    );
    const grows = op === "*" || op === "<<";
    const left = this.within(given, grows ? EXACT_BITS - right.bits : 50, type);
    const bits = grows
      ? left.bits + right.bits
      : /\/|%|>>/.test(op)
        ? left.bits
        : Math.max(left.bits, right.bits) + 1;
    return { text: `(${left.text} ${op} ${right.text})`, bits };
  }

  value = (type) => this.within(this.expression(type, this.random.between(1, 3)), this.intBits, type).text;

  statement(depth) {
    const { random } = this;
    const { name, type } = random.pick(this.variables);
    const body = () => random.times(1, 2, () => this.statement(depth - 1)).join("\n");
    const test = () => `${this.value(type)} ${random.pick(["<", ">=", "==", "!="])} ${this.value(type)}`;
    const op = random.pick(this.operators);
    const show = `\nfmt.Println("${random.name("at")}", ${name})`;
    return random.oneOf(
      () => `${name} = ${this.value(type)}${show}`,
      () => `fmt.Println("${random.name("at")}", ${this.expression(type, 2).text})`,
      () => `fmt.Println("${random.name("at")}", ${this.expression(type, 1).text})`,
      type !== "int" && (() => `${name} ${op}= ${this.rightSide(op, type, 1).text}${show}`),
      type !== "int" && (() => `${name}${random.pick(["++", "--"])}${show}`),
      () => `${name}, ${this.variable(type).name} = ${this.value(type)}, ${name}${show}`,
      () => `fmt.Println("${random.name("at")}", float64(${this.value(type)}) / 4)`,
      depth > 0 && (() => `if ${test()} {\n${body()}\n}`),
      depth > 0 && (() => `for range ${random.between(2, 12)} {\n${body()}\n}`),
    );
  }
}

export function numberProgram(random) {
  const maker = new Arithmetic(random);
  const starts = [];
  const declarations = [];
  for (const type of [...maker.types, ...maker.types]) {
    const [name, start] = [random.name("n"), maker.constant(type).text];
    const [place, declaration] = random.pick([
      [name, `var ${name} ${type} = ${start}`],
      [name, `${name} := ${type}(${start})`],
      [`${name}[0]`, `${name} := []${type}{${start}}`],
      [`${name}.value`, `${name} := struct{ value ${type} }{${start}}`],
      [name],
    ]);
    if (declaration) declarations.push(`${declaration}\nfmt.Println(${place})`);
    else starts.push({ parameter: `${name} ${type}`, start });
    maker.variables.push({ name: place, type });
  }
  const body = [...declarations, ...random.times(3, 7, () => maker.statement(1))].join("\n");
  const [parameters, values] = ["parameter", "start"].map((key) => starts.map((one) => one[key]).join(", "));
  return { code: `func compute§(${parameters}) {\n${body}\n}\n\nfunc main§() {\ncompute§(${values})\n}` };
}
