import { err, ok, type Result } from "neverthrow";

function firstNumber(words: string[]): Result<number, Error> {
  for (const word of words) {
    const n = atoi(word);
    if (n.isOk()) {
      return ok(n.value);
    }
  }
  return err(new Error(`no number in ${words.length} words`));
}

function main(): void {
  let [n, error] = toPair(firstNumber(["a", "42"]), 0);
  console.log(n, messageOf(error));
  error = errorOf(firstNumber(["a"]));
  console.log(messageOf(error));
}
