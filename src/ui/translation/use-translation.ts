import { useLayoutEffect, useMemo, useReducer, useRef } from "preact/hooks";
import { translate } from "../../extension/jobs.ts";
import type { Outcome } from "../../extension/presentation.ts";
import type { Style } from "../../translator/answer.ts";

export interface Progress {
  /** The latest outcome. While busy it is the one before, so that the view does not flicker. */
  outcome: Outcome | undefined;
  isBusy: boolean;
  retry: () => void;
}

/** With no source, there is no outcome. */
export function useTranslation(source: string, style: Style): Progress {
  const [attempt, retry] = useReducer<number, void>((count) => count + 1, 0);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt is a new request
  const job = useMemo(() => (source.trim() ? translate(source, style) : undefined), [source, style, attempt]);
  const latest = useRef<Outcome | undefined>(undefined);
  if (!job || job.outcome) latest.current = job?.outcome;

  useLayoutEffect(() => {
    if (job && !job.outcome) job.finished.then(() => redraw());
  }, [job]);

  return { outcome: latest.current, isBusy: job !== undefined && !job.outcome, retry: () => retry() };
}
