/** Shell prompts, program output and sentences around the code, which are kept as comments. */

import type { File, Stmt } from "../parse/ast.ts";
import { endsStatement, isCloser, isOpener, KEYWORDS } from "../parse/tokens.ts";
import { contains } from "../parse/walk.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";
import { commentsOf, outermost } from "./masks.ts";

export const KEPT_AS_COMMENT = "Kept text that is not Go, such as a command or its output, as a comment.";

const COMMAND =
  /^(?:(?:[\w.-]+@\S+|[~/]\S*|PS \S+|[A-Z]:\\\S*)? ?[$%>❯➜] +[\w./]|go (?:run|build|test|get|mod|install|vet|generate|version|doc)(?: |$))/;
const OUTPUT_HEADING =
  /^(?:(?:outputs?|results?|prints)(?::|$)|panic: |fatal error: |goroutine \d+ \[|\S+\.go:\d+|=== RUN|--- (?:PASS|FAIL))/i;
const DECLARATION = /^(?:(?:package|import|func|type|var|const) |\/[/*]|[\w, ]+ := )/;
const STATEMENT = /^(?:(?:if|for|switch|select|defer|return) |go (?:func|[\w.]+\()|[\w.]+\(|[\w., ]+ = )/;
const THREE_WORDS = /^[^([{"`=]*?\p{L}[ ]+(?!(?:chan|func|map|struct|interface)\b)[\p{L}'’]+,? +\p{L}/u;
const SHORT_SENTENCE = /^\p{Lu}\p{L}*,? [\p{L} ]+[.:!?]$/u;

function isSentence(line: string): boolean {
  if (KEYWORDS.has(/^\w*/.exec(line)?.[0] ?? "") || /:=|\{$|^[^\p{L}\d*]/u.test(line)) return false;
  const [code] = line.split("//", 1);
  return THREE_WORDS.test(code) || SHORT_SENTENCE.test(line);
}

export function commentOutSurroundings(draft: Draft): void {
  const edits: Edit[] = [];
  let depth = 0;
  let seenCode = false;
  let inOutput = false;
  let inRun = false;
  let skipTo = 0;
  for (const token of draft.tokens) {
    if (token.start < skipTo) continue;
    if (token.startsLine) {
      const line = draft.text.slice(token.start, draft.lineEnd(token.start)).slice(0, 300).trimEnd();
      // Output can look like a call, as in a stack trace, so after code only a declaration ends it.
      if (DECLARATION.test(line) || (!seenCode && STATEMENT.test(line))) inOutput = false;
      const isField = line.endsWith(",") || line.endsWith("{");
      if (depth === 0 && (COMMAND.test(line) || (OUTPUT_HEADING.test(line) && !isField))) inOutput = true;
      const isHashComment = token.text === "#";
      if (inOutput || isHashComment || (depth === 0 && isSentence(line))) {
        if (!inRun) draft.note(token.start, KEPT_AS_COMMENT);
        inRun = true;
        const marker = isHashComment ? /^#+ ?/.exec(line)?.[0] : "";
        edits.push({ ...insertion(token.start, "// "), end: token.start + (marker?.length ?? 0) });
        skipTo = draft.lineEnd(token.start);
        continue;
      }
    }
    inRun = false;
    seenCode = true;
    if (isOpener(token)) depth++;
    else if (isCloser(token)) depth = Math.max(0, depth - 1);
  }
  draft.apply(edits);
}

/** f(2) => 4   or   x := 1 # one */
export function commentOutRemarks(draft: Draft): void {
  const edits: Edit[] = [];
  let parentheses = 0;
  let skipTo = 0;
  draft.tokens.forEach((token, index, tokens) => {
    if (token.start < skipTo) return;
    if (token.startsLine) parentheses = 0;
    if (token.text === "(") parentheses++;
    if (token.text === ")") parentheses--;
    const before = tokens[index - 1];
    if (token.startsLine || parentheses > 0 || before.end === token.start) return;
    const marker = /^(#+|[-=]{1,2}>|<-{2,}|[→⇒←]) /.exec(draft.text.slice(token.start, token.start + 8))?.[1];
    if (!marker || !(endsStatement(before) || /^[{,]$/.test(before.text))) return;
    skipTo = draft.lineEnd(token.start);
    // An arrow before a block is another language's syntax.
    if (draft.text.slice(token.start, skipTo).trimEnd().endsWith("{")) return;
    draft.note(token.start, `Kept what follows \`${marker}\` as a comment.`);
    edits.push(
      marker[0] === "#"
        ? { start: token.start, end: token.start + marker.length, text: "//" }
        : insertion(token.start, "// "),
    );
  });
  draft.apply(edits);
}

/** Output and captions can happen to parse, as `42`, `Hello` and `Output: done` do. Beside a program, they are not code. */
export function commentOutIdle(file: File, draft: Draft): void {
  const idle = new Set(idleStatements(file));
  if (idle.size === 0) return;
  const comments = new Map(file.comments.map((comment) => [comment.start, comment]));
  file.body.forEach((node, index) => {
    if (!idle.has(node)) return;
    if (!idle.has(file.body[index - 1])) draft.note(node.start, KEPT_AS_COMMENT);
    const mask = { kind: "Comment", start: node.start, end: node.end } as const;
    for (const comment of commentsOf(mask, file.text, (at) => draft.lineAt(at)))
      comments.set(comment.start, comment);
  });
  file.body = file.body.filter((node) => !idle.has(node));
  file.comments = outermost([...comments.values()]);
}

function idleStatements(file: File): Stmt[] {
  const idle = file.body.filter(isIdle);
  if (idle.length === 0) return idle;
  const isProgram =
    file.packageName !== undefined || file.body.some((node) => node.kind === "FuncDecl" && node.body);
  if (isProgram) return idle;
  const last = file.body.findLast((node) => !isIdle(node));
  const prints =
    last && contains(last, (node) => node.kind === "Ident" && /^[pP]rint(f|ln)?$/.test(node.name));
  return prints ? idle.filter((node) => node.start > last.start) : [];
}

function isIdle(node: Stmt): boolean {
  if (node.kind === "Labeled") return !node.body || isIdle(node.body);
  if (node.kind !== "ExprStmt") return false;
  const isCode = /^(Call|Composite|FuncLit|Index|Slice|Assertion|Omitted|Unary)$/;
  return !contains(
    node,
    (part) => isCode.test(part.kind) || (part.kind === "Binary" && !"-/".includes(part.op)),
  );
}
