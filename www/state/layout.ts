// Automatic layouts. A large graph opens with a rough one, and gets a fine one while it is already in use.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Layout } from "#engine";
import { fit, session, viewport } from "./app.ts";
import { type BackgroundWork, inBackground } from "./background.ts";
import { withGraph } from "./document.ts";
import { explain } from "./engine/thread.ts";
import { showsOwnRun } from "./mode.ts";
import { notify } from "./notices.ts";
import { amend, edit, graph, positionsSettled, roughNote } from "./workspace.ts";

export const refining = signal<BackgroundWork | undefined>(undefined);

/** `undefined` if it fails or is cancelled, or if vertices have been moved, added or removed meanwhile. */
async function fineLayout(label: string, slot?: typeof refining): Promise<Layout | undefined> {
  const before = graph.value;
  try {
    const layout = await inBackground(label, (api, progress) => api.layOutGraph(before, progress), slot);
    return graph.value.xs === before.xs ? layout : undefined;
  } catch (error) {
    notify(explain(error), "error");
    return undefined;
  }
}

export async function layOut(): Promise<void> {
  refining.value?.cancel();
  const layout = await fineLayout("Laying out the graph");
  if (!layout) return;
  edit((document) => withGraph(document, layout));
  fit();
}

/** If the user cancels it, or it fails, the rough layout stays for good. */
async function refine(isWanted: () => boolean): Promise<void> {
  // The first picture comes first, and the session has drawn it by the time that it answers.
  await session.ask((api) => api.cueAt(0)).catch(() => undefined);
  if (!isWanted()) return;
  const layout = await fineLayout("Refining the layout", refining);
  if (!isWanted()) return;
  batch(() => {
    amend((document) => positionsSettled(withGraph(document, layout ?? {})));
    if (viewport.isFitted) fit();
  });
}

export function refineRoughLayouts(): void {
  const roughPositions = computed(() => graph.value.notes.includes(roughNote.value) && graph.value.xs);
  effect(() => {
    // The other modes would start their runs again on the new positions.
    if (!roughPositions.value || !showsOwnRun.value) return;
    let isWanted = true;
    const timer = setTimeout(() => refine(() => isWanted));
    return () => {
      isWanted = false;
      clearTimeout(timer);
      untracked(() => refining.value?.cancel());
    };
  });
}
