import type { JSX, TargetedKeyboardEvent } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  text: string;
  onCommit: (text: string) => void;
  /** Called after Enter or Escape. */
  onLeave?: () => void;
  /** Whether typing replaces all of the text. */
  selectsOnFocus?: boolean;
  id?: string;
  title?: string;
  placeholder?: string;
  inputMode?: "numeric" | "decimal";
}

/** A field that reports its text when the user is done typing, and is not disturbed by repaints meanwhile. */
export function TextField({
  label,
  text,
  onCommit,
  onLeave,
  selectsOnFocus,
  title,
  ...attributes
}: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = text;
  }, [text]);
  const leave = ({ key, currentTarget }: TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (key === "Escape") currentTarget.value = text;
    if (key === "Escape" || key === "Enter") onLeave?.();
  };
  return (
    <label class="field" title={title}>
      {label}
      <input
        ref={input}
        {...attributes}
        onChange={(event) => onCommit(event.currentTarget.value)}
        onFocus={(event) => selectsOnFocus && event.currentTarget.select()}
        onKeyDown={leave}
      />
    </label>
  );
}
