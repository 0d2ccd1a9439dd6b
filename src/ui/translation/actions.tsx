import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Presentation } from "../../extension/presentation.ts";
import { Icon } from "../icon.tsx";

const FEEDBACK_MS = 2000;
const DOWNLOAD_MS = 60_000;

export function Actions({ presentation }: { presentation: Presentation }): JSX.Element {
  const { module, fileName, playgroundUrl } = presentation;
  const [feedback, setFeedback] = useState<"Copied" | "Copy failed">();
  useEffect(() => {
    const timer = feedback && setTimeout(() => setFeedback(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [feedback]);

  return (
    <div class="actions">
      {playgroundUrl && (
        <a
          class="button quiet"
          href={playgroundUrl}
          target="_blank"
          rel="noreferrer"
          title="Open this code on typescriptlang.org"
        >
          <Icon name="external" />
          Playground
        </a>
      )}
      <button
        type="button"
        class="button quiet"
        title={`Save as ${fileName}`}
        onClick={() => save(module, fileName)}
      >
        <Icon name="save" />
        Save
      </button>
      <button
        type="button"
        class="button primary"
        title="The whole module, with declarations and helpers"
        onClick={async () => setFeedback((await copy(module)) ? "Copied" : "Copy failed")}
      >
        <Icon name={feedback === "Copied" ? "check" : "copy"} />
        <span aria-live="polite">{feedback ?? "Copy"}</span>
      </button>
    </div>
  );
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Plain-http pages and most frames have no Clipboard API. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener("copy", fill, true);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", fill, true);
  return isCopied;
}

function save(text: string, fileName: string): void {
  // With a text type, some systems would add .txt to the name.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
