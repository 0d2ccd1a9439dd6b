import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { narrowestLink } from "../../extension/links.ts";
import { draft, handover } from "../../extension/storage.ts";
import type { Style } from "../../translator/answer.ts";
import type { Pointing } from "../translation/pane.tsx";
import { Result } from "../translation/result.tsx";
import { useTranslation } from "../translation/use-translation.ts";
import { createGoEditor, type GoEditor } from "./go-editor.ts";

const TYPING_PAUSE_MS = 150;

const EXAMPLE = `func readPort(path string) (int, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return 0, err
	}
	port, err := strconv.Atoi(string(data))
	if err != nil {
		return 0, fmt.Errorf("port in %s: %w", path, err)
	}
	return port, nil
}
`;

/** An editor for Go, with its translation as you type. */
export function Workbench({ style }: { style: Style }): JSX.Element {
  const [source, setSource] = useState("");
  const [pointing, setPointing] = useState<Pointing>();
  const [pointedLine, setPointedLine] = useState(0);
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<GoEditor>(null);
  const progress = useTranslation(source, style);
  const { outcome } = progress;

  useEffect(() => {
    if (!parent.current) return;
    openDraft(parent.current, setSource, setPointedLine).then((opened) => {
      editor.current = opened;
    });
  }, []);
  useEffect(() => {
    const link = outcome?.ok ? narrowestLink(outcome.links, "go", pointedLine) : undefined;
    setPointing(link && { link, by: "go" });
  }, [outcome, pointedLine]);
  useEffect(() => editor.current?.light(pointing?.link.go, pointing?.by !== "go"), [pointing]);

  const hint = (
    <>
      <p>The TypeScript appears here as you type. It never leaves your browser.</p>
      <button type="button" class="button" onClick={() => editor.current?.replace(EXAMPLE)}>
        Try an example
      </button>
    </>
  );
  return (
    <main>
      <div class="editor" ref={parent} />
      <Result progress={progress} hint={hint} pointing={pointing} onPoint={setPointing} />
    </main>
  );
}

async function openDraft(
  parent: HTMLElement,
  onSource: (source: string) => void,
  onPoint: (line: number) => void,
): Promise<GoEditor> {
  const [text, handedOver] = await Promise.all([draft.getValue(), handover.getValue()]);
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onChange(changed: string): void {
    // Saved at each key, because a popup closes without warning.
    draft.setValue(changed);
    clearTimeout(timer);
    timer = setTimeout(onSource, TYPING_PAUSE_MS, changed);
  }

  const editor = createGoEditor({ parent, text, onChange, onPoint });
  onSource(handedOver ?? text);
  if (handedOver) {
    // As an edit, so that Undo brings the draft back.
    editor.replace(handedOver);
    await handover.removeValue();
  }
  return editor;
}
