import { ok } from "neverthrow";
import { background } from "../concurrency/context.ts";
import { Time } from "../concurrency/time.ts";
import { fromBytes } from "../core/text.ts";
import type { Writer } from "../system/io.ts";
import { Logger, log } from "./log.ts";
import { DefaultLogHandler, DiscardHandler, type LogHandler, logLevel } from "./slog-handlers.ts";
import { LevelDebug, LevelError, LevelInfo, LevelWarn, LogRecord, toAttrs } from "./slog-values.ts";

/** Go's `slog.Logger`. After a message come attributes, or keys that are each followed by a value. */
export class StructuredLogger {
  #handler: LogHandler;

  constructor(handler: LogHandler | null = null) {
    this.#handler = handler ?? DiscardHandler;
  }

  debug(message: string, ...args: unknown[]): void {
    this.log(null, LevelDebug, message, ...args);
  }

  info(message: string, ...args: unknown[]): void {
    this.log(null, LevelInfo, message, ...args);
  }

  warn(message: string, ...args: unknown[]): void {
    this.log(null, LevelWarn, message, ...args);
  }

  error(message: string, ...args: unknown[]): void {
    this.log(null, LevelError, message, ...args);
  }

  log(context: AbortSignal | null, level: number, message: string, ...args: unknown[]): void {
    if (!this.enabled(context, level)) return;
    const record = new LogRecord(Time.now(), level, message);
    record.add(...args);
    this.#handler.handle(context ?? background(), record);
  }

  enabled(context: AbortSignal | null, level: number): boolean {
    return this.#handler.enabled(context ?? background(), level);
  }

  handler(): LogHandler {
    return this.#handler;
  }

  with(...args: unknown[]): StructuredLogger {
    return args.length > 0 ? new StructuredLogger(this.#handler.withAttrs(toAttrs(args))) : this;
  }

  withGroup(name: string): StructuredLogger {
    return name ? new StructuredLogger(this.#handler.withGroup(name)) : this;
  }
}

export let slog = new StructuredLogger(new DefaultLogHandler(log.writer));

/** From now on, `log` too writes through this logger. */
export function setDefaultLogger(logger: StructuredLogger): void {
  slog = logger;
  if (logger.handler() instanceof DefaultLogHandler) return;
  log.setOutput(lineWriter((line) => logger.log(null, logLevel.current, line)));
  log.setFlags(0);
}

export function setLogLoggerLevel(level: number): number {
  const before = logLevel.current;
  logLevel.current = level;
  return before;
}

export function loggerFor(handler: LogHandler, level: number): Logger {
  return new Logger(lineWriter((line) => new StructuredLogger(handler).log(null, level, line)));
}

export function lineWriter(take: (line: string) => void): Writer {
  return {
    write: (bytes) => {
      take(fromBytes(bytes).replace(/\n$/, ""));
      return ok(bytes.length);
    },
  };
}
