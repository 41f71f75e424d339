// The ways to use the page. Each is stepped into from the workbench, and left for it again.

import { computed, signal } from "@preact/signals";
import type { ModeRecord } from "./stored/format.ts";

export type Mode = "workbench" | "lesson" | "predict" | "compare" | "experiment" | "strengthen" | "embed";

export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** An embedded page can show a lesson, but has no workbench to go back to. */
const HOME: Mode = isEmbedded ? "embed" : "workbench";

export const mode = signal<Mode>(HOME);

/** Whether the page's one session is what the picture shows. */
export const showsOwnRun = computed(() => !["compare", "experiment", "strengthen"].includes(mode.value));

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

/** How a mode's state gets into a link, a file or a reload, and back. */
interface Keeper {
  note: () => unknown;
  resume: (state: unknown) => void;
}

export const keepers = new Map<string, Keeper>();

export function noteMode(): ModeRecord | undefined {
  const keeper = keepers.get(mode.value);
  return keeper && { name: mode.value, state: keeper.note() };
}

export function resumeNoted(record: ModeRecord | undefined): void {
  if (record && !isEmbedded) keepers.get(record.name)?.resume(record.state);
}
