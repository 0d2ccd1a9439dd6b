/** The little of neverthrow that the `early-return` style needs, so that it imports nothing. */

export type Result<T, E> = Ok<T, E> | Err<T, E>;

export abstract class BaseResult<T, E> {
  isOk(): this is Ok<T, E> {
    return this instanceof Ok;
  }

  isErr(): this is Err<T, E> {
    return this instanceof Err;
  }

  andThen<U, F>(next: (value: T) => Result<U, F>): Result<U, E | F> {
    return this instanceof Ok ? next(this.value) : err((this as unknown as Err<T, E>).error);
  }

  orElse<U, F>(next: (error: E) => Result<U, F>): Result<T | U, F> {
    return this instanceof Err ? next(this.error) : ok((this as unknown as Ok<T, E>).value);
  }

  map<U>(change: (value: T) => U): Result<U, E> {
    return this.andThen((value) => ok(change(value)));
  }

  mapErr<F>(change: (error: E) => F): Result<T, F> {
    return this.orElse((error) => err(change(error)));
  }

  unwrapOr<U>(fallback: U): T | U {
    return this instanceof Ok ? this.value : fallback;
  }
}

export class Ok<T, E> extends BaseResult<T, E> {
  constructor(readonly value: T) {
    super();
  }
}

export class Err<T, E> extends BaseResult<T, E> {
  constructor(readonly error: E) {
    super();
  }
}

export function ok<T, E = never>(value: T): Ok<T, E>;
export function ok<E = never>(): Ok<void, E>;
export function ok(value?: unknown): Ok<unknown, unknown> {
  return new Ok(value);
}

export function err<T = never, E = unknown>(error: E): Err<T, E> {
  return new Err(error);
}

/** A Result that is still to come. */
export class ResultAsync<T, E> implements PromiseLike<Result<T, E>> {
  // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
  readonly then: PromiseLike<Result<T, E>>["then"];

  constructor(private readonly promise: Promise<Result<T, E>>) {
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
    this.then = promise.then.bind(promise);
  }

  map<U>(change: (value: T) => U): ResultAsync<U, E> {
    return new ResultAsync(this.promise.then((result) => result.map(change)));
  }

  mapErr<F>(change: (error: E) => F): ResultAsync<T, F> {
    return new ResultAsync(this.promise.then((result) => result.mapErr(change)));
  }
}
