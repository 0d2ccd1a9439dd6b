import { err, ok, type Result, safeTry } from "neverthrow";

export const ErrNoRows = sentinel("no rows");

function queryEmail(id: number): Result<string, typeof ErrNoRows> {
  if (id !== 7) {
    return err(ErrNoRows);
  }
  return ok("mina@example.com");
}

function loadContact(id: number): Result<string, Error> {
  return queryEmail(id)
    .mapErr(context(`load contact ${id}`))
    .map((email) => `<${email}>`);
}

function sendInvite(id: number): Result<void, Error> {
  return safeTry(function* () {
    const to = yield* loadContact(id).mapErr(context("send invite"));
    console.log("invite sent to", to);
    return ok();
  });
}

function publicAPI(id: number): Result<void, Error> {
  return sendInvite(id).mapErr(
    (error) => new Error(`request failed: ${error.message}`),
  );
}

function main(): void {
  console.log(messageOf(errorOf(publicAPI(7))));

  let error: Error | null = errorOf(sendInvite(12));
  console.log("missing row:", errorIs(error, ErrNoRows));
  for (let depth = 0; error !== null; depth++) {
    console.log(`${depth}: ${error.message}`);
    error = unwrapError(error);
  }

  error = errorOf(publicAPI(12));
  console.log(messageOf(error));
  console.log("missing row:", errorIs(error, ErrNoRows));
  console.log("cause:", messageOf(unwrapError(error)));
}
