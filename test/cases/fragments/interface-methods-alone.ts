import type { Result } from "neverthrow";

export interface Snippet {
  get(ctx: AbortSignal, key: string): Result<number[], Error>;
  put(ctx: AbortSignal, key: string, value: number[]): Result<void, Error>;
}

// assumed, line 1: These methods stand alone, so they are shown in `type Snippet interface {…}`.