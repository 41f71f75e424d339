import type { ComponentChildren, JSX } from "preact";
import type { Target } from "#engine";
import { hovered, selected } from "../state/app.ts";

interface Props {
  target: Target;
  name: string;
  tint: string | undefined;
  children: ComponentChildren;
}

/** Stands for something in the picture, which pointing at it lights and a click selects. */
export function Chip({ target, name, tint, children }: Props): JSX.Element {
  const isSelected = selected.value?.kind === target.kind && selected.value.index === target.index;
  return (
    <button
      type="button"
      style={{ "--tint": tint }}
      class="chip"
      aria-pressed={isSelected}
      onClick={() => {
        selected.value = isSelected ? undefined : target;
      }}
      onPointerEnter={() => {
        hovered.value = target;
      }}
      onPointerLeave={() => {
        hovered.value = undefined;
      }}
    >
      <span class="unseen">{name}</span>
      <span aria-hidden="true">{children}</span>
    </button>
  );
}
