// The ways to use the page. Each is stepped into from the workbench, and left for it again.

import { signal } from "@preact/signals";

export type Mode = "workbench" | "lesson" | "author" | "predict" | "compare" | "experiment";

export const mode = signal<Mode>("workbench");

export function leaveMode(): void {
  mode.value = "workbench";
}
