import type { Result } from "neverthrow";
import { panic } from "../core/panic.ts";
import { type Writer, writeString } from "../system/io.ts";
import { stderr } from "../system/streams.ts";

export const Ldate: number = 1;
export const Ltime: number = 2;
export const Lmicroseconds: number = 4;
export const Llongfile: number = 8;
export const Lshortfile: number = 16;
export const LUTC: number = 32;
export const Lmsgprefix: number = 64;
export const LstdFlags: number = 3;

/** Writes lines, each after a prefix and whatever of the date and time its flags ask for. */
export class Logger {
  constructor(
    public writer: Writer = stderr,
    public prefix = "",
    public flags = 0,
  ) {}

  print(message: string): Result<void, Error> {
    const now = new Date();
    const shift = this.flags & LUTC ? 0 : now.getTimezoneOffset() * 60_000;
    const [date, time, milliseconds] = new Date(now.getTime() - shift).toISOString().split(/[T.Z]/);
    let header = this.flags & Ldate ? `${date.replaceAll("-", "/")} ` : "";
    if (this.flags & Lmicroseconds) header += `${time}.${milliseconds}000 `;
    else if (this.flags & Ltime) header += `${time} `;
    if (this.flags & (Lshortfile | Llongfile)) header += "???:0: ";
    const line = (this.flags & Lmsgprefix ? header + this.prefix : this.prefix + header) + message;
    return writeString(this.writer, line.endsWith("\n") ? line : `${line}\n`).map(() => undefined);
  }

  setOutput(writer: Writer): void {
    this.writer = writer;
  }

  setPrefix(prefix: string): void {
    this.prefix = prefix;
  }

  setFlags(flags: number): void {
    this.flags = flags;
  }
}

export const log = new Logger(stderr, "", LstdFlags);

/** Prints to standard error and ends the program. */
export function fatal(...message: unknown[]): never {
  console.error(...message);
  process.exit(1);
}

export function logFatal(logger: Logger, message: string): never {
  logger.print(message);
  process.exit(1);
}

export function logPanic(logger: Logger, message: string): never {
  logger.print(message);
  panic(message);
}

export function printAndPanic(message: string): never {
  console.error(message.replace(/\n$/, ""));
  panic(message);
}
