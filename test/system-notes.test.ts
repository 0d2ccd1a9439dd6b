import { expect, test } from "vitest";
import { nodeParser } from "../src/cli/node-parser.ts";
import { translateWith } from "../src/translator/translate.ts";

const writer = (body) => `type sink struct{ lines chan string }
func (s *sink) Write(p []byte) (int, error) { ${body}; return len(p), nil }
func use(s *sink, r io.Reader) { io.Copy(s, r) }`;

test.each([
  ["a write through Bytes", "var b bytes.Buffer\nview := b.Bytes()\nview[0] = 1", [2]],
  ["a read of Bytes", "var b bytes.Buffer\nview := b.Bytes()\nfmt.Println(view[1:])", []],
  ["input beside a goroutine", "go tick()\nbufio.NewScanner(os.Stdin).Scan()", [2]],
  ["input alone", "bufio.NewScanner(os.Stdin).Scan()", []],
  ["a Write that blocks", writer("s.lines <- string(p)"), [2, 3]],
  ["a Write that does not", writer("fmt.Println(len(p))"), []],
])("the lines that differ in %s", async (_, source, lines) => {
  const { notes } = await translateWith(await nodeParser(), source, { style: "safe-try" });
  expect(notes.filter(({ kind }) => kind === "differs").map(({ line }) => line)).toEqual(lines);
});
