/** Slips that have only one likely meaning. */

import { endsStatement, isCloser, isName, type Token } from "../parse/tokens.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";

import { type Outline, outline } from "./outline.ts";
import { BASIC_TYPE } from "./wrappers.ts";

/** Looks at the line or statement that starts at `index`. */
type Slip = (shape: Outline, index: number) => { edits: Edit[]; message: string } | undefined;

/** The last token of the line, taking in what brackets carry over to later lines. */
function endOfLine({ tokens, partners }: Outline, first: number): number {
  let last = Math.max(first, partners[first]);
  while (tokens[last + 1]?.startsLine === false && !isCloser(tokens[last + 1])) {
    last = Math.max(last + 1, partners[last + 1]);
  }
  return last;
}

/** defer f.Close   →   defer f.Close() */
const missingCall: Slip = (shape, index) => {
  const { tokens } = shape;
  if (tokens[index].text !== "go" && tokens[index].text !== "defer") return undefined;
  const last = endOfLine(shape, index);
  const isLiteral = tokens[index + 1]?.text === "func" && tokens[last].text === "}";
  const isPath = tokens
    .slice(index + 1, last + 1)
    .every((token, at) => (at % 2 ? token.text === "." : isName(token)));
  // `go away` and `go vet` are not Go.
  if (!isLiteral && !(isPath && isName(tokens[last]) && (last > index + 1 || index > 0))) return undefined;
  return {
    edits: [insertion(tokens[last].end, "()")],
    message: `Added the \`()\` that \`${tokens[index].text}\` needs.`,
  };
};

/** if err != nil   →   if err != nil {} */
const missingBody: Slip = (shape, index) => {
  const { tokens, partners, holds } = shape;
  if (!/^(type|if|for|switch)$/.test(tokens[index].text)) return undefined;
  const last = endOfLine(shape, index);
  const line = tokens.slice(index, Math.min(last, index + 40) + 1);
  const isType = tokens[index].text === "type" && /^(struct|interface)$/.test(tokens[last].text);
  const isHeader =
    tokens[index].text !== "type" &&
    endsStatement(tokens[last]) &&
    ((tokens[last].text === "}" && holds.get(partners[last]) === "elements") ||
      !line.some((token, at) => token.text === "{" || (isName(token) && isName(line[at - 1]))));
  if ((!isType && !isHeader) || tokens[last + 1]?.text === "{") return undefined;
  // With a statement after it, the header may have lost its braces, and an empty body would change its meaning.
  if (
    isHeader &&
    tokens[last + 1] &&
    !isCloser(tokens[last + 1]) &&
    tokens[last + 1].text !== tokens[index].text
  )
    return undefined;
  return {
    edits: [insertion(tokens[last].end, " {}")],
    message: "This line has no body, so it is shown with an empty one.",
  };
};

/** Name string,   →   Name string */
const commaAfterField: Slip = (shape, index) => {
  const { tokens, within } = shape;
  if (!/^(struct|interface|import|const|var)$/.test(within[index]) || isCloser(tokens[index]))
    return undefined;
  const last = endOfLine(shape, index);
  // `a,` and `a, b,` are names that go on in the next line, and `a, b = 1,` has more values there.
  const isList = tokens[index + 1]?.text === "," && tokens[index].kind === "word";
  if (tokens[last].text !== "," || isList) return undefined;
  return { edits: [{ ...tokens[last], text: "" }], message: "Left out the comma at the end of this line." };
};

