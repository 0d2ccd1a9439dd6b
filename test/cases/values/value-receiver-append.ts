export class Query {
  constructor(public terms: string[] = []) {}

  with(term: string): Query {
    const q = clone(this);
    q.terms = [...q.terms, term];
    return q;
  }
}

function main(): void {
  const plain = new Query(["go"]);
  const narrow = plain.with("result");
  console.log(`${show(plain, queryType)} ${show(narrow, queryType)}`);

  const counts = [1, 2, 3];
  subslice(counts, 1)[0] = 7;
  console.log(`[${counts.join(" ")}]`);
}
