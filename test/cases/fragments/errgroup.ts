import { ok, safeTry } from "neverthrow";

function snippet() {
  return safeTry(async function* () {
    const [g, ctx2] = errorGroupWith(ctx);
    for (const url of urls) {
      g.go(() => mirror(ctx2, url));
    }
    yield* g.wait().mapErr(context("mirror"));
    return ok();
  });
}

// assumed, line 1: Not in the snippet, so declared from how they are used: ctx, urls, mirror.