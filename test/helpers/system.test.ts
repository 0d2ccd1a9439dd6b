// Expected values follow Go 1.26.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { ok } from "neverthrow";
import { afterAll, describe, expect, test } from "vitest";
import { errorIs } from "../../src/translator/helpers/core/errors.ts";
import { errorOf, must, toPair } from "../../src/translator/helpers/core/results.ts";
import { fromBytes, toBytes } from "../../src/translator/helpers/core/text.ts";
import { BufferedReader, BufferedWriter } from "../../src/translator/helpers/system/buffered.ts";
import { ByteBuffer, stringReader } from "../../src/translator/helpers/system/buffers.ts";
import { Command, inputPipe } from "../../src/translator/helpers/system/commands.ts";
import { CsvReader } from "../../src/translator/helpers/system/csv.ts";
import { expandVariables } from "../../src/translator/helpers/system/environment.ts";
import { formatMode, readDir, statPath } from "../../src/translator/helpers/system/file-info.ts";
import { diskTree, isValidPath, readTreeFile } from "../../src/translator/helpers/system/file-trees.ts";
import {
  createTemp,
  makeDirAll,
  readFile,
  removeAll,
  renamePath,
  writeFile,
} from "../../src/translator/helpers/system/files.ts";
import { readFlagInteger } from "../../src/translator/helpers/system/flag-values.ts";
import { FlagSet } from "../../src/translator/helpers/system/flags.ts";
import {
  EOF,
  ErrUnexpectedEOF,
  readAll,
  readFull,
  writeString,
} from "../../src/translator/helpers/system/io.ts";
import { shortReader } from "../../src/translator/helpers/system/io-adapters.ts";
import { ErrNotExist } from "../../src/translator/helpers/system/os-errors.ts";
import { makePipe } from "../../src/translator/helpers/system/pipe.ts";
import { Scanner, scanLines, scanRunes, scanWords } from "../../src/translator/helpers/system/scanner.ts";
import { walkDir } from "../../src/translator/helpers/system/walk.ts";

const byteAtATime = (text) => shortReader(stringReader(text), () => 1);
const outcome = (result) => (result.isOk() ? result.value : result.error.message);

describe("readers and writers", () => {
  test.each([
    [scanLines, "", []],
    [scanLines, "a\r\n\nb\r", ["a", "", "b"]],
    [scanWords, "\u3000é  b\u0085c", ["é", "b", "c"]],
    [scanRunes, "a世\udcff", ["a", "世", "\ufffd"]],
  ])("a scanner splits input that arrives a byte at a time: %#", (split, text, expected) => {
    const scanner = new Scanner(byteAtATime(text));
    scanner.split(split);
    const tokens = [];
    while (scanner.scan()) tokens.push(scanner.text());
    expect([tokens, scanner.err().isOk()]).toEqual([expected, true]);
  });

  test("a last line without its end comes with EOF", () => {
    const reader = new BufferedReader(byteAtATime("é\nend"));
    const lines = [1, 2, 3].map(() => toPair(reader.readString(10), ""));
    expect(lines).toEqual([
      ["é\n", null],
      ["end", EOF],
      ["", EOF],
    ]);
  });

  test("readFull tells no bytes from too few", () => {
    expect(toPair(readFull(stringReader(""), [0]), 0)).toEqual([0, EOF]);
    expect(toPair(readFull(stringReader("a"), [0, 0]), 0)).toEqual([1, ErrUnexpectedEOF]);
  });

  test("a buffered writer passes on only full buffers until it is flushed", () => {
    const target = new ByteBuffer();
    const writer = new BufferedWriter(target, 4);
    for (const text of ["ab", "cde"]) writer.writeString(text);
    expect(`${target}`).toBe("abcd");
    writer.flush();
    expect(`${target}`).toBe("abcde");
  });

  test("a pipe gives its writer's error after the bytes, and fails where Go would wait", () => {
    const [reader, writer] = makePipe();
    expect(outcome(reader.read([0]))).toMatch("nothing has written");
    writer.write([1, 2]);
    writer.closeWithError(ErrNotExist);
    expect(toPair(readAll(reader), [])).toEqual([[1, 2], ErrNotExist]);
  });
});

