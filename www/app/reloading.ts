// A reload comes back to where the tab was: its graph, step and mode, and the lesson that was being written.

import { batch, effect } from "@preact/signals";
import { loadDraft } from "../lessons/drafts.ts";
import { draft } from "../modes/lesson/authoring.ts";
import { session } from "../state/app.ts";
import { isEmbedded, isWorkspaceLent, noteMode } from "../state/mode.ts";
import { currentKey } from "../state/stored/drawings.ts";
import type { ModeRecord, Stored } from "../state/stored/format.ts";
import { type Cue, cueOf } from "../state/stored/place.ts";
import { restoreTabMode } from "../state/stored/restore.ts";
import { algorithmId, algorithmOf, allOptions } from "../state/workspace.ts";

const KEY = "cyclescope/tab";
const VERSION = 2;

interface TabState extends Pick<Stored, "algorithm" | "options"> {
  version: number;
  hash: string;
  /** That of the graph in storage. */
  key?: string;
  at?: Cue;
  writing?: string;
  mode?: ModeRecord;
}

function readState(): TabState | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (isEmbedded || navigation?.type === "navigate") return undefined;
  try {
    const state = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    if (state?.hash !== location.hash) return undefined;
    if (state.version === 1) return { ...state, mode: restoreTabMode(state, history.state) };
    return state.version === VERSION ? state : undefined;
  } catch {
    return undefined;
  }
}

const before = readState();

/** That of the graph which this tab had open. */
export const keyBefore = before?.key;
export const modeBefore = before?.mode;

/** Call once the tab's own graph is open, from storage or from its link, and before any lesson begins. */
export function resumeRun(): void {
  if (!before || !algorithmOf(before.algorithm)) return;
  batch(() => {
    algorithmId.value = before.algorithm;
    allOptions.value = before.options;
  });
  session.seekWhenRecorded(before.at ?? 0);
}

export async function resumeWriting(): Promise<void> {
  if (before?.writing) draft.value = await loadDraft(before.writing);
}

export function rememberForReload(): void {
  if (isEmbedded) return;
  let own: Pick<TabState, "algorithm" | "options" | "at"> = before ?? {
    algorithm: algorithmId.value,
    options: allOptions.value,
  };
  effect(() => {
    // A lesson's run is not the user's, and a picture may lag behind its run.
    if (isWorkspaceLent.value) return;
    const isSettled =
      !session.isRecording.value && session.frame.value?.panels.position === session.playhead.position.value;
    const isSameRun = own.algorithm === algorithmId.value && own.options === allOptions.value;
    own = {
      algorithm: algorithmId.value,
      options: allOptions.value,
      at: isSettled ? cueOf(session.frame.value?.panels.step) : isSameRun ? own.at : undefined,
    };
  });
  const note = (): void => {
    const { algorithm, options, at } = own;
    const state: TabState = {
      version: VERSION,
      hash: location.hash,
      key: currentKey(),
      algorithm,
      options,
      at,
      writing: draft.value?.revisions.key,
    };
    try {
      sessionStorage.setItem(KEY, JSON.stringify(state));
      sessionStorage.setItem(KEY, JSON.stringify({ ...state, mode: noteMode() }));
    } catch {
      // Storage is forbidden, or a lesson is too large for it. The work itself is kept elsewhere.
    }
  };
  addEventListener("pagehide", note);
  // A hidden tab may be discarded without another event.
  document.addEventListener("visibilitychange", note);
}
