import { err } from "neverthrow";

function snippet() {
  if (cached) {
    return lookUp(code);
  }
  if (code === "") {
    return err(ErrNoCode);
  }
  return fares.quote(code);
}

// assumed, line 1: Not in the snippet, so declared from how they are used: cached, lookUp, code, ErrNoCode, fares.