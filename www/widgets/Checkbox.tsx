import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

export function Checkbox({ label, state }: { label: string; state: Signal<boolean> }): JSX.Element {
  const toggle = (): void => {
    state.value = !state.value;
  };
  return (
    <label class="field checkbox">
      <input type="checkbox" checked={state.value} onChange={toggle} />
      {label}
    </label>
  );
}
