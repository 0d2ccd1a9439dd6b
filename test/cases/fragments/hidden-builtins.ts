import { ok } from "neverthrow";

function snippet() {
  if (guests.length < min || guests.length > max) {
    return toResult(error);
  }
  return ok();
}

// assumed, line 1: Not in the snippet, so declared from how they are used: guests, min, max, error.