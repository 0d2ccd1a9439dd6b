import { describe, expect, it } from "vitest";
import { readSource } from "../../src/translator/repair/read.ts";
import { commentsOf, parser, read, shapeOf } from "./support.ts";

/** Each row: the text as found, the Go that it is read as, and the comments that it then has. */
const REPAIRS = {
  "members without their container": [
    [
      'Name string `json:"name"`\nAge int // years',
      'type Snippet struct { Name string `json:"name"`; Age int }',
      ["// years"],
    ],
    ["Next *Node\nPrev *Node", "type Snippet struct { Next *Node; Prev *Node }"],
    ["io.Reader\nClose() error", "type Snippet interface { io.Reader; Close() error }"],
    ["Logf(format string, args ...any)", "type Snippet interface { Logf(format string, args ...any) }"],
    ['Addr: ":80",\nHandler: mux,', 'snippet := Snippet{Addr: ":80", Handler: mux}'],
    ["Timeout: 5 * time.Second", "snippet := Snippet{Timeout: 5 * time.Second}"],
    ['"a": 1,\n"b": 2,', 'snippet := map[string]any{"a": 1, "b": 2}'],
    ['{"a", 1},\n{"b", 2},', 'snippet := []Snippet{{"a", 1}, {"b", 2}}'],
    ["WithRetries(1),\nWithLog(l),", "snippet := []any{WithRetries(1), WithLog(l)}"],
    ["Low Level = iota\nHigh", "const (Low Level = iota; High)"],
    ["case 1:\n\ta()\ndefault:\n\tb()", "switch value { case 1: a(); default: b() }"],
    ["case v := <-in:\n\tuse(v)", "select { case v := <-in: use(v) }"],
    ["case *PathError:\n\ta()\n}", "switch value.(type) { case *PathError: a() }"],
    ["case n > 1:\n\ta()\nfunc a() {}", "switch { case n > 1: a() }\nfunc a() {}"],
    ["map[string][]int", "type Snippet map[string][]int"],
    ["func(w io.Writer) error", "type Snippet func(w io.Writer) error"],
    ["type Snippet int\nSize int", "type Snippet int\ntype Snippet2 struct { Size int }"],
    ["text.Cut(s, sep string) []string", "func Cut(s, sep string) []string"],
    ["func web.Get(url string) error", "func Get(url string) error"],
    [".Limit(5).All()", "value.Limit(5).All()"],
    ["(k *Key) Verify(text string) bool", "func (k *Key) Verify(text string) bool"],
  ],
  "what Go's compiler would reject": [
    ["func main {\n\trun()\n}", "func main() { run() }"],
    ["var total := 0", "var total = 0"],
    ["rows[i].cells := nil", "rows[i].cells = nil"],
    ["type Node struct{ next Node }", "type Node struct{ next *Node }"],
    ["type A struct{ b B }\ntype B struct{ a A }", "type A struct{ b B }\ntype B struct{ a *A }"],
  ],
  "blocks that are cut, or lack a bracket": [
    ["func f() {\n\tif a {\n\t\tb() // last", "func f() { if a { b() } }", ["// last"]],
    ["func f() {\n\tif a {\n\t\tb()\n\tc()\n}", "func f() { if a { b() }; c() }"],
    ["func f() {\na()\n\nfunc g() {}", "func f() { a() }\nfunc g() {}"],
    ["func f() error\n\treturn nil\n}", "func f() error { return nil }"],
    ["show(size(x)\ndone()", "show(size(x)); done()"],
    ["\ta()\n}\n\nfunc g() {}", "a()\nfunc g() {}"],
    ["\t\treturn err\n\t}\n\treturn nil\n}", "if condition { return err }; return nil"],
    ["} else {\n\tb()\n}", "if condition {} else { b() }"],
    ["else if a {\n\tb()\n}", "if condition {} else if a { b() }"],
    ["\t}(i)\n\twait()", "wait()", ["// }(i)"]],
    ['\t"os"\n)\nfunc f() {}', 'import "os"\nfunc f() {}'],
    ["\tSize: 1,\n}\nuse()", "snippet := Snippet{Size: 1}; use()"],
    ["\t{1, 2},\n} {\n\tuse()\n}", "for _, item := range []Snippet{{1, 2}} { use() }"],
    ["\ta,\n\tb)\ndone()", "call(a, b); done()"],
    ["rows := []struct {\n\tn int", "rows := []struct { n int }{}"],
    ["for _, r := range []struct {\n\tn int\n}{\n\t{1},", "for _, r := range []struct { n int }{{1}} {}"],
    ["if err != nil", "if err != nil {}"],
    ["q := `select\nname", "q := `select\nname`"],
    ["ends here */\nx := 1", "x := 1", ["/* ends here */"]],
  ],
  omissions: [
    ["func f() {\n\t...\n\t..\n\t…\n}", "func f() {}", ["// ...", "// ..", "// …"]],
    ["func f(a int, ...) { ... }", "func f(a int) {}", ["/* ... */", "/* ... */"]],
    ["f(a, ..., z)\ng(rest...)", "f(a, z); g(rest...)", ["/* ... */"]],
    ["x := [...]int{1, ...}", "x := [...]int{1}", ["/* ... */"]],
    ["func f(args …any)", "func f(args ...any)"],
    ["type T struct {\n\tA int\n\t...\n}", "type T struct { A int }", ["// ..."]],
    ["import ...\nx := 1", "x := 1", ["// ..."]],
    ["a()\n... more of the same ...\n[...]", "a()", ["// ... more of the same ...", "// [...]"]],
    ["db.Where(a)...Find(&x)", "db.Where(a).Find(&x)", ["/* ... */"]],
    ["if err != nil ...", "if err != nil {}", ["/* ... */"]],
    ["x := ...\nvar y ...\nreturn ..., err", "x := omitted; var y omitted; return omitted, err"],
    ["if ... {\n}", "if omitted {}"],
    ["m := make(...)\nn := make(map[string]...)", "m := make(omitted); n := make(map[string]omitted)"],
    ["func f() (..., error)", "func f() (omitted, error)"],
    ["c := New(<your api key>)\n<do more>", "c := New(omitted)", ["// <do more>"]],
    ["func <handler name>() {}", "func handlerName() {}"],
  ],
  "text around the code": [
    ["func f() {}\n$ go run .\nit's done", "func f() {}", ["// $ go run .", "// it's done"]],
    ["$ cat a.go\npackage a", "package a", ["// $ cat a.go"]],
    ["main.go\npackage main", "package main", ["// main.go"]],
    ["fmt.Println(x)\nOutput:\n[1 2 3]", "fmt.Println(x)", ["// Output:", "// [1 2 3]"]],
    ["n := size(x) => 3\nm := 1 # one", "n := size(x); m := 1", ["// => 3", "// one"]],
    ["Try this one:\n```go\nx := 1\n```", "x := 1", ["// Try this one:"]],
    ["package a\nfunc f() {}\npackage b\nfunc g() {}", "package a\nfunc f() {}\nfunc g() {}"],
  ],
  slips: [
    ["func f()\n{\n\tif a\n\t{\n\t}\n\telse\n\t{\n\t}\n}", "func f() { if a {} else {} }"],
    ["x := db\n\t.Find()", "x := db.Find()"],
    ["x := T{\n\tA: 1\n\tB: 2\n}", "x := T{A: 1, B: 2}"],
    ["type T struct {\n\tA int,\n\tB int,\n}", "type T struct { A int; B int }"],
    ["defer f.Close\ngo func() {}", "defer f.Close(); go func() {}()"],
    ['fmt.Println("open)\ndone()', 'fmt.Println("open"); done()'],
    ["func f() {\n\tfunc g() {}\n}", "func f() { var g = func() {} }"],
    ["ok := a &lt; b &amp;&amp; c", "ok := a < b && c"],
  ],
};

