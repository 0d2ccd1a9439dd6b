/** Places comments and blank lines by their position in the Go. Each comment is handed out once. */
import type * as ts from "@babel/types";
import type * as go from "../parse/ast.ts";
import { addLeading, addTrailing } from "../tree/comments.ts";

/** JavaScript ends a line comment at these, where Go does not. */
const safe = (text: string): string => text.replace(/[\u2028\u2029\0]/g, " ").trimEnd();

/** Dots that `repair` had to put in a block comment read better as a line comment. */
const onItsOwnLine = ({ text }: go.Comment): string => safe(text).replace(/^\/\* (\.+|…) \*\/$/, "// $1");

export interface Attachment {
  /** Where the previous item of the list ended. */
  after: number;
  /** Whether a comment just above becomes a doc comment. */
  documents?: boolean;
  /** Something of the Go that has no place in TypeScript, to follow the item as a comment. */
  remark?: string;
}

export class Comments {
  readonly #taken = new Set<go.Comment>();

  constructor(private readonly file: go.File) {}

  take(start: number, end: number): go.Comment[] {
    const { comments } = this.file;
    let [low, high] = [0, comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (comments[middle].start < start) low = middle + 1;
      else high = middle;
    }
    const found: go.Comment[] = [];
    for (let i = low; i < comments.length && comments[i].start < end; i++) {
      if (!this.#taken.has(comments[i])) found.push(comments[i]);
      this.#taken.add(comments[i]);
    }
    return found;
  }

  /** The comments before an item, with "" for each blank line, the one before the item included. */
  leading(item: go.Span, { after, documents }: Attachment): string[] {
    const comments = this.take(after, item.start);
    let first = comments.length;
    while (
      documents &&
      first > 0 &&
      comments[first - 1].text.startsWith("//") &&
      comments[first - 1].endLine + 1 === (comments[first] ?? item).line
    )
      first--;
    const doc = comments.slice(first);
    const isProse =
      doc.some(({ text }) => /\p{L}/u.test(text)) &&
      !doc.some(({ text }) => /^\/\/(go:|export |nolint|line )/.test(text));
    if (!isProse) return [...this.lines(comments), ...this.#gapBefore(item)];
    return [...this.lines(comments.slice(0, first)), ...this.#gapBefore(doc[0]), docComment(doc)];
  }

  lines(comments: go.Comment[]): string[] {
    return comments.flatMap((comment) => [...this.#gapBefore(comment), onItsOwnLine(comment)]);
  }

  /** Those inside a span that no part of it has taken. */
  inside(span: go.Span): string[] {
    return this.take(span.start, span.end).map(onItsOwnLine);
  }

  /** The comment that follows an item on its last line. */
  trailing(item: go.Span): string | undefined {
    const gap = /[ \t,;:]*/y;
    gap.lastIndex = item.end;
    gap.exec(this.file.text);
    const [comment] = this.take(gap.lastIndex, gap.lastIndex + 1);
    return comment && safe(comment.text);
  }

  /** Gives a node of a list, such as a field or an element, the comments around its Go. */
  attach<Node extends ts.Node>(node: Node, item: go.Span, attachment: Attachment): Node {
    const own = { ...node };
    addLeading(own, [...this.leading(item, attachment), ...this.inside(item)]);
    const trailing = [attachment.remark && safe(`// ${attachment.remark}`), this.trailing(item)].filter(
      Boolean,
    );
    // A block comment may have several lines, so it cannot stand inside a line comment.
    if (trailing[1]?.startsWith("/*")) trailing.reverse();
    if (trailing.length > 0) addTrailing(own, trailing.join(" "));
    return own;
  }

  /** Gives the last node of a list the comments between it and the closing bracket. */
  attachRest(nodes: ts.Node[], after: number, end: number): void {
    const last = nodes.at(-1);
    const rest = last ? this.take(after, end) : [];
    if (last && rest.length > 0) addTrailing(last, `\n${this.lines(rest).join("\n")}`);
  }

  /** Puts the comments that end a list before its closing bracket, even if the list is empty. */
  close(container: ts.Node, nodes: ts.Node[], after: number, end: number): void {
    const comments = this.take(after, end);
    const last = nodes.at(-1);
    if (comments.length === 0) return;
    if (!last) container.innerComments = comments.map(asWritten);
    else if (comments.length === 1 && /^\/\*.*$/.test(comments[0].text) && !last.trailingComments)
      nodes[nodes.length - 1] = { ...last, trailingComments: comments.map(asWritten) };
    else {
      nodes[nodes.length - 1] = { ...last };
      addTrailing(nodes[nodes.length - 1], `\n${this.lines(comments).join("\n")}`);
    }
  }

  #gapBefore({ start }: go.Span): string[] {
    let breaks = 0;
    for (let i = start - 1; i >= 0 && /\s/.test(this.file.text[i]); i--)
      if (this.file.text[i] === "\n") breaks++;
    return breaks > 1 ? [""] : [];
  }
}

export function asWritten({ text }: go.Comment): ts.Comment {
  return text.startsWith("//")
    ? { type: "CommentLine", value: safe(text).slice(2) }
    : { type: "CommentBlock", value: safe(text).slice(2, -2) };
}

function docComment(comments: go.Comment[]): string {
  const lines = comments.map(({ text }) =>
    safe(text)
      .replace(/^\/\/ ?/, "")
      .replaceAll("*/", "*\\/"),
  );
  return lines.length === 1
    ? `/** ${lines[0]} */`
    : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}
