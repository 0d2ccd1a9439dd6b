/** Go ends a statement at a line break, which people from other languages do not expect. */

import { endsStatement, isCloser, isDots, isName, type Token } from "../parse/tokens.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";
import { outline } from "./outline.ts";

/** Moves a `{`, an `else` or the dot of a chained call to the line where Go wants it. */
export function joinLines(draft: Draft): void {
  const { tokens, partners } = outline(draft.tokens);
  const edits: Edit[] = [];
  let lineHead: Token | undefined;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (token.startsLine && endsStatement(before)) {
      if (token.text === "else" && before.text === "}") {
        draft.note(token.start, "Joined this `else` to the `}` before it.");
        edits.push({ ...before, text: "" }, insertion(token.start, "} "));
      } else if (
        (token.text === "{" && isHeader(lineHead) && !endsWithBlock(tokens, partners, index - 1)) ||
        (token.text === "." && isName(tokens[index + 1]))
      ) {
        draft.note(token.start, `Moved this \`${token.text}\` to the end of the line before.`);
        edits.push(insertion(before.end, token.text === "{" ? " {" : "."), { ...token, text: "" });
      }
    }
    if (token.startsLine || token.text === "else") lineHead = token;
  });
  draft.apply(edits);
}

export function isHeader(token: Token | undefined): boolean {
  return /^(func|if|else|for|switch|select)$/.test(token?.text ?? "");
}

/** As opposed to the `}` of `interface{}` in a signature. */
export function endsWithBlock(tokens: Token[], partners: Int32Array, last: number): boolean {
  return tokens[last].text === "}" && !/^(struct|interface)$/.test(tokens[partners[last] - 1]?.text ?? "");
}

/** Puts a comma between elements or arguments that have only a line break between them. */
export function addCommas(draft: Draft): void {
  const { tokens, within } = outline(draft.tokens);
  const edits: Edit[] = [];
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (!token.startsLine || isCloser(token) || !endsStatement(before) || isDots(before)) return;
    if (within[index] !== "elements" && within[index] !== "parameters") return;
    // A comma or an operator that leads its line continues the line before.
    if (token.kind === "operator" && !/^[{[(&*!]$/.test(token.text)) return;
    draft.note(before.start, "Added a missing comma at the end of this line.");
    edits.push(insertion(before.end, ","));
  });
  draft.apply(edits);
}
