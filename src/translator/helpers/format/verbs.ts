import { type GoType, methodOf, typeOf, unbox } from "../core/types.ts";
import { isNil } from "../core/values.ts";
import type { FormatSpec } from "./directives.ts";
import { callFormatter } from "./formatter.ts";
import { goSyntax } from "./go-syntax.ts";
import { addressOf, hasParts, layOut, ownText, type PrintWhole } from "./layout.ts";
import { formatFloatVerb, formatIntegerVerb, formatTextVerb, padToWidth } from "./scalars.ts";

/** One operand under one verb. The verb applies to each element and field. */
export function formatOperand(operand: unknown, spec: FormatSpec): string {
  const { verb, flags } = spec;
  const rootType = typeOf(operand);
  const plain = verb === "v" ? { ...spec, flags: flags.replace(/[+#]/g, "") } : spec;
  const mismatch = (value: unknown, type: GoType): string => {
    const asIs: PrintWhole = (part, partType, _, depth) =>
      hasParts(part, partType, depth) ? undefined : formatScalarVerb(part, partType, { ...spec, verb: "v" });
    return `%!${verb}(${type.name}=${layOut(value, type, asIs, false)})`;
  };
  if (operand == null) return "vT".includes(verb) ? padToWidth("<nil>", spec) : `%!${verb}(<nil>)`;
  if (verb === "T") return formatTextVerb(rootType.name, { ...spec, verb: "s" }) ?? "";
  if (verb === "p")
    return formatAddress(unbox(operand), rootType, spec) ?? mismatch(unbox(operand), rootType);
  if (verb === "w") return mismatch(unbox(operand), rootType);
  if (verb === "v" && flags.includes("#") && !methodOf(rootType, "format"))
    return goSyntax(operand, rootType, plain);

  const whole: PrintWhole = (value, type, isExported, depth) => {
    if (isExported) {
      const asText = (text: string): string => formatTextVerb(text, plain) ?? "";
      const own =
        callFormatter(value, type, spec) ??
        ("vsxXq".includes(verb) ? ownText(value, type, verb, asText) : undefined);
      if (own !== undefined) return own;
    }
    if (type.kind === "interface") return "<nil>";
    const isBytes = Array.isArray(value) && type.element?.kind === "uint" && type.element.bits === 8;
    if (isBytes && "sqxX".includes(verb)) return formatTextVerb(value, plain);
    if (hasParts(value, type, depth)) return undefined;
    return formatScalarVerb(value, type, plain) ?? mismatch(value, type);
  };
  return layOut(operand, rootType, whole, verb === "v" && flags.includes("+"));
}

export function formatScalarVerb(value: unknown, type: GoType, spec: FormatSpec): string | undefined {
  switch (type.kind) {
    case "bool":
      return "vt".includes(spec.verb) ? padToWidth(String(value), spec) : undefined;
    case "string":
      return formatTextVerb(value as string, spec);
    case "int":
    case "uint":
      return formatIntegerVerb(BigInt(value as number), spec);
    case "float":
      return formatFloatVerb(value as number, type.bits ?? 64, spec);
    case "complex": {
      const [real, imaginary] = Object.values(value as object);
      const bits = (type.bits ?? 128) / 2;
      const first = formatFloatVerb(real, bits, spec);
      return first && `(${first}${formatFloatVerb(imaginary, bits, { ...spec, flags: `${spec.flags}+` })}i)`;
    }
    default:
      return spec.verb === "v" && value == null
        ? padToWidth("<nil>", spec)
        : formatAddress(value, type, spec);
  }
}

export function formatAddress(value: unknown, type: GoType, spec: FormatSpec): string | undefined {
  if (!/pointer|slice|map|func|chan/.test(type.kind) || !"vpbodxX".includes(spec.verb)) return undefined;
  const isEmpty = (Array.isArray(value) || value instanceof Map) && type.kind !== "pointer" && isNil(value);
  const address = BigInt(addressOf(isEmpty ? null : (value as object | null)));
  if (!"vp".includes(spec.verb)) return formatIntegerVerb(address, spec);
  const flags = spec.flags.includes("#") ? spec.flags.replaceAll("#", "") : `${spec.flags}#`;
  return formatIntegerVerb(address, { ...spec, verb: "x", flags });
}
