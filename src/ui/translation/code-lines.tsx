import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { contains } from "../../extension/links.ts";
import type { Line, PlacedNote, Token } from "../../extension/presentation.ts";
import type { LineRange } from "../../translator/answer.ts";
import { NoteView } from "./notes.tsx";

/** Lines are drawn a chunk a task, so that a long file shows at once and never freezes its page. */
const CHUNK = 60;
const TAB_WIDTH = 4;
const NO_NOTES: PlacedNote[] = [];

interface Props {
  lines: Line[];
  lit?: LineRange;
  notes?: PlacedNote[];
}

export function CodeLines({ lines, lit, notes = NO_NOTES }: Props): JSX.Element {
  const [drawn, setDrawn] = useState(CHUNK);
  useEffect(() => {
    if (drawn < lines.length) setDrawn(drawn + CHUNK);
  }, [drawn, lines]);

  const chunks: JSX.Element[] = [];
  for (let first = 1; first <= Math.min(drawn, lines.length); first += CHUNK) {
    const isLit = lit && lit[0] < first + CHUNK && lit[1] >= first;
    chunks.push(
      <Chunk key={first} first={first} lines={lines} notes={notes} lit={isLit ? lit : undefined} />,
    );
  }
  return (
    <div class="code" translate={false} style={{ "--digits": Math.max(2, String(lines.length).length) }}>
      {chunks}
    </div>
  );
}

function Chunk({ first, lines, lit, notes = NO_NOTES }: Props & { first: number }): JSX.Element {
  return useMemo(
    () => (
      <div class={first > 1 ? "later-chunk" : undefined}>
        {lines.slice(first - 1, first - 1 + CHUNK).map((tokens, index) => {
          const number = first + index;
          return (
            <div key={number} class={lit && contains(lit, number) ? "row lit" : "row"} data-line={number}>
              <LineText tokens={tokens} number={number} />
              {notes.filter((note) => note.under === number).map(NoteView)}
            </div>
          );
        })}
      </div>
    ),
    [first, lines, lit, notes],
  );
}

function LineText({ tokens, number }: { tokens: Line; number: number }): JSX.Element {
  return (
    <div class="line" data-number={number} style={{ "--indent": indentOf(tokens) }}>
      <span class="text">
        {tokens.length === 0 && <br />}
        {tokens.map(TokenView)}
      </span>
    </div>
  );
}

function TokenView([text, kind]: Token): JSX.Element | string {
  return kind ? <span class={kind}>{text}</span> : text;
}

/** In columns. A line that wraps goes on under its own indentation. */
function indentOf(tokens: Line): number {
  const spaces = /^\s*/.exec(tokens[0]?.[0] ?? "")?.[0] ?? "";
  return spaces.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}
