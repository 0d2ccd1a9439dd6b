export type Stack = number[];

export const Stack = {
  push(s: Ref<Stack>, value: number): void {
    s.value.push(value);
  },

  pop(s: Ref<Stack>): number {
    const top = s.value[s.value.length - 1];
    s.value.pop();
    return top;
  },
};

function note(lines: Ref<string[]>, line: string): void {
  lines.value = [...lines.value, line];
}

/** An earlier copy of the slice keeps its length. */
function grow(sizes: Ref<number[]>): number[] {
  const before = sizes.value;
  sizes.value = [...sizes.value, 2];
  return before;
}

function main(): void {
  const stack: Ref<Stack> = { value: [] };
  Stack.push(stack, 1);
  Stack.push(stack, 2);
  const top = Stack.pop(stack);
  console.log(showFloat(top), `[${stack.value.map(showFloat).join(" ")}]`);

  const lines = { value: ["a"] };
  const older = lines.value;
  note(lines, "b");
  console.log(`[${older.join(" ")}] [${lines.value.join(" ")}]`);

  const sizes = { value: [1] };
  const before = grow(sizes);
  console.log(`[${before.join(" ")}]`, `[${sizes.value.join(" ")}]`);
}
