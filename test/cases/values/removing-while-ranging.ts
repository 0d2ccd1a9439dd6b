function removeFirst(names: string[], name: string): string[] {
  for (const [i, other] of names.entries()) {
    if (other === name) {
      names = [...names.slice(0, i), ...names.slice(i + 1)];
      break;
    }
  }
  return names;
}

function main(): void {
  let numbers = [1, 2, 4, 5, 7];
  for (const [i, n] of numbers.entries()) {
    console.log(n);
    if (n % 2 === 0) {
      numbers = append(subslice(numbers, 0, i), numbers.slice(i + 1));
    }
  }
  console.log(
    `[${numbers.join(" ")}]`,
    `[${removeFirst(["a", "b"], "a").join(" ")}]`,
  );
}
