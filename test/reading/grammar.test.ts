import { expect, it } from "vitest";
import { parser, read } from "./support.ts";

/** Every operation in parentheses, so that the nesting shows. */
function show(node) {
  const list = (nodes) => nodes.map(show).join(" ");
  switch (node.kind) {
    case "Ident":
      return node.name;
    case "Literal":
      return node.text;
    case "Call":
      return `(call ${list([node.callee, ...node.args])})`;
    case "Index":
      return `(index ${list([node.operand, ...node.indexes])})`;
    case "Selector":
      return `${show(node.operand)}.${node.name.name}`;
    case "Unary":
      return `(${node.op} ${show(node.operand)})`;
    case "Binary":
      return `(${node.op} ${list([node.left, node.right])})`;
    case "ChanType":
      return `(${node.direction} ${show(node.element)})`;
    default:
      return node.kind;
  }
}

it.each([
  ["f[T](x)", "(call (index f T) x)"],
  ["pkg.F[T](x)", "(call (index pkg.F T) x)"],
  ["f[K, V](x, y)", "(call (index f K V) x y)"],
  ["f[[]int]()", "(call (index f SliceType))"],
  ["new(7)", "(call new 7)"],
  ["new(g(x))", "(call new (call g x))"],
  ["new(a + b)", "(call new (+ a b))"],
  ["new([]int{1})", "(call new Composite)"],
  ["new([]int)", "(call new SliceType)"],
  ["make(3, new(-1))", "(call make 3 (call new (- 1)))"],
  ["*fs[i](x)", "(* (call (index fs i) x))"],
  ["<-chan int(c)", "(<- (call (both int) c))"],
  ["make(chan<- chan<- chan int)", "(call make (send (send (both int))))"],
  ["a | b &^ c << 1", "(| a (<< (&^ b c) 1))"],
])("reads %s as Go does", (expression, tree) => {
  const { file, notes } = read(`v := ${expression}`);
  const [value] = file.body[0].values;
  expect(show(value)).toBe(tree);
  expect(file.text.slice(value.start, value.end)).toBe(expression);
  expect(notes).toEqual([]);
});

it("reads a group of declarations on one line", () => {
  const { body } = parser.parse("const ( A = iota; B )\nvar ( c int; d = 1 )");
  expect(body.map(({ specs }) => specs.map(({ names }) => names[0].name))).toEqual([
    ["A", "B"],
    ["c", "d"],
  ]);
});

it("reads a method with type parameters of its own", () => {
  expect(parser.parse("func (l List) Map[T any](f T) T { return f }").body).toMatchObject([
    { name: { name: "Map" }, receiver: { name: { name: "l" } }, typeParams: [{ name: { name: "T" } }] },
  ]);
});

it("gives parameters the type that they share", () => {
  const [{ signature }] = parser.parse("func f(a, b int, c ...string)").body;
  expect(signature.params.map(({ name, type }) => `${name.name} ${type.name}`)).toEqual([
    "a int",
    "b int",
    "c string",
  ]);
});
