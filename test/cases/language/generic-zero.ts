function last<T>(items: T[], zero: T): T {
  const zero2 = zero;
  if (items.length === 0) {
    return zero2;
  }
  return items[items.length - 1];
}

function main(): void {
  console.log(
    `${last<number>([], 0) + 1} ${quote(last<string>([], ""))} ${last<boolean>([], false)}`,
  );
}
