/** func ExampleSum() { …  // Output: 3 }  →  test("ExampleSum", (t) => { …; expect(output()).toBe("3") }) */
import type * as ts from "@babel/types";
import type { Routine } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { isWithin } from "../../parse/walk.ts";
import { addLeading } from "../../tree/comments.ts";
import { multilineString, stringLiteral } from "../../tree/literals.ts";
import { identifier, Name } from "../../tree/name.ts";
import { arrow, call, declaration, statement } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { Lowering } from "../context.ts";
import { callbackFor } from "./callbacks.ts";

/** Go runs an example only if its last group of comments states an output. Any other stays a function. */
export function prepareExample(cx: Lowering, routine: Routine, node: go.FuncDecl, body: go.Block): void {
  const inside = cx.program.file.comments.filter((comment) => isWithin(comment, body));
  const group = inside.slice(
    inside.findLastIndex((comment, i) => i === 0 || !areNeighbours(cx, inside[i - 1], comment)),
  );
  const text = group
    .map(({ text }) => text.replace(/^\/\/ ?|^\/\*|\*\/$/g, "").replace(/[ \t]+$/gm, ""))
    .join("\n");
  const [, unordered, output] = /^\s*(unordered )?output:(.*)$/is.exec(text) ?? [];
  if (output === undefined || routine.params.length > 0) return;

  cx.replacements.set(node, () => {
    const stated = cx.comments.lines(cx.comments.take(group[0].start, group[group.length - 1].end));
    const [t, printed] = [new Name("t"), new Name("output")];
    const example = callbackFor(cx, routine);
    const mayLeaveEarly = routine.returns.length > 0;
    const steps = mayLeaveEarly
      ? [statement(example.async ? expr`await ${example}()` : expr`${example}()`)]
      : example.body.body;
    const check = statement(
      comparison(expr`${printed}()`, output.trim().replace(/\n{3,}/g, "\n\n"), unordered !== undefined),
    );
    addLeading(check, ["", ...stated]);
    const statements = [
      declaration("const", identifier(printed), expr`captureOutput(${t})`),
      ...steps,
      check,
    ];
    return [
      statement(
        call("test", [
          stringLiteral(node.name.name),
          arrow([identifier(t)], statements, { async: example.async }),
        ]),
      ),
    ];
  });
}

function areNeighbours({ program }: Lowering, first: go.Comment, second: go.Comment): boolean {
  return /^[ \t]*\n?[ \t]*$/.test(program.file.text.slice(first.end, second.start));
}

function comparison(printed: ts.Expression, wanted: string, unordered: boolean): ts.Expression {
  const lines = wanted.split("\n");
  if (unordered)
    return expr`expect(${printed}.split(${stringLiteral("\n")}).sort()).toEqual([...${lines.sort().map(stringLiteral)}])`;
  return expr`expect(${printed}).toBe(${lines.length > 1 ? multilineString(wanted) : stringLiteral(wanted)})`;
}
