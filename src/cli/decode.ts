import { isUtf8 } from "node:buffer";
import { Refused } from "../translator/refusal.ts";

/** UTF-8 or UTF-16, with or without a byte-order mark. A code page cannot be told from its bytes, so it is refused. */
export function decode(bytes: Buffer): string {
  if (/^(fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) {
    throw new Refused("The text is in UTF-32. Save it as UTF-8.");
  }
  const encoding = utf16Encoding(bytes);
  const text = encoding ? decodeUtf16(bytes, encoding) : new TextDecoder().decode(bytes);
  if (text.includes("\0")) throw new Refused("This is binary data, not Go source.");
  if (!encoding && !isUtf8(bytes)) {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
    throw new Refused(
      `Line ${line} is not valid UTF-8, and may be in a legacy code page. Save the file as UTF-8.`,
    );
  }
  // Old Windows tools end a file with Ctrl-Z.
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

/** Without a mark, the zero half of each ASCII character gives UTF-16 away. */
function utf16Encoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return "utf-16le";
  if (mark === "feff") return "utf-16be";
  const zeros = [0, 0];
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) * 5 <= bytes.length || bytes.length % 2 === 1) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refused("The text looks like UTF-16, but is cut short or damaged. Save it as UTF-8.");
  }
}
