// The ways to use the page. Each is stepped into from the workbench, and left for it again.

import { signal } from "@preact/signals";

export type Mode = "workbench" | "lesson" | "predict" | "compare" | "experiment" | "embed";

export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** An embedded page can show a lesson, but has no workbench to go back to. */
const HOME: Mode = isEmbedded ? "embed" : "workbench";

export const mode = signal<Mode>(HOME);

let tidyUp: (() => void) | undefined;

export function enterMode(next: Mode, onLeave?: () => void): void {
  leaveMode();
  tidyUp = onLeave;
  mode.value = next;
}

export function leaveMode(): void {
  const onLeave = tidyUp;
  tidyUp = undefined;
  onLeave?.();
  mode.value = HOME;
}
