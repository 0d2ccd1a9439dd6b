import type { Package } from "../table.ts";

export const context: Package = {
  Context: { type: "AbortSignal" },
  "Context.Deadline": { js: "contextDeadline($0)", optional: true },
  "Context.Done": "whenAborted($0)",
  "Context.Err": { js: "contextError($0)", errorValue: "sometimes" },
  "Context.Value": { js: "contextValue($0, $1)", nullable: true },
  CancelFunc: { type: "() => void" },
  CancelCauseFunc: { type: "(cause: Error | null) => void" },

  Background: "background()",
  TODO: "background()",
  Canceled: "Canceled",
  DeadlineExceeded: "DeadlineExceeded",
  Cause: { js: "contextCause($0)", errorValue: "sometimes" },
  AfterFunc: { js: "afterAbort($0, $1)", awaitsCallbacks: true, outlivesMain: true },
  WithCancel: "withCancel($0)",
  WithCancelCause: "withCancelCause($0)",
  WithDeadline: { js: "withDeadline($0, $1)", outlivesMain: true },
  WithDeadlineCause: { js: "withDeadline($0, $1, $2)", outlivesMain: true },
  WithTimeout: { js: "withTimeout($0, $1)", outlivesMain: true },
  WithTimeoutCause: { js: "withTimeout($0, $1, $2)", outlivesMain: true },
  WithValue: "withValue($0, $1, $2)",
  WithoutCancel: "withoutCancel($0)",
};
