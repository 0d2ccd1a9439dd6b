import type { LineRange, Link } from "../translator/answer.ts";

export type Side = keyof Link;

const span = ([first, last]: LineRange): number => last - first;

export function contains([first, last]: LineRange, line: number): boolean {
  return first <= line && line <= last;
}

export function narrowestLink(links: Link[], side: Side, line: number): Link | undefined {
  let narrowest: Link | undefined;
  for (const link of links) {
    if (!contains(link[side], line)) continue;
    if (!narrowest || span(link[side]) < span(narrowest[side])) narrowest = link;
  }
  return narrowest;
}
