// The translator's rows. Times are processor time, which other work on the machine disturbs least.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { GCProfiler } from "node:v8";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { Language, Parser } from "web-tree-sitter";
import { sampleOf } from "./sample.mjs";

const MEGABYTE = 2 ** 20;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timeOf(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function goParser() {
  await Parser.init();
  const wasm = createRequire(import.meta.url).resolve("tree-sitter-go/tree-sitter-go.wasm");
  return new Parser().setLanguage(await Language.load(readFileSync(wasm)));
}

/** The two are timed in turn, so that both meet the same conditions. */
async function againstFloor(translate, parser, lines) {
  const source = sampleOf(lines);
  const { code } = await translate(source);
  const floor = async () => {
    parser.parse(source).delete();
    await format(code, { parser: "babel-ts", plugins: [babel, estree] });
  };
  const rounds = Math.max(9, 6000 / lines);
  const times = [];
  for (let i = 0; i < 2 * rounds; i++)
    times.push([await timeOf(() => translate(source)), await timeOf(floor)]);
  const [ours, least] = [0, 1].map((column) => median(times.slice(rounds).map((row) => row[column])));
  return { lines, ours, least };
}

/** All that one translation allocates: what is still on the heap, and what each collection took off it. */
async function heapOf(translate, lines) {
  const source = sampleOf(lines);
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  await translate(source);
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const collected = profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
  return process.memoryUsage().heapUsed - before + collected;
}

async function memoryAfter(translate, count) {
  for (let i = 0; i < count; i++)
    await translate(`n${i}, err := strconv.Atoi("${i}")\nif err != nil {\n\treturn err\n}\n`);
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return `${(heapUsed / MEGABYTE).toFixed(1)} MB heap, ${(external / MEGABYTE).toFixed(1)} MB WASM and buffers`;
}

export async function benchTranslator(translate) {
  const parser = await goParser();
  const rows = [];
  for (const lines of [30, 300, 3000]) rows.push(await againstFloor(translate, parser, lines));
  for (const { lines, ours, least } of rows) {
    console.log(
      `${lines} lines: ${ours.toFixed(1)} ms, floor ${least.toFixed(1)} ms, ratio ${(ours / least).toFixed(2)} (target 1.5)`,
    );
  }
  const heaps = [await heapOf(translate, 300), await heapOf(translate, 3000)];
  const time = (rows[2].ours / rows[1].ours).toFixed(1);
  console.log(
    `300 to 3,000 lines: ${time} times the time, ${(heaps[1] / heaps[0]).toFixed(1)} times the allocation (target 12)`,
  );
  console.log(`After 1,000 translations: ${await memoryAfter(translate, 1000)}`);
  console.log(`After 10,000 more: ${await memoryAfter(translate, 10_000)}`);
}
