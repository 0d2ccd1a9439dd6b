export interface Cell {
  row: number;
  col: number;
}

export interface Survey {
  title: string;
  origin: Cell;
  done: boolean;
  notes: string[];
  tags: Map<string, number>;
  next: Survey | null;
}

function main(): void {
  withDefer((defer) => {
    const visits = nonNil(
      new ValueMap<Cell, number>((key) => [key.row, key.col]),
    );
    for (const c of [
      { row: 0, col: 0 },
      { row: 0, col: 1 },
      { row: 0, col: 0 },
      { row: 2, col: 1 },
    ]) {
      writable(visits).set(c, (visits.get(c) ?? 0) + 1);
    }
    console.log(
      visits.size,
      visits.get({ row: 0, col: 0 }) ?? 0,
      visits.get({ row: 5, col: 5 }) ?? 0,
    );
    if (!visits.has({ row: 1, col: 0 })) {
      console.log("1,0 was never visited");
    }

    const a: Cell = { row: 2, col: 1 };
    const b: Cell = { row: 2, col: 1 };
    const pa = a;
    const pb = b;
    console.log(
      a.row === b.row && a.col === b.col,
      pa === pb,
      pa.row === pb.row && pa.col === pb.col,
    );

    const s: Survey = {
      title: "",
      origin: { row: 0, col: 0 },
      done: false,
      notes: [],
      tags: new Map<string, number>(),
      next: null,
    };
    console.log(showFields(s, surveyType));
    console.log(
      sameFields(s.origin, { row: 0, col: 0 }),
      s.notes.length === 0,
      s.tags.size,
      s.tags.get("wet") ?? 0,
    );
    s.notes.push("muddy");
    console.log(s.notes.length === 0, `[${s.notes.join(" ")}]`);

    defer(() => console.log("recovered:", show(recover())));
    writable(s.tags).set("wet", 1);
  });
}
