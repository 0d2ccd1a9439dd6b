/** Encoding and decoding into buffers and through streams, for hex, base64 and base32. */
import { err, ok, type Result } from "neverthrow";
import { partial, toPair } from "../core/results.ts";
import { fromBytes, toBytes } from "../core/text.ts";
import {
  EOF,
  ErrUnexpectedEOF,
  fillBuffer,
  type Reader,
  readAll,
  type WriteCloser,
  type Writer,
} from "../system/io.ts";
import type { BaseEncoding } from "./base-encoding.ts";
import { putBytes } from "./bytes.ts";
import { ErrOddLength, fromHex, toHex } from "./hex.ts";

export function putDecoded(buffer: number[], decoded: Result<number[], Error>): Result<number, Error> {
  const [bytes, error] = toPair(decoded, []);
  return partial(putBytes(buffer, bytes), error);
}

export function appendDecoded(start: number[], decoded: Result<number[], Error>): Result<number[], Error> {
  const [bytes, error] = toPair(decoded, []);
  return partial(start.concat(bytes), error);
}

export function hexWriter(writer: Writer): Writer {
  return { write: (bytes) => writer.write(toBytes(toHex(bytes))).map(() => bytes.length) };
}

/** Holds back the bytes of an unfinished group until it is closed. */
export function encodingWriter(encoding: BaseEncoding, writer: Writer): WriteCloser {
  const pending: number[] = [];
  const flush = (count: number): Result<number, Error> =>
    count === 0 ? ok(0) : writer.write(toBytes(encoding.encodeToString(pending.splice(0, count))));
  return {
    write(bytes) {
      for (const byte of bytes) pending.push(byte);
      const whole = pending.length - (pending.length % encoding.decodedLen(encoding.groupSize));
      return flush(whole).map(() => bytes.length);
    },
    close: () => flush(pending.length).andThen(() => ok()),
  };
}

/** Reads its whole source at the first read. */
export function decodingReader(decoder: Pick<BaseEncoding, "decodeString">, source: Reader): Reader {
  let decoded: [number[], Error | null] | undefined;
  return {
    read(buffer) {
      if (!decoded) {
        const [input, readError] = toPair(readAll(source), []);
        const [bytes, error] = toPair(decoder.decodeString(fromBytes(input)), []);
        decoded = [bytes, readError ?? error];
      }
      const [bytes, error] = decoded;
      return bytes.length > 0 ? ok(fillBuffer(buffer, bytes.splice(0, buffer.length))) : err(error ?? EOF);
    },
  };
}

export function hexReader(source: Reader): Reader {
  const decodeString = (text: string): Result<number[], Error> => {
    const [bytes, error] = toPair(fromHex(text), []);
    return partial(bytes, error === ErrOddLength ? ErrUnexpectedEOF : error);
  };
  return decodingReader({ decodeString }, source);
}
