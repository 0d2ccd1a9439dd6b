import { numberLiteral } from "../../tree/literals.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { choose, wide } from "./rows.ts";

function byteOrder(type: string): Package {
  const rows: Package = {
    [type]: { type: "ByteOrder", zero: type === "bigEndian" ? "BigEndian" : "LittleEndian" },
  };
  if (type.endsWith("Order")) rows[type] = { type: "ByteOrder" };
  for (const bits of [16, 32, 64]) {
    const size = () => numberLiteral(bits / 8);
    const encoded = ({ args }: LibraryCall) => expr`${args[0].js()}.encode(${args[2].raw()}, ${size()})`;
    rows[`${type}.Uint${bits}`] = {
      js: (call) => wide(call, expr`${call.args[0].js()}.decode(${call.args[1].js()}, ${size()})`),
      wide: bits === 64 || undefined,
    };
    rows[`${type}.PutUint${bits}`] = {
      js: (call) => expr`putBytes(${call.args[1].js()}, ${encoded(call)})`,
      writes: [1],
    };
    rows[`${type}.AppendUint${bits}`] = (call) => expr`[...${call.args[1].js()}, ...${encoded(call)}]`;
  }
  return rows;
}

function varints(name: string, signed: boolean): Package {
  const encoded = ({ args }: LibraryCall) => expr`${`encode${name}`}(${args[1].raw()})`;
  const isBig = (call: LibraryCall): boolean => call.isBigint(call.results[0]);
  return {
    [`Put${name}`]: { js: (call) => expr`putBytes(${call.args[0].js()}, ${encoded(call)})`, writes: [0] },
    [`Append${name}`]: (call) => expr`[...${call.args[0].js()}, ...${encoded(call)}]`,
    [name]: choose((call) => `${isBig(call) ? "decodeVarint" : "decodeSmallVarint"}($0, ${signed})`),
    [`Read${name}`]: choose((call) => `readVarint($0, ${signed})${isBig(call) ? "" : ".map(Number)"}`),
  };
}

export const binary: Package = {
  BigEndian: "BigEndian",
  LittleEndian: "LittleEndian",
  NativeEndian: "LittleEndian",
  ...byteOrder("ByteOrder"),
  ...byteOrder("AppendByteOrder"),
  ...byteOrder("bigEndian"),
  ...byteOrder("littleEndian"),
  ...byteOrder("nativeEndian"),
  ...varints("Uvarint", false),
  ...varints("Varint", true),

  Size: { js: "binarySize($0)", inspects: true },
  Write: { js: "writeBinary($0, $1, $2)", inspects: true },
  Append: { js: "appendBinary($0, $1, $2)", inspects: true },
  Encode: { js: "encodeBinary($0, $1, $2)", inspects: true, writes: [0] },
  Read: { js: "readBinary($0, $1, $2)", inspects: true, writes: [2] },
  Decode: { js: "decodeBinary($0, $1, $2)", inspects: true, writes: [2] },
};