const goShape = (go) => shapeOf(parser.parse(go));

describe.each(Object.entries(REPAIRS))("%s", (_, rows) => {
  it.each(rows)("reads %j", (found, meant, comments = []) => {
    const { file, notes } = read(found);
    expect(shapeOf(file)).toEqual(goShape(meant));
    expect(commentsOf(file)).toEqual(comments);
    expect(new Set(notes.map(({ kind }) => kind))).toEqual(new Set(["assumed"]));
  });
});

describe("fragments that are Go as they stand", () => {
  it.each([
    "defer f.Close()\nreturn nil",
    "type T int\nx := T(1)\nfunc f() {}",
    "func Open(name string) (*File, error)",
    "err != nil",
    "func f() {}\nfunc f() {}",
    "// only a comment",
    "steps := []int{\n-1,\n+2,\n}",
    "s := `\n~~~go\n+ a\n> b\n1 c\n`",
    'dash := "a – “b”…\u00a0"',
    "1 << 10",
    "loop:\nfor {\nbreak loop\n}",
  ])("leaves %j alone, and parses it once", (go) => {
    const texts = [];
    const { file, notes } = readSource(go, {
      ...parser,
      tryParse: (text) => texts.push(text) && parser.tryParse(text),
    });
    expect({ texts, notes }).toEqual({ texts: [`${go}\n`], notes: [] });
    expect(file).toEqual(parser.parse(go));
  });
});

