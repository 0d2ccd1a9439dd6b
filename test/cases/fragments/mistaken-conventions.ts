import { ok, safeTry } from "neverthrow";

function snippet() {
  return safeTry(function* () {
    // Neither is the standard library's.
    const tx = yield* db.begin(true);
    yield* tx.putShelf("tea");
    log.fatal().err(null).msg("no shelf");
    log.logger = log.logger.level(3);
    assertNoErr(tx.commit());
    return ok();
  });
}

// assumed, line 2: Not in the snippet, so declared from how they are used: db, log, assertNoErr.