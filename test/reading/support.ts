import { nodeParser } from "../../src/cli/node-parser.ts";
import { readSource } from "../../src/translator/repair/read.ts";

export const parser = await nodeParser();
export const read = (source) => readSource(source, parser);

const POSITIONS = new Set(["start", "end", "line", "endLine"]);

/** A tree without its positions. An omitted value becomes `omitted`, and a bad statement `bad("its text")`. */
export function shapeOf({ packageName, imports, body }) {
  const name = (text) => ({ kind: "Ident", name: text });
  const plain = JSON.stringify({ packageName, imports, body }, (key, value) => {
    if (POSITIONS.has(key)) return undefined;
    if (value?.kind === "Omitted") return name("omitted");
    if (value?.kind !== "Bad") return value;
    const args = [{ kind: "Literal", type: "string", text: JSON.stringify(value.text) }];
    return { kind: "ExprStmt", expr: { kind: "Call", callee: name("bad"), args, spread: false } };
  });
  return JSON.parse(plain);
}

export const commentsOf = (file) => file.comments.map(({ text }) => text);

const eachLine = (change) => (go) => go.trimEnd().split("\n").map(change).join("\n");
const STRING = /("(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.\w*)'|\/\/.*|\/\*[\s\S]*?\*\/)/;
const inCode = (change) => (go) =>
  go
    .split(STRING)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join("");

/** What copying and saving do to text. None may change what is read. */
export const DAMAGE = {
  CRLF: (go) => go.replaceAll("\n", "\r\n"),
  "carriage returns": (go) => go.replaceAll("\n", "\r"),
  "no final newline": (go) => go.trimEnd(),
  "a byte-order mark": (go) => `\ufeff${go}`,
  "no indentation": inCode((code) => code.replace(/\n[\t ]+/g, "\n")),
  "non-breaking spaces": inCode((code) => code.replace(/[ \t]/g, "\u00a0")),
  "zero-width spaces": inCode((code) => code.replace(/[.(\n]/g, "$&\u200b")),
  "curly quotes": (go) =>
    go
      .split(STRING)
      .map((part, index) => (index % 2 ? part.replace(/^"(.*)"$/, "“$1”").replace(/^'(.*)'$/, "‘$1’") : part))
      .join(""),
  dashes: inCode((code) => code.replaceAll("--", "–").replaceAll(" - ", " – ")),
  "colour codes": eachLine((line) => `\x1b[1;32m${line}\x1b[0m`),
  "trailing spaces": (go) => go.replace(/(\/\/.*|[{,])\n/g, "$1 \t\n"),
  "line numbers": eachLine((line, index) => `${index + 1} ${line}`),
  "padded line numbers": eachLine((line, index) => `${String(index + 95).padStart(6)}\t${line}`),
  "line numbers with dots": eachLine((line, index) => `${index + 1}. ${line}`),
  "line numbers with bars": eachLine((line, index) => `${String(index + 1).padStart(3)} | ${line}`),
  "line numbers without a gap": eachLine((line, index) => `${index + 1}${line}`),
  "a column of line numbers": (go) => `${eachLine((_, index) => index + 1)(go)}\n${go}`,
  "diff marks": eachLine((line) => `+${line}`),
  "diff marks and a gap": eachLine((line) => `+ ${line}`),
  "a whole diff": (go) =>
    `--- a/x.go\n+++ b/x.go\n@@ -1,2 +1,2 @@\n-old(\n${eachLine((line, index) => (index % 3 ? " " : "+") + line)(go)}`,
  quoting: eachLine((line) => `> ${line}`),
  "quoting twice": eachLine((line) => `>> ${line}`.trimEnd()),
  fences: (go) => `\`\`\`go\n${go.trimEnd()}\n\`\`\`\n`,
  "fences without a label": (go) => `~~~\n${go.trimEnd()}\n~~~`,
  "quoted fences": (go) => eachLine((line) => `> ${line}`)(`\`\`\`golang\n${go.trimEnd()}\n\`\`\``),
};

export const SAMPLE = `package shelf

import (
	"errors"
	"fmt"
)

// c1 ErrFull is "sentinel" enough.
var ErrFull = errors.New("shelf is full – it’s true")

const usage = \`first line
  second line\`

type Shelf[T any] struct {
	Name  string \`json:"name"\` // c2
	items []T
}

type Counter interface {
	Count(kinds ...string) (int, error) // c3
}

/* c4
   goes on */
func (s *Shelf[T]) Add(item T, room int) error {
	if len(s.items) >= room - 1 { // c5
		return fmt.Errorf("add to \\"%s\\": %w", s.Name, ErrFull)
	} else if room < 0 {
		panic('!') /* c6 */
	}
	s.items = append(s.items, item)
	return nil
}

func drain(jobs <-chan int, done chan<- bool) {
	defer func() {
		done <- true // c7
	}()
	steps := []int{
		-1, // c8
		+2,
	}
	for left := len(steps); left > 0; left-- {
		select {
		case job := <-jobs:
			// c9
			switch job {
			case 1, 2:
				continue
			default:
				fmt.Println(map[string]int{"job": job}) // c10
			}
		}
	}
}
`;
