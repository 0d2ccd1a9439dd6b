import type { JSX } from "preact";
import { STYLES, type Style } from "../../translator/answer.ts";

const CHOICES: Record<Style, { label: string; purpose: string }> = {
  "safe-try": { label: "yield*", purpose: "safe-try: neverthrow's Result, propagated with yield*" },
  "early-return": { label: "early return", purpose: "early-return: plain ifs, and no package to install" },
  "question-mark": { label: "f()?", purpose: "question-mark: as in Rust, for reading only" },
};

export function StyleSwitch({
  style,
  onChange,
}: {
  style: Style;
  onChange: (style: Style) => void;
}): JSX.Element {
  return (
    <fieldset class="segments" aria-label="Error style">
      {STYLES.map((choice) => (
        <label key={choice} title={CHOICES[choice].purpose}>
          <input
            type="radio"
            name="style"
            value={choice}
            checked={choice === style}
            onChange={() => onChange(choice)}
          />
          {CHOICES[choice].label}
        </label>
      ))}
    </fieldset>
  );
}
