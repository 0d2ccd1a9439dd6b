import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { partial, toPair } from "../core/results.ts";
import { byteLength, fromRune } from "../core/text.ts";
import { BufferedReader, BufferedWriter } from "./buffered.ts";
import { EOF, type Reader, type Writer } from "./io.ts";

export const ErrBareQuote = sentinel('bare " in non-quoted-field');
export const ErrQuote = sentinel('extraneous or missing " in quoted-field');
export const ErrFieldCount = sentinel("wrong number of fields");

export class CsvError extends Error {
  static readonly goName = "*csv.ParseError";
  override readonly name = "CsvError";

  constructor(
    readonly startLine = 0,
    readonly line = 0,
    readonly column = 0,
    readonly err: Error | null = null,
  ) {
    const start = startLine === line ? "" : `record on line ${startLine}; `;
    const place =
      err === ErrFieldCount
        ? `record on line ${line}`
        : `${start}parse error on line ${line}, column ${column}`;
    super(`${place}: ${err?.message}`, { cause: err });
  }
}

export class CsvReader {
  comma = 0x2c;
  comment = 0;
  /** Zero takes the number from the first record, and a negative one allows any. */
  fieldsPerRecord = 0;
  lazyQuotes = false;
  trimLeadingSpace = false;
  reuseRecord = false;
  readonly #source: BufferedReader;
  #lineNumber = 0;
  #line = "";
  /** What is still to be read of the line. */
  #rest = "";

  constructor(source: Reader) {
    this.#source = new BufferedReader(source);
  }

  read(): Result<string[], Error> {
    do {
      const error = this.#nextLine();
      if (error) return err(error);
    } while (
      /^\n?$/.test(this.#line) ||
      (this.comment !== 0 && this.#line.startsWith(fromRune(this.comment)))
    );

    const [start, comma] = [this.#lineNumber, fromRune(this.comma)];
    const record: string[] = [];
    for (;;) {
      if (this.trimLeadingSpace) this.#rest = this.#rest.replace(/^\p{White_Space}+/u, "");
      const field = this.#rest.startsWith('"') ? this.#quotedField(comma) : this.#plainField(comma);
      if (field instanceof Error) {
        const column = byteLength(this.#line) - byteLength(this.#rest) + 1;
        return partial(record, new CsvError(start, this.#lineNumber, column, field));
      }
      record.push(field);
      if (!this.#rest.startsWith(comma)) break;
      this.#rest = this.#rest.slice(comma.length);
    }
    this.fieldsPerRecord ||= record.length;
    const isRagged = this.fieldsPerRecord > 0 && record.length !== this.fieldsPerRecord;
    return partial(record, isRagged ? new CsvError(start, start, 1, ErrFieldCount) : null);
  }

  readAll(): Result<string[][], Error> {
    for (const records: string[][] = []; ; ) {
      const record = this.read();
      if (record.isErr()) return record.error === EOF ? ok(records) : err(record.error);
      records.push(record.value);
    }
  }

  #nextLine(): Error | null {
    const [line, error] = toPair(this.#source.readString(10), "");
    if (error && (error !== EOF || /^\r?$/.test(line))) return error;
    this.#line = this.#rest = line.replace(/\r(?=\n?$)/, "");
    this.#lineNumber++;
    return null;
  }

  #plainField(comma: string): string | Error {
    const field = this.#rest.split(comma, 1)[0].replace(/\n$/, "");
    const bareQuote = this.lazyQuotes ? -1 : field.indexOf('"');
    this.#rest = this.#rest.slice(bareQuote < 0 ? field.length : bareQuote);
    return bareQuote < 0 ? field : ErrBareQuote;
  }

  #quotedField(comma: string): string | Error {
    let field = "";
    for (this.#rest = this.#rest.slice(1); ; ) {
      const end = this.#rest.indexOf('"');
      field += end < 0 ? this.#rest : this.#rest.slice(0, end);
      this.#rest = end < 0 ? "" : this.#rest.slice(end);
      if (end < 0) {
        if (this.#nextLine()) return this.lazyQuotes ? field : ErrQuote;
        continue;
      }
      const after = this.#rest.slice(1);
      const isClosing = after.startsWith(comma) || /^\n?$/.test(after);
      if (!isClosing && !after.startsWith('"') && !this.lazyQuotes) return ErrQuote;
      this.#rest = after.replace(/^"/, "");
      if (isClosing) return field;
      field += '"';
    }
  }
}

export class CsvWriter {
  comma = 0x2c;
  useCRLF = false;
  readonly #target: BufferedWriter;

  constructor(target: Writer) {
    this.#target = new BufferedWriter(target);
  }

  write(record: string[]): Result<void, Error> {
    const comma = fromRune(this.comma);
    const fields = record.map((field) =>
      field.includes(comma) || /["\r\n]|^\p{White_Space}|^\\\.$/u.test(field)
        ? `"${field.replaceAll('"', '""')}"`
        : field,
    );
    const line = `${fields.join(comma)}\n`;
    return this.#target
      .writeString(this.useCRLF ? line.replaceAll("\r", "").replaceAll("\n", "\r\n") : line)
      .andThen(() => ok());
  }

  writeAll(records: string[][]): Result<void, Error> {
    for (const record of records) this.write(record);
    return this.#target.flush();
  }

  flush(): void {
    this.#target.flush();
  }

  /** Fails if an earlier write or flush did. */
  error(): Result<void, Error> {
    return this.#target.write([]).andThen(() => ok());
  }
}
