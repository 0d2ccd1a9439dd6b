/** The analysis stage: the facts that let lowering choose an idiomatic form over the faithful one. */
import type { Program } from "../check/program.ts";
import type { ConstSymbol, Routine, Type, TypeDef, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { type Basics, findBasics } from "./basics.ts";
import { Copies } from "./copies.ts";
import { type DeferPlan, planDefers } from "./defers.ts";
import { Dynamic } from "./dynamic.ts";
import { findEnums } from "./enums.ts";
import { ErrorFlow } from "./error-flow.ts";
import { Failures } from "./failures.ts";
import { Mutation } from "./mutation.ts";
import { findNegativeZeros } from "./negative-zero.ts";
import { NilCollections } from "./nil-collections.ts";
import { Nullability } from "./nullability.ts";
import { Numbers } from "./numbers.ts";
import { findSets } from "./sets.ts";
import { Slices } from "./slices.ts";
import { Slots } from "./slots.ts";
import { Structs } from "./structs.ts";
import { findCharacters, needsUtf8 } from "./text.ts";
import { Unions } from "./unions.ts";
import { Variables } from "./variables.ts";

export interface Facts extends Basics {
  defers: Map<Routine, DeferPlan>;
  failures: Failures;
  errors: ErrorFlow;
  unions: Unions;
  variables: Variables;
  slots: Slots;
  nullable: Nullability;
  numbers: Numbers;
  dynamic: Dynamic;
  structs: Structs;
  mutation: Mutation;
  copies: Copies;
  slices: Slices;
  nilCollections: NilCollections;
  enums: Map<TypeDef, ConstSymbol[]>;
  characters: Set<VarSymbol>;
  utf8: boolean;
  isSet(type: Type): boolean;
  mayBeNegativeZero(node: go.Expr): boolean;
}

/** Without `allowsYield`, a check that passes its error on is treated as any other handler. */
export function analyze(program: Program, allowsYield: boolean): Facts {
  const basics = findBasics(program);
  const defers = planDefers(basics);
  const failures = new Failures(basics, defers);
  const errors = new ErrorFlow(basics, failures, defers, allowsYield);
  const variables = new Variables(basics, failures, errors);
  const slots = new Slots(basics);
  const nullable = new Nullability(basics, slots, failures, errors, variables);
  const numbers = new Numbers(basics);
  const dynamic = new Dynamic(basics, numbers);
  const mutation = new Mutation(basics);
  return {
    ...basics,
    defers,
    failures,
    errors,
    variables,
    slots,
    nullable,
    numbers,
    dynamic,
    mutation,
    unions: new Unions(basics, failures, errors, dynamic, (node) => nullable.expression(node), defers),
    structs: new Structs(basics, dynamic),
    copies: new Copies(basics, mutation),
    slices: new Slices(basics, slots),
    nilCollections: new NilCollections(basics),
    enums: findEnums(basics),
    characters: findCharacters(basics),
    isSet: findSets(program),
    utf8: needsUtf8(basics),
    mayBeNegativeZero: findNegativeZeros(basics),
  };
}
