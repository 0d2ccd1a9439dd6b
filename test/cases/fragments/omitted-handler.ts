const methods = [MethodGet];

interface Hello {}

function serve(): void {
  const conn = dial(methods);
  if (conn.isErr()) {
    // handle error
    throw conn.error;
  }
  conn.value.ping();
  defaultMux.handle("/", {} as any);
}

// assumed, line 6: Not in the snippet, so declared from how it is used: dial.
// assumed, line 7: The handling of this error is left out. It is taken not to carry on, and throws here.