import type { JSX } from "preact";
import type { Note, NoteKind } from "../../translator/answer.ts";
import { Icon } from "../icon.tsx";

const LABELS: Record<NoteKind, string> = {
  differs: "Differs from Go",
  untranslated: "Not translated",
  external: "Yours to supply",
  assumed: "Assumed",
  explains: "Why",
};

export function isWarning({ kind }: Note): boolean {
  return kind === "differs" || kind === "untranslated";
}

export function NoteView(note: Note): JSX.Element {
  const tone = isWarning(note) ? "warning" : "explanation";
  return (
    <p class={`note ${tone}`} role="note" data-go-line={note.line}>
      <Icon name={tone} />
      <span>
        <b>{LABELS[note.kind]}:</b> {note.message}
      </span>
    </p>
  );
}
