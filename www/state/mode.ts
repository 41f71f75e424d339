// The ways to use the page. Each is stepped into from the workbench, and left for it again.

import { computed, signal } from "@preact/signals";
import type { ModeRecord } from "./stored/format.ts";

export type Mode =
  | "workbench"
  | "lesson"
  | "predict"
  | "homework"
  | "marks"
  | "compare"
  | "experiment"
  | "strengthen"
  | "embed";

export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** An embedded page can show a lesson, but has no workbench to go back to. */
const HOME: Mode = isEmbedded ? "embed" : "workbench";

export const mode = signal<Mode>(HOME);
/** The ending of the page's address that opens the present mode, if any does. */
export const modeAddress = signal("");

/** Whether the page's one session is what the picture shows. */
export const showsOwnRun = computed(
  () => !["compare", "experiment", "strengthen", "marks"].includes(mode.value),
);
/** Whether the workspace is lent to runs that are not the user's. */
export const isWorkspaceLent = computed(() => ["lesson", "homework"].includes(mode.value));

let tidyUp: (() => void) | undefined;
let announceChange: (() => void) | undefined;

/** `listener` is called while the mode that is about to be left still has its state. */
export function beforeModeChanges(listener: () => void): void {
  announceChange = listener;
}

export function enterMode(next: Mode, onLeave?: () => void, address = `#${next}`): void {
  leaveMode();
  tidyUp = onLeave;
  [mode.value, modeAddress.value] = [next, address];
}

export function leaveMode(): void {
  announceChange?.();
  const onLeave = tidyUp;
  tidyUp = undefined;
  onLeave?.();
  [mode.value, modeAddress.value] = [HOME, ""];
}

/** How a mode's state gets into the tab's history or a reload, and back. */
interface Keeper {
  note: () => unknown;
  /** Without a state, the mode starts afresh. */
  resume: (state: unknown) => void;
  /** Whether links and files carry the state too. `resume` must then check it. */
  isShared?: boolean;
}

export const keepers = new Map<string, Keeper>();

export const noteMode = (): ModeRecord => ({ name: mode.value, state: keepers.get(mode.value)?.note() });

export function resumeNoted(record: ModeRecord | undefined): void {
  if (record && !isEmbedded) keepers.get(record.name)?.resume(record.state);
}

/** The record, if a link or a file may carry it. */
export function ifShared(record: ModeRecord | undefined): ModeRecord | undefined {
  return record && keepers.get(record.name)?.isShared ? record : undefined;
}
