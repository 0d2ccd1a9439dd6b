import type * as ts from "@babel/types";
import type { Routine } from "../../check/types.ts";
import { nameOf } from "../../tree/name.ts";
import { arrow, awaits, mentions } from "../../tree/nodes.ts";
import type { Lowering } from "../context.ts";
import { lowerRoutine } from "../functions.ts";

/** A function as vitest takes it: with its parameter only if that is used, and async only if it still waits. */
export function callbackFor(
  cx: Lowering,
  routine: Routine,
): ts.ArrowFunctionExpression & { body: ts.BlockStatement } {
  const { params, body } = lowerRoutine(cx, routine, [], routine.node?.body ?? { start: 0, end: 0 });
  const used = params.filter((param) => {
    const name = nameOf(param);
    return name && mentions(body, name);
  });
  const untyped = used.map((param) => ({ ...param, typeAnnotation: undefined }));
  return { ...arrow(untyped, [], { async: awaits(body) }), body };
}
