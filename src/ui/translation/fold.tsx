import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { ask } from "../../extension/client.ts";
import type { Line } from "../../extension/presentation.ts";
import { count } from "../../extension/words.ts";
import { CodeLines } from "./code-lines.tsx";

export function Fold({ title, code }: { title: string; code: string }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const plain = useMemo(
    () =>
      code
        .trimEnd()
        .split("\n")
        .map((text): Line => (text ? [[text]] : [])),
    [code],
  );
  if (!code) return null;
  return (
    <details class="fold" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <small>{count(plain.length, "line")}</small>
      </summary>
      {isOpen && <Highlighted key={code} code={code} plain={plain} />}
    </details>
  );
}

/** Plain until the background has coloured it. */
function Highlighted({ code, plain }: { code: string; plain: Line[] }): JSX.Element {
  const [coloured, setColoured] = useState<Line[]>();
  useEffect(() => void ask({ type: "highlight", source: code }).then(setColoured), [code]);
  return <CodeLines lines={coloured ?? plain} />;
}
