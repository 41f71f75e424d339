// The questions that a recorded run has. This runs in a worker.

import type { Question, Topic, Viewer } from "#engine";
import { type Cue, cueOf } from "../stored/place.ts";

/** A long run has far more than anyone would be asked. */
const MOST_QUESTIONS = 400;
export const WHOLE_RUN = 2 ** 32 - 1;

export interface PlacedQuestion extends Question {
  /** The step that answers it. */
  at: Cue | undefined;
}

export function questionsOf(viewer: Viewer, skipped: Topic[]): PlacedQuestion[] {
  const found: PlacedQuestion[] = [];
  while (found.length < MOST_QUESTIONS) {
    const next = viewer.question((found.at(-1)?.position ?? -1) + 1, WHOLE_RUN, skipped);
    if (!next) break;
    found.push({ ...next, at: cueOf(viewer.nameOfStep(next.position + 1)) });
  }
  return found;
}
