// The ways to use the page. Each is stepped into from the workbench, and left for it again.

import { signal } from "@preact/signals";

export type Mode = "workbench" | "lesson" | "predict" | "compare" | "experiment" | "embed";

/** A page that is embedded stays so. */
export const mode = signal<Mode>(new URLSearchParams(location.search).has("embed") ? "embed" : "workbench");

let tidyUp: (() => void) | undefined;

export function enterMode(next: Mode, onLeave?: () => void): void {
  leaveMode();
  tidyUp = onLeave;
  mode.value = next;
}

export function leaveMode(): void {
  if (mode.value === "embed") return;
  const onLeave = tidyUp;
  tidyUp = undefined;
  onLeave?.();
  mode.value = "workbench";
}
