function printTree(error: Error | null, indent: string): void {
  if (canUnwrap<{ unwrap(): Error }>(error, "one")) {
    console.log(`${indent}one`);
    printTree(error.unwrap(), `${indent}  `);
  } else if (canUnwrap<{ unwrap(): Error[] }>(error, "several")) {
    console.log(`${indent}several`);
    for (const inner of error.unwrap()) {
      printTree(inner, `${indent}  `);
    }
  } else {
    console.log(indent + error!.message);
  }
}

function main(): void {
  const leak = new Error("leak");
  const rust = new Error("rust");
  const joined = joinErrors(
    new Error(`pipe: ${leak.message}`, { cause: leak }),
    rust,
  );
  printTree(joined, "");
  console.log(
    asserted<{ unwrap(): Error[] }>(joined, (value) =>
      canUnwrap<{ unwrap(): Error[] }>(value, "several"),
    ).unwrap().length,
    errorIs(joined, leak),
  );
}
