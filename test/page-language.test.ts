import { describe, expect, test } from "vitest";
import { couldBeGo, looksLikeGo } from "../src/page/language.ts";

const GO = {
  "one assignment": "count := 0",
  "a check with no call": "if err != nil {\n    log.Fatal(err)\n}",
  "a signature": "func Open(name string) (*File, error)",
  "a struct": "type Point struct {\n\tX, Y int\n}",
  "fields alone": 'Name string `json:"name"`\nAge  int    `json:"age"`',
  "interface methods alone": "Read(p []byte) (n int, err error)\nClose() error",
  "constants alone": "const (\n\tRed = iota\n\tGreen\n)",
  "imports alone": 'import (\n\t"fmt"\n)',
  "variables alone": "var a, b int\nvar c float64",
  "a loop on a condition": "for size < limit {\n\tsize *= 2\n}",
  "a type switch": "switch value.(type) {\n}",
  "a channel": "for {\n\tresults <- work()\n}",
  "a composite literal": 'server = &Server{\n\tAddr: ":80",\n}',
  "cases of a type switch": "case *ast.Ident:\n\treturn true",
  "library calls": 'router.Use(auth)\nrouter.Handle("/", home)\nhttp.ListenAndServe(":80", router)',
  "other languages in comments and strings": '// let x = 1;\nq := `\nSELECT ?;\nend;\n`\ns := "a => b;"',
  "a Markdown fence": "```go\nx := 1\n```",
  "line numbers": "1  x := 1\n2  y := 2\n3  use(x, y)",
  "diff signs": "-x := 1\n+x := 2",
  "non-breaking spaces and CRLF": "func\u00a0main()\u00a0{\r\n}\r\n",
  "a prompt around it": "$ cat main.go\npackage main\n\nfunc main() {}\n$ go run .",
  "needless semicolons": "func main() {\n\tvar n int = 1;\n\tfmt.Println(n);\n}",
};

const OTHER = {
  Swift: 'func greet(name: String) -> String {\n    return "Hi " + name\n}',
  "Swift without parameters": "func reset() {\n    let start = 0\n    count = start\n}",
  "Swift with nil": "if cache != nil {\n    var size: Int = cache!.count\n}",
  Kotlin: "package demo\n\nfun main() {\n    val n = 1\n    println(n)\n}",
  Scala: "package demo\n\nobject Main {\n  def run(): Unit = ()\n}",
  Pascal: "begin\n  total := 0;\n  for i := 1 to 10 do\n    total := total + i\nend.",
  "Pascal statements": "a := 1;\nb := a + 2;\nWriteLn(b);",
  "a Makefile": "CC := gcc\nFLAGS := -O2\nall:\n\t$(CC) $(FLAGS) main.c",
  "Python's walrus": "if size := len(items):\n    print(size)",
  GDScript: "func _ready():\n\tvar speed := 10",
  Lua: "if value == nil then\n  return nil\nend",
  Ruby: "def find(id)\n  return nil\nend",
  "C#": "var client = new HttpClient();\nvar body = client.GetString(url);\nlog.Info(body);",
  Zig: 'const std = @import("std");\npub fn main() void {\n    const s: []const u8 = "x";\n}',
  Rust: "let n = match parse(s) {\n    Ok(n) => n,\n    Err(e) => return Err(e),\n};",
  TypeScript: "type Id = string\nconst ids: Id[] = []\nfor (const id of ids) use(id)",
  protobuf: "package demo;\nmessage User {\n  string name = 1;\n}",
  "a Go template": "{{ range $i, $v := .Items }}\n  <li>{{ $v.Name }}</li>\n{{ end }}",
  prose: "The func keyword starts a function in Go.\nEach package has a name.",
};

const MISLABELLED = {
  "go.mod": "module example.com/tools\n\ngo 1.22\n\nrequire (\n\texample.com/other v1.2.3\n)",
  "go.sum": "example.com/other v1.2.3 h1:abc=",
  "a command": "go get example.com/tools@latest",
  "a session": "$ go run .\ntotal = 3",
  "a test run": "=== RUN   TestSum\n--- PASS: TestSum (0.00s)\nPASS",
  "a benchmark": "BenchmarkSum-8   1000   12 ns/op",
  "a panic": "panic: boom\n\ngoroutine 1 [running]:\nmain.main()\n\t/app/main.go:5 +0x1d",
  "a compiler's message": "./main.go:4:2: cannot use f() (value of type []int) as string value",
  "printed values": "[1 2 3]\nHello, world",
  JSON: '{\n  "tags": ["a"]\n}',
  "a template": "{{ if .Ready }}\n<p>{{ .Name }}</p>\n{{ end }}",
  "nothing at all": " \n",
};

describe("without a label", () => {
  test.each(Object.entries(GO))("%s is Go", (_, text) => expect(looksLikeGo(text)).toBe(true));
  test.each(Object.entries({ ...OTHER, ...MISLABELLED }))("%s is not Go", (_, text) => {
    expect(looksLikeGo(text)).toBe(false);
  });
});

describe("labelled Go", () => {
  const PLAIN = [
    "x = 1",
    "i++",
    "run()",
    "go work(job)",
    'import "fmt"',
    "const Pi = 3.14",
    "ch <- v",
    "x.(T)",
    "[]int",
    "a && b",
  ];
  test.each([...Object.values(GO), ...PLAIN, "//go:build linux"])("%j is believed", (text) => {
    expect(couldBeGo(text)).toBe(true);
  });
  test.each(Object.entries(MISLABELLED))("%s is not", (_, text) => expect(couldBeGo(text)).toBe(false));
});

// Quadratic work on a megabyte would take hours, so the test's timeout is the check on speed.
test.each([" ", "a", "A", "\n", '"', '"\\', "'", "`", "/*", "(", "[", "a, ", "func(", "var a, ", "1 ", "A("])(
  "a megabyte of %j is judged and refused",
  (unit) => {
    const text = `// func\n${unit.repeat(2 ** 20 / unit.length)}`;
    expect(looksLikeGo(`let x = 1;\nlet y = 2;\n${text}`)).toBe(false);
  },
);