describe("a part that will not parse", () => {
  it.each([
    ["func f() {\n\ta()\n\tz := a ? b : c\n\tb()\n}", 'func f() { a(); bad("z := a ? b : c"); b() }'],
    ["x := 1\nrun(func() {\n\tcheck g()\n})", 'x := 1; run(func() { bad("check g()") })'],
    ["x := 1\nif a and b {\n\tc()\n}", "x := 1; if omitted { c() }"],
    ["x := 1\nswitch x {\ncase 1:\n\tg()?\ncase 2:\n}", 'x := 1; switch x { case 1: bad("g()?"); case 2: }'],
  ])("costs only itself in %j", (found, meant) => {
    expect(shapeOf(read(found).file)).toEqual(goShape(meant));
  });

  it("gets a note if it is a condition", () => {
    expect(read("x := 1\nif a and b {\n}").notes).toMatchObject([{ kind: "untranslated", line: 2 }]);
  });

  it("keeps the comments in and beside it", () => {
    const { file } = read("x := 1\nwhile x < 3 { // a\n\tx++ /* b */\n} // c");
    expect(commentsOf(file)).toEqual(["// a", "/* b */", "// c"]);
  });

  it("is a comment with a note where no statement can stand", () => {
    const { file, notes } = read("type T struct {\n\tA int\n\tB: int\n}");
    expect(commentsOf(file)).toEqual(["// B: int"]);
    expect(notes).toMatchObject([{ kind: "untranslated", line: 3 }]);
  });
});

it("gives lines of the source as it was given", () => {
  const { file, notes, originalLine } = read("```go\n// Fields\nName string\n\n...\n```\n");
  expect(notes.map(({ line }) => line)).toEqual([1, 3, 5]);
  expect(originalLine(file.body[0].specs[0].type.fields[0].line)).toBe(3);
});

describe("text that is not Go", () => {
  it.each([
    ["", /empty/],
    ["\nDear reader, this is a letter.", /not Go: line 2/],
    ["# sum\ndef add(a, b):\n    return a + b", /not Go: line 2 looks like Python/],
    ['fn main() {\n    println!("hi");\n}', /not Go: line 1 looks like Rust/],
    ["#include <stdio.h>\nint main() { return 0; }", /not Go: line 1 looks like C/],
    ['console.log("hi");', /not Go: line 1 looks like JavaScript/],
    ["func greet(name: String) -> String {\n  return name\n}", /not Go: line 1 looks like Swift/],
    ['{"a": 1, "b": [1, 2]}', /not Go: line 1 looks like JSON/],
    ["name: shelf\nversion: 1.2", /not Go: line 1 looks like YAML/],
    ["}\nsize = 1;\nreturn size;", /not Go: line 2 looks like C, Java/],
    ["module example.com/shelf\n\ngo 1.22", /not Go: line 1 looks like a go.mod/],
    ["$ go run .\nHello", /not Go: line 1 looks like shell/],
    ['package main import "fmt" func main() { fmt.Println(1) }', /line 1 .* lost its line breaks/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
