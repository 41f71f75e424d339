// A reload comes back to where the tab was: its graph, step and mode, and the lesson that was being written.

import { batch, effect } from "@preact/signals";
import type { Options } from "#engine";
import { loadDraft } from "../lessons/drafts.ts";
import { decodeLesson, encodeLesson } from "../lessons/format.ts";
import { sides, startComparing } from "../modes/compare/comparing.ts";
import { type SweepDraft, draft as sweepDraft } from "../modes/experiment/draft.ts";
import { latestQuestion } from "../modes/experiment/experiment.ts";
import type { Question } from "../modes/experiment/presets.ts";
import { draft } from "../modes/lesson/authoring.ts";
import { lesson, startLesson, stopIndex } from "../modes/lesson/player.ts";
import { type Standing, score, startPredicting } from "../modes/predict/predicting.ts";
import { session } from "../state/app.ts";
import { enterMode, isEmbedded, mode, noteMode, resumeNoted } from "../state/mode.ts";
import type { Session } from "../state/session.ts";
import { currentKey } from "../state/stored/drawings.ts";
import type { ModeRecord, Stored } from "../state/stored/format.ts";
import { type Cue, cueOf } from "../state/stored/place.ts";
import { algorithmId, algorithmOf, allOptions } from "../state/workspace.ts";

const KEY = "cyclescope/tab";
const VERSION = 1;

interface TabState extends Pick<Stored, "algorithm" | "options"> {
  version: typeof VERSION;
  hash: string;
  /** That of the graph in storage. */
  key?: string;
  at?: Cue;
  writing?: string;
  mode?: ModeRecord;
  predict?: Standing;
  compare?: { algorithm: string; options: Options; at?: Cue }[];
  experiment?: { question: Question; form: SweepDraft };
  /** One that the address does not bring back. */
  lesson?: { text: string; stop: number };
}

const cueOnShow = ({ frame }: Session): Cue | undefined => cueOf(frame.value?.panels.step);

function readState(): TabState | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (isEmbedded || navigation?.type === "navigate") return undefined;
  try {
    const state: TabState | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    return state?.version === VERSION && state.hash === location.hash ? state : undefined;
  } catch {
    return undefined;
  }
}

const before = readState();

/** That of the graph which this tab had open. */
export const keyBefore = before?.key;

function modeState(): Partial<TabState> {
  switch (mode.value) {
    case "predict":
      return { predict: score.value };
    case "compare":
      return {
        compare: sides.map((side) => ({
          algorithm: side.algorithmId.value,
          options: side.options.value,
          at: cueOnShow(side.session),
        })),
      };
    case "experiment":
      return { experiment: { question: latestQuestion.value, form: sweepDraft.value } };
    case "lesson":
      return /^#(learn|lesson\d+)=/.test(location.hash)
        ? {}
        : { lesson: { text: encodeLesson(lesson.value), stop: stopIndex.value } };
    default:
      return { mode: noteMode() };
  }
}

/** Call once the tab's own graph is open, from storage or from its link, and before any lesson begins. */
export function resumeRun(): void {
  if (!before || !algorithmOf(before.algorithm)) return;
  batch(() => {
    algorithmId.value = before.algorithm;
    allOptions.value = before.options;
  });
  session.seekWhenRecorded(before.at ?? 0);
}

export async function resumeMode(): Promise<void> {
  if (!before) return;
  resumeNoted(before.mode);
  if (before.writing) draft.value = await loadDraft(before.writing);
  if (before.lesson) startLesson(decodeLesson(before.lesson.text), before.lesson.stop);
  if (before.experiment) {
    [latestQuestion.value, sweepDraft.value] = [before.experiment.question, before.experiment.form];
    enterMode("experiment");
  }
  if (before.compare) {
    startComparing();
    for (const [index, { algorithm, options, at }] of before.compare.entries()) {
      sides[index]?.choose(algorithm, options);
      sides[index]?.session.seekWhenRecorded(at ?? 0);
    }
  }
  // Not awaited, so that the page shows while a long run is recorded.
  if (before.predict) void session.recorded().then(() => startPredicting(before.predict));
}

export function rememberForReload(): void {
  if (isEmbedded) return;
  let own: Pick<TabState, "algorithm" | "options" | "at"> = before ?? {
    algorithm: algorithmId.value,
    options: allOptions.value,
  };
  effect(() => {
    // A lesson's run is not the user's, and a picture may lag behind its run.
    if (mode.value === "lesson") return;
    const isSettled =
      !session.isRecording.value && session.frame.value?.panels.position === session.playhead.position.value;
    const isSameRun = own.algorithm === algorithmId.value && own.options === allOptions.value;
    own = {
      algorithm: algorithmId.value,
      options: allOptions.value,
      at: isSettled ? cueOnShow(session) : isSameRun ? own.at : undefined,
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
      sessionStorage.setItem(KEY, JSON.stringify({ ...state, ...modeState() }));
    } catch {
      // Storage is forbidden, or a lesson is too large for it. The work itself is kept elsewhere.
    }
  };
  addEventListener("pagehide", note);
  // A hidden tab may be discarded without another event.
  document.addEventListener("visibilitychange", note);
}
