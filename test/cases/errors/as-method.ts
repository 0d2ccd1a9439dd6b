export class APIError extends Error {
  override readonly name = "APIError";

  constructor(public code = 0) {
    super();
  }

  override get message(): string {
    return `api ${this.code}`;
  }
}

export class AuthError extends Error {
  override readonly name = "AuthError";

  user = "";

  override get message(): string {
    return `auth ${this.user}`;
  }
}

/** Status can pass for an APIError, and for nothing else. */
export type Status = number;

export const Status = {
  error(s: Status): string {
    return "status";
  },

  as(s: Status, target: unknown): boolean {
    const api = isBoxOf(target, apiErrorPointerPointerType)
      ? unbox<Ref<APIError | null>>(target)
      : undefined;
    if (api !== undefined) {
      api.value = new APIError(s);
    }
    return api !== undefined;
  },
};

function main(): void {
  const error = wrapError("call: ", box(404, statusType));
  let api = null as APIError | null;
  console.log(
    assignFound(
      findErrorAs<APIError>(
        error,
        (link) => link instanceof APIError,
        (target) => box(target, apiErrorPointerPointerType),
      ),
      (found) => (api = found),
    ),
    api!.code,
  );
  const auth = findErrorAs<AuthError>(
    error,
    (link) => link instanceof AuthError,
    (target) => box(target, authErrorPointerPointerType),
  );
  if (auth !== undefined) {
    console.log(auth.user);
  }
  const found = findErrorAs<APIError>(
    joinErrors(EOF, new APIError(500), error),
    (link) => link instanceof APIError,
    (target) => box(target, apiErrorPointerPointerType),
  );
  if (found !== undefined) {
    console.log(show(found, apiErrorPointerType));
  }
}
