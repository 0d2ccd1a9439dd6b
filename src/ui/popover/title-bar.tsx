import type { JSX } from "preact";
import { ask } from "../../extension/client.ts";
import type { Style } from "../../translator/answer.ts";
import { IconButton } from "../icon.tsx";
import type { Subject } from "../overlay/subject.ts";
import { StyleSwitch } from "../translation/style-switch.tsx";

/** What the title bar shows of the overlay's state, and can ask of it. */
export interface Controls {
  subject: Subject;
  style: Style;
  onStyle?: (style: Style) => void;
  onWholeBlock?: () => void;
  onClose?: () => void;
}

interface Props extends Controls {
  isEnlarged: boolean;
  onEnlarged: (isEnlarged: boolean) => void;
  isGoStacked: boolean;
  onGoStacked: (isGoStacked: boolean) => void;
  onDrag: (press: PointerEvent) => void;
}

export function TitleBar({ subject, style, isEnlarged, isGoStacked, ...on }: Props): JSX.Element {
  const { source, part, block } = subject;
  return (
    <div class="bar title-bar" onPointerDown={(event) => isBareBar(event.target) && on.onDrag(event)}>
      <p class="title">
        Go <span class="arrow">→</span> TypeScript
      </p>
      {part && <span class="chip">{part}</span>}
      {part && block && (
        <button type="button" class="button quiet" onClick={on.onWholeBlock}>
          Whole block
        </button>
      )}
      <div class="options">
        <StyleSwitch style={style} onChange={(chosen) => on.onStyle?.(chosen)} />
        <button
          type="button"
          class="button quiet go-toggle"
          aria-pressed={isGoStacked}
          onClick={() => on.onGoStacked(!isGoStacked)}
        >
          Show Go
        </button>
      </div>
      <div class="window-buttons">
        <IconButton
          icon="edit"
          label="Edit in a new tab"
          // The page can reach into an open shadow root, and must not open tabs through it.
          onClick={({ isTrusted }) => isTrusted && ask({ type: "open-editor", source })}
        />
        <IconButton
          icon={isEnlarged ? "shrink" : "enlarge"}
          label={isEnlarged ? "Restore size" : "Enlarge"}
          onClick={() => on.onEnlarged(!isEnlarged)}
        />
        <IconButton icon="close" label="Close" onClick={() => on.onClose?.()} />
      </div>
    </div>
  );
}

function isBareBar(target: EventTarget | null): boolean {
  return !(target as Element).closest("button, label");
}
