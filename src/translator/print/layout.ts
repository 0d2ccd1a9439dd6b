/** Tree to formatted text. */
import { generate } from "@babel/generator";
import { parse } from "@babel/parser";
import type * as ts from "@babel/types";
import * as babelPlugin from "prettier/plugins/babel";
import * as estreePlugin from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { expandComments } from "../tree/comments.ts";

export async function layOut(body: ts.Statement[]): Promise<string> {
  if (body.length === 0) return "";
  const program: ts.Program = { type: "Program", body, directives: [], sourceType: "module" };
  const { code } = generate(program, { jsescOption: { minimal: true, quotes: "double" } });
  const formatted = await format(expandComments(code), {
    parser: "babel-ts",
    plugins: [babelPlugin, estreePlugin],
    objectWrap: "collapse",
    embeddedLanguageFormatting: "off",
  });
  return formatted.trimEnd();
}

/** Throws if the text is not TypeScript. */
export function verify(text: string): ts.Program {
  return parse(text, { sourceType: "module", plugins: ["typescript"], attachComment: false }).program;
}
