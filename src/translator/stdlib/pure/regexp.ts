import type * as ts from "@babel/types";
import { goSourceOf, groupNames } from "../../helpers/pure/regexp-source.ts";
import { PatternReader } from "../../helpers/pure/regexp-syntax.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, Rewrite, ValueRow } from "../table.ts";
import { asText, choose, constantInteger, constantText, filled, onText } from "./rows.ts";

const GROUPS_IN_LOOPS =
  "JavaScript forgets a repeated group's inner captures at each pass, and never repeats an empty match; Go keeps and may.";

/** Whether a repeated group holds a capture that a pass may skip, or can itself be empty. */
function capturesInLoop(source: string): boolean {
  const open: number[] = [];
  const shape = source
    .replace(/\\.|\[(?:\\.|[^\]])*\]/gs, "x")
    .replace(/\(\?<\w+>/g, "(")
    .replace(/\(\?(:|<?=)/g, "<");
  return [...shape].some((character, i) => {
    if (character === "(" || character === "<") open.push(i);
    if (character !== ")") return false;
    const start = open.pop() ?? 0;
    const body = shape.slice(start + 1, i);
    const maySkipCapture = body.includes("(") && /\||\)([?*]|\{0)/.test(body);
    const mayBeEmpty = shape[start] === "(" && /(^|\|)(.[?*])*($|\|)/.test(body);
    return /[*+{]/.test(shape[i + 1] ?? "") && (maySkipCapture || mayBeEmpty);
  });
}

/** The first argument as JavaScript's pattern, if it is a constant that Go accepts. */
function constantPattern(call: LibraryCall): RegExp | undefined {
  const text = constantText(call.args[0]);
  if (text === undefined) return undefined;
  try {
    const { source, flags, names } = new PatternReader(text);
    const pattern = new RegExp(source, flags);
    if (capturesInLoop(source)) call.note("differs", GROUPS_IN_LOOPS);
    return groupNames(pattern).join() === names.join() ? pattern : undefined;
  } catch {
    // Left to fail when the program runs, as it does in Go.
    return undefined;
  }
}

const literal = ({ source, flags }: RegExp): ts.Expression => ({
  type: "RegExpLiteral",
  pattern: source,
  flags,
});

/** ``regexp.MustCompile(`^\d+$`)`` → `/^\d+$/u`. Go's spelling is kept where `String` could not work it out. */
const compiling =
  (known: string, otherwise: string): Rewrite =>
  (call) => {
    const pattern = constantPattern(call);
    if (!pattern) return filled(otherwise, call);
    const isRecoverable = goSourceOf(pattern) === constantText(call.args[0]);
    const value = isRecoverable
      ? literal(pattern)
      : expr`withGoSource(${literal(pattern)}, ${call.args[0].js()})`;
    return filled(known, call, { 0: value });
  };

const matching =
  (isBytes: boolean): Rewrite =>
  (call) => {
    const pattern = constantPattern(call);
    const text = isBytes ? asText(call.args[1]) : call.args[1].js();
    if (!pattern) return expr`matchPattern(${call.args[0].js()}, ${text})`;
    return expr`ok<boolean, Error>(${literal(pattern)}.test(${text}))`;
  };

const limited = (helper: string): Rewrite =>
  choose(({ args }) => ((constantInteger(args[2]) ?? 0) < 0 ? `${helper}($0, $1)` : `${helper}($0, $1, $2)`));

/** The methods that give places, for strings and for bytes. */
function spans(stringName: string, helper: string, holes: string): Package {
  const inBytes = `${helper}(${holes}, byteLength)`;
  const forString: ValueRow = { js: `${helper}(${holes})`, utf8: inBytes };
  return {
    [`Regexp.${stringName}`]: forString,
    [`Regexp.${stringName.replace("String", "")}`]: onText(inBytes, 1),
  };
}

const POSIX = "The pattern is read in Go's usual syntax, which accepts more than POSIX does.";

export const regexp: Package = {
  Regexp: { type: "RegExp", zero: "/(?:)/u" },
  MustCompile: compiling("$0", "mustCompile($0)"),
  Compile: compiling("ok<RegExp, Error>($0)", "compileRegExp($0)"),
  MustCompilePOSIX: { js: compiling("preferLongest($0)", "preferLongest(mustCompile($0))"), differs: POSIX },
  CompilePOSIX: { js: "compileRegExp($0).map(preferLongest)", differs: POSIX },
  MatchString: matching(false),
  Match: matching(true),
  QuoteMeta: "quoteMeta($0)",

  "Regexp.String": "goSourceOf($0)",
  "Regexp.Copy": "copyRegExp($0)",
  "Regexp.Longest": "preferLongest($0)",
  "Regexp.NumSubexp": "groupNames($0).length - 1",
  "Regexp.SubexpNames": "groupNames($0)",
  "Regexp.SubexpIndex": "groupIndex($0, $1)",

  "Regexp.MatchString": "$0.test($1)",
  "Regexp.FindString": '$0.exec($1)?.[0] ?? ""',
  "Regexp.FindStringSubmatch": "findGroups($0, $1)",
  "Regexp.FindAllString": limited("findAll"),
  "Regexp.FindAllStringSubmatch": limited("findAllGroups"),
  "Regexp.Split": limited("splitByPattern"),
  "Regexp.ReplaceAllString": choose(({ args }) =>
    constantText(args[2])?.includes("$") === false
      ? "substituteMatches($0, $1, $2)"
      : "replaceMatches($0, $1, $2)",
  ),
  "Regexp.ReplaceAllLiteralString": "substituteMatches($0, $1, $2)",
  "Regexp.ReplaceAllStringFunc": "substituteMatches($0, $1, $2)",
  "Regexp.ExpandString": { js: "appendExpanded($0, $1, $2, $3, $4)", needsUtf8: true },

  ...spans("FindStringIndex", "findSpan", "$0, $1"),
  ...spans("FindStringSubmatchIndex", "findGroupSpans", "$0, $1"),
  ...spans("FindAllStringIndex", "findAllSpans", "$0, $1, $2"),
  ...spans("FindAllStringSubmatchIndex", "findAllGroupSpans", "$0, $1, $2"),

  "Regexp.Match": onText("$0.test($1)", 1),
  "Regexp.Find": "findByteGroups($0, $1)[0] ?? []",
  "Regexp.FindSubmatch": "findByteGroups($0, $1)",
  "Regexp.FindAll": onText("findAll($0, $1, $2).map(toBytes)", 1),
  "Regexp.FindAllSubmatch": limited("findAllByteGroups"),
  "Regexp.ReplaceAll": onText("toBytes(replaceMatches($0, $1, $2))", 1, 2),
  "Regexp.ReplaceAllLiteral": onText("toBytes(substituteMatches($0, $1, $2))", 1, 2),
  "Regexp.ReplaceAllFunc": "substituteBytes($0, $1, $2)",
  "Regexp.Expand": onText("appendExpanded($0, $1, $2, $3, $4)", 2, 3),
};