describe("files", () => {
  const root = mkdtempSync(`${tmpdir()}/go2result-`);
  afterAll(() => rmSync(root, { recursive: true }));

  test("bytes that are not UTF-8 survive a round trip", () => {
    must(writeFile(`${root}/raw`, [0xff, 0, 0xc3], 0o600));
    expect(toBytes(fromBytes(must(readFile(`${root}/raw`))))).toEqual([0xff, 0, 0xc3]);
    expect(formatMode(must(statPath(`${root}/raw`)).mode())).toBe("-rw-------");
  });

  test("failures are worded and classed as Go's", () => {
    const missing = errorOf(readDir(`${root}/none`));
    expect([missing.message, errorIs(missing, ErrNotExist)]).toEqual([
      `open ${root}/none: no such file or directory`,
      true,
    ]);
    for (const name of ["x", "y"]) must(makeDirAll(`${root}/${name}/`, 0o755));
    expect(outcome(renamePath(`${root}/x`, `${root}/y`))).toBe(`rename ${root}/x ${root}/y: file exists`);
    expect(outcome(removeAll(`${root}/x/.`))).toBe(`RemoveAll ${root}/x/.: invalid argument`);
    expect(outcome(createTemp(root, "a/b"))).toBe("createtemp a/b: pattern contains path separator");
  });

  test("a temporary name replaces the last star", () => {
    const file = must(createTemp(root, "a*b*.txt"));
    file.close();
    expect(file.name()).toMatch(/\/a\*b\d+\.txt$/);
  });

  test("a walk goes in the order of bytes", () => {
    for (const name of ["b", "B/c", "a.d", "a/z"]) must(makeDirAll(`${root}/w/${name}`, 0o755));
    const seen = [];
    must(walkDir(`${root}/w`, (path) => ok(seen.push(path.slice(root.length + 3)))));
    expect(seen).toEqual(["", "B", "B/c", "a", "a/z", "a.d", "b"]);
  });

  test("a tree refuses names that lead out of it", () => {
    expect(["", "/a", "a/", "a//b", "./a", "a/..", ".", "a/.b"].filter(isValidPath)).toEqual([".", "a/.b"]);
    expect(errorOf(readTreeFile(diskTree(`${root}/x`), "../raw")).message).toMatch(
      "../raw: invalid argument",
    );
  });
});

test.each([
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the shell's syntax
  ["$a_1-${b c}$", "<a_1>-<b c>$"],
  ["$12 $ $$", "<1>2 $ <$>"],
])("expands %s", (text, expected) => {
  expect(expandVariables(text, (name) => `<${name}>`)).toBe(expected);
});

test.each([
  ["017", 15],
  ["-0b1_1", -3],
  ["", "parse error"],
  ["08", "parse error"],
  ["1e3", "parse error"],
  ["9223372036854775808", "value out of range"],
])("reads the integer flag %j", (text, expected) => {
  expect(outcome(readFlagInteger(text, true))).toBe(expected);
});

test.each([
  [["---n"], "bad flag syntax: ---n"],
  [["-n"], "flag needs an argument: -n"],
  [["-x=1"], "flag provided but not defined: -x"],
  [
    ["-n", "-1", "-", "-n"],
    [-1, "-", "-n"],
  ],
])("parses the arguments %j", (args, expected) => {
  const flags = new FlagSet();
  flags.setOutput(new ByteBuffer());
  const n = flags.int("n", 0, "");
  expect(outcome(flags.parse(args).map(() => [n.value, ...flags.args()]))).toEqual(expected);
});

test.each([
  ["", []],
  [
    'a,\r\n"",é',
    [
      ["a", ""],
      ["", "é"],
    ],
  ],
  ["a\nb,c", "record on line 2: wrong number of fields"],
  ['"\n\r', 'parse error on line 1, column 3: extraneous or missing " in quoted-field'],
])("reads the CSV %j", (text, expected) => {
  expect(outcome(new CsvReader(stringReader(text)).readAll())).toEqual(expected);
});

test("a command reads a pipe that is written after its start", async () => {
  const command = new Command(
    process.execPath,
    "-e",
    "process.stdin.pipe(process.stdout); process.exitCode = 3",
  );
  command.stdout = new ByteBuffer();
  const input = must(inputPipe(command));
  must(await command.start());
  writeString(input, "é");
  input.close();
  expect([outcome(await command.wait()), `${command.stdout}`]).toEqual(["exit status 3", "é"]);
});
