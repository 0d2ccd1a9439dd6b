import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Presentation } from "../../extension/presentation.ts";
import { count } from "../../extension/words.ts";
import { Icon } from "../icon.tsx";
import { Actions } from "./actions.tsx";
import { CodeLines } from "./code-lines.tsx";
import { Fold } from "./fold.tsx";
import { isWarning } from "./notes.tsx";
import { Pane, type Pointing } from "./pane.tsx";
import type { Progress } from "./use-translation.ts";

interface Linked {
  pointing: Pointing | undefined;
  onPoint: (pointing: Pointing | undefined) => void;
}

interface Props extends Linked {
  progress: Progress;
  /** Shown when there is nothing to translate. */
  hint: ComponentChildren;
  showGo?: boolean;
}

/** Whatever there is to show of a translation: a hint, a sign of progress, a failure or the code. */
export function Result({ progress: { outcome, isBusy, retry }, hint, ...rest }: Props): JSX.Element {
  return (
    <div class="result" aria-busy={isBusy}>
      {outcome?.ok ? (
        <Translated presentation={outcome} {...rest} />
      ) : outcome ? (
        <div class="message" role="alert">
          <Icon name="warning" />
          <p>{outcome.message}</p>
          {outcome.canRetry && (
            <button type="button" class="button" onClick={retry}>
              Try again
            </button>
          )}
        </div>
      ) : (
        <div class="message" role="status">
          {isBusy ? <p>Translating…</p> : hint}
        </div>
      )}
    </div>
  );
}

function Translated(props: Linked & { presentation: Presentation; showGo?: boolean }): JSX.Element {
  const { presentation, showGo, pointing, onPoint } = props;
  const { go, code, declarations, helpers, links, notes, summary, style } = presentation;
  const [showExplanations, setShowExplanations] = useState(true);
  const warnings = useMemo(() => notes.filter(isWarning), [notes]);
  const explanations = notes.length - warnings.length;
  const linked = { links, pointing, onPoint };

  return (
    <>
      {style === "question-mark" && (
        <p class="banner">
          For reading only: <code>?</code> is not TypeScript. Copy gives the <code>yield*</code> version.
        </p>
      )}
      <div class="panes">
        {showGo && (
          <Pane side="go" label="Go" {...linked}>
            <div class="linked">
              <CodeLines lines={go} lit={pointing?.link.go} />
            </div>
          </Pane>
        )}
        <Pane side="ts" label="TypeScript" {...linked}>
          <div class="linked">
            <CodeLines lines={code} lit={pointing?.link.ts} notes={showExplanations ? notes : warnings} />
          </div>
          <Fold title="Inferred declarations" code={declarations} />
          <Fold title="Helpers" code={helpers} />
        </Pane>
      </div>
      <div class="bar status-bar">
        <p class="summary" role="status">
          {summary}
        </p>
        {warnings.length > 0 && (
          <button
            type="button"
            class="button quiet warning"
            title="Go to the next"
            onClick={revealNextWarning}
          >
            <Icon name="warning" />
            {count(warnings.length, "warning")}
          </button>
        )}
        {explanations > 0 && (
          <button
            type="button"
            class="button quiet"
            title={showExplanations ? "Hide" : "Show"}
            aria-pressed={showExplanations}
            onClick={() => setShowExplanations(!showExplanations)}
          >
            <Icon name="explanation" />
            {count(explanations, "note")}
          </button>
        )}
        <Actions presentation={presentation} />
      </div>
    </>
  );
}

/** Scrolls to the first warning below the middle of the pane, or else back to the first of all. */
function revealNextWarning({ currentTarget }: MouseEvent): void {
  const pane = (currentTarget as Element).closest(".result")?.querySelector(".pane.ts");
  if (!pane) return;
  const { top, height } = pane.getBoundingClientRect();
  const distances = [...pane.querySelectorAll(".note.warning")].map(
    (note) => note.getBoundingClientRect().top - top - height / 2,
  );
  const isAtEnd = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 1;
  pane.scrollBy({ top: distances.find((distance) => distance > 1 && !isAtEnd) ?? distances[0] });
}
