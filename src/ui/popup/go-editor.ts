import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { goLanguage } from "@codemirror/lang-go";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Compartment, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tokenKinds } from "../../extension/token-kinds.ts";
import type { LineRange } from "../../translator/answer.ts";

export interface GoEditor {
  replace(text: string): void;
  light(lines: LineRange | undefined, shouldScroll: boolean): void;
}

interface Options {
  parent: HTMLElement;
  text: string;
  onChange: (text: string) => void;
  /** The line under the pointer, or 0. */
  onPoint: (line: number) => void;
}

const LIT = Decoration.line({ class: "lit" });

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "12.5px / 20px var(--mono)", fontVariantLigatures: "none" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--text) !important" },
  ".cm-gutters": {
    border: "none !important",
    background: "none !important",
    color: "var(--muted) !important",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "33px", padding: "0 8px" },
  ".cm-placeholder": { color: "var(--muted)" },
});

export function createGoEditor({ parent, text, onChange, onPoint }: Options): GoEditor {
  const litLines = new Compartment();
  const view: EditorView = new EditorView({
    parent,
    doc: text,
    extensions: [
      goLanguage,
      syntaxHighlighting(tokenKinds),
      indentUnit.of("\t"),
      indentOnInput(),
      bracketMatching(),
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("Paste or type Go: a whole file, or any fragment"),
      litLines.of([]),
      THEME,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Go source", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      EditorView.domEventObservers({
        pointermove: (event, { state }) => onPoint(state.doc.lineAt(view.posAtCoords(event, false)).number),
        pointerleave: () => onPoint(0),
        input: () => onPoint(0),
      }),
    ],
  });
  view.focus();

  return {
    replace(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
      view.focus();
    },
    light(lines, shouldScroll) {
      const { doc } = view.state;
      const starts = lines ? lineStarts(doc, lines) : [];
      const scroll =
        shouldScroll && starts.length > 0 ? [EditorView.scrollIntoView(starts[0], { yMargin: 40 })] : [];
      view.dispatch({ effects: [litLines.reconfigure(lines ? lighting(lines) : []), ...scroll] });
    },
  };
}

/** Computed from the text as it is, which may have been edited since it was translated. */
function lighting(lines: LineRange): Extension {
  return EditorView.decorations.compute(["doc"], ({ doc }) =>
    Decoration.set(lineStarts(doc, lines).map((start) => LIT.range(start))),
  );
}

function lineStarts(doc: Text, [first, last]: LineRange): number[] {
  const length = Math.min(last, doc.lines) - first + 1;
  return Array.from({ length }, (_, index) => doc.line(first + index).from);
}
