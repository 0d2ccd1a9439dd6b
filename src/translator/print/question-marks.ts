/** The reading view. Lowering writes `f().<marker>`, which is TypeScript and can be laid out; this makes it `f()?`. */
import type { Link } from "../answer.ts";

/** A property name that the source does not contain. */
export function markerFor(source: string): string {
  let marker = "ǃ";
  while (source.includes(marker)) marker += "ǃ";
  return marker;
}

export function withQuestionMarks(
  code: string,
  links: Link[],
  marker: string,
): { code: string; links: Link[] } {
  const lines: string[] = [];
  const newLine = code.split("\n").map((line) => {
    const marked = line.replaceAll(`.${marker}`, "?");
    if (line.trimStart().startsWith(`.${marker}`)) lines[lines.length - 1] += marked.trimStart();
    else lines.push(marked);
    return lines.length;
  });
  return {
    code: lines.join("\n"),
    links: links.map(({ go, ts }) => ({ go, ts: [newLine[ts[0] - 1], newLine[ts[1] - 1]] })),
  };
}
