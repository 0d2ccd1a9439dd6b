function snippet() {
  if (result.isErr()) {
    // give up here
    return;
  }
  // carry on
}

// assumed, line 1: Not in the snippet, so declared from how it is used: err.