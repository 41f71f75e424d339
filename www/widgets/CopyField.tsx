import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

interface Props {
  label: string;
  text: string;
  /** A remark beneath it. */
  children: ComponentChildren;
}

export function CopyField({ label, text, children }: Props): JSX.Element {
  const status = useSignal<{ about: string; text: string } | undefined>(undefined);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      status.value = { about: text, text: "Copied." };
    } catch {
      status.value = {
        about: text,
        text: "The browser did not allow copying. Select the text and copy it yourself.",
      };
    }
  };
  return (
    <>
      <div class="row">
        <input readOnly aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
        <button type="button" class="primary" onClick={copy}>
          Copy the {label.toLowerCase()}
        </button>
      </div>
      <p class="aside" role="status">
        {status.value?.about === text ? status.value.text : children}
      </p>
    </>
  );
}
