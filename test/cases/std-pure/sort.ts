export interface Runner {
  name: string;
  time: number;
  laps: number;
}

type ByName = Runner[];

const ByName = {
  len(r: ByName): number {
    return r.length;
  },

  less(r: ByName, i: number, j: number): boolean {
    return r[i].name < r[j].name;
  },

  swap(r: ByName, i: number, j: number): void {
    [r[i], r[j]] = [r[j], r[i]];
  },
};

function main(): void {
  const runners: Runner[] = [
    { name: "Mo", time: 61.5, laps: 3 },
    { name: "Al", time: 59, laps: 10 },
    { name: "Zed", time: 61.5, laps: 9 },
    { name: "Bo", time: 70, laps: 3 },
  ];
  runners.sort((a, b) => compare(b.laps, a.laps));
  console.log(
    `[${runners.map((item) => `{${item.name} ${showFloat(item.time)} ${item.laps}}`).join(" ")}]`,
  );
  runners.sort(
    byLess((a, b) => {
      if (a.time !== b.time) {
        return a.time < b.time;
      }
      return a.name < b.name;
    }),
  );
  console.log(
    `[${runners.map((item) => `{${item.name} ${showFloat(item.time)} ${item.laps}}`).join(" ")}]`,
  );
  sortData(box(runners, byNameType));
  console.log(
    `[${runners.map((item) => `{${item.name} ${showFloat(item.time)} ${item.laps}}`).join(" ")}] ${isDataSorted(box(runners, byNameType))}`,
  );
  sortData(reverseOrder(box(runners, byNameType)));
  console.log(
    `[${runners.map((item) => `{${item.name} ${showFloat(item.time)} ${item.laps}}`).join(" ")}]`,
  );

  const laps = [10, 9, 100, 1];
  subslice(laps, 1).sort((a, b) => a - b);
  console.log(`[${laps.join(" ")}]`);
  laps.sort((a, b) => compare(b, a));
  console.log(
    `[${laps.join(" ")}]`,
    searchIndex(laps.length, (i: number) => laps[i] < 10),
  );

  const votes = new Map([
    ["b", 2],
    ["a", 1],
    ["C", 3],
  ]);
  const names = ["b", "a", "C"];
  names.sort();
  console.log(`[${names.join(" ")}] ${binarySearch(names, "b")[0]}`);
  names.sort((a, b) => compare(votes.get(a) ?? 0, votes.get(b) ?? 0));
  console.log(`[${names.join(" ")}]`);
}