/** else { … }   →   if condition {} else { … } */
const leadingElse: Slip = ({ tokens }, index) => {
  if (index > 0 || tokens[0].text !== "else" || !/^(\{|if)$/.test(tokens[1]?.text ?? "")) return undefined;
  const message = "The `if` of this `else` is not in the snippet. It is shown as `if condition`.";
  return { edits: [insertion(tokens[0].start, "if condition {} ")], message };
};

/** .Limit(5)   →   value.Limit(5) */
const leadingDot: Slip = ({ tokens }, index) => {
  if (index > 0 || tokens[0].text !== "." || !isName(tokens[1]) || tokens[2]?.text !== "(") return undefined;
  const message = "What this method is called on is not in the snippet. It is shown as `value`.";
  return { edits: [insertion(tokens[0].start, "value")], message };
};

/** strings.Cut(s, sep string) …   →   func Cut(s, sep string) …, as documentation and editors write it. */
const qualifiedSignature: Slip = (shape, index) => {
  const { tokens, partners } = shape;
  const hasKeyword = tokens[index].text === "func";
  const first = hasKeyword ? index + 1 : index;
  const [qualifier, dot, name, open] = tokens.slice(first, first + 4);
  if (!isName(qualifier) || dot?.text !== "." || !isName(name) || open?.text !== "(") return undefined;
  const close = partners[first + 3];
  const after = tokens[close + 1]?.startsLine === false ? tokens[close + 1] : undefined;
  if (close < 0 || shape.depths[index] > 0) return undefined;
  if (!hasKeyword && !namesParameter(tokens, first + 4, close) && !BASIC_TYPE.test(after?.text ?? ""))
    return undefined;
  return {
    edits: [
      { ...qualifier, text: hasKeyword ? "" : "func " },
      { ...dot, text: "" },
    ],
    message: `Read this as the signature of \`${name.text}\` in \`${qualifier.text}\`.`,
  };
};

/** Two words in a row, before any bracket, are a name and its type. */
function namesParameter(tokens: Token[], first: number, close: number): boolean {
  for (let index = first; index < close && !/^[({]$/.test(tokens[index].text); index++) {
    const [next, after] = [tokens[index + 1], tokens[index + 2]];
    const startsType =
      next.kind === "word" ||
      (next.text === "[" && after?.text === "]") ||
      (next.text === "..." && after?.kind === "word");
    if (isName(tokens[index]) && startsType) return true;
  }
  return false;
}

/** Inside a function:   func add(…) {   →   add := func(…) { */
const nestedFunction: Slip = ({ tokens, depths, within }, index) => {
  const [keyword, name, open] = tokens.slice(index, index + 3);
  if (keyword.text !== "func" || depths[index] === 0 || within[index] !== "statements") return undefined;
  if (!isName(name) || open?.text !== "(") return undefined;
  return {
    edits: [{ ...keyword, text: "var" }, insertion(name.end, " = func")],
    message: `Go has no named functions inside others, so \`${name.text}\` is read as a closure.`,
  };
};

/** (k *Key) CanVerify() bool   →   func (k *Key) CanVerify() bool */
const methodWithoutFunc: Slip = ({ tokens, partners, depths }, index) => {
  const close = partners[index];
  if (tokens[index].text !== "(" || depths[index] > 0 || close < index + 3) return undefined;
  const receiver = tokens.slice(index + 1, close).map((token) => (isName(token) ? "n" : token.text));
  const [name, open] = tokens.slice(close + 1, close + 3);
  if (!/^n\*?n$/.test(receiver.join("")) || !isName(name) || name.startsLine || open?.text !== "(")
    return undefined;
  return { edits: [insertion(tokens[index].start, "func ")], message: "Added the `func` of this method." };
};

/** func main {   →   func main() { */
const missingParameters: Slip = ({ tokens, depths }, index) => {
  const [keyword, name, open] = tokens.slice(index, index + 3);
  if (keyword.text !== "func" || depths[index] > 0 || !isName(name) || open?.text !== "{") return undefined;
  return { edits: [insertion(name.end, "()")], message: `Added the \`()\` that \`${name.text}\` needs.` };
};

/** var n := 1   →   var n = 1, and a[i] := 1   →   a[i] = 1 */
const misplacedDefine: Slip = (shape, index) => {
  const { tokens, partners } = shape;
  const isVar = tokens[index].text === "var" && isName(tokens[index + 1]);
  let next = index + (isVar ? 2 : 1);
  while (!isVar && /^[.[]$/.test(tokens[next]?.text ?? "")) next = Math.max(next + 1, partners[next]) + 1;
  const isPlace = isName(tokens[index]) && next > index + 1;
  if (!(isVar || isPlace) || tokens[next]?.text !== ":=") return undefined;
  return {
    edits: [{ ...tokens[next], text: "=" }],
    message: "`:=` cannot stand here, so it is read as `=`.",
  };
};

const SLIPS = [
  methodWithoutFunc,
  missingParameters,
  misplacedDefine,
  leadingElse,
  leadingDot,
  missingCall,
  missingBody,
  commaAfterField,
  qualifiedSignature,
  nestedFunction,
];

export function mendSlips(draft: Draft): void {
  const shape = outline(draft.tokens);
  const edits: Edit[] = [];
  shape.tokens.forEach((token, index) => {
    if (!token.startsLine) return;
    for (const slip of SLIPS) {
      const mend = slip(shape, index);
      if (!mend) continue;
      draft.note(token.start, mend.message);
      edits.push(...mend.edits);
    }
  });
  draft.apply(edits);
}
