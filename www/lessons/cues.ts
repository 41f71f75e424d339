// Between cues and positions in a recorded run. This runs in a worker.

import type { Step, Viewer } from "#engine";
import { stepsInPages } from "../engine/steps.ts";
import type { Cue } from "./lesson.ts";

const STEPS_AT_A_TIME = 200;

function fits(step: Step, cue: Cue): boolean {
  const fields: Record<string, unknown> = { ...step };
  return (
    step.kind === cue.event && Object.entries(cue.with ?? {}).every(([key, value]) => fields[key] === value)
  );
}

/** The positions after the steps that fit. */
function* matches(viewer: Viewer, cue: Cue): Generator<number> {
  let position = 0;
  for (const steps of stepsInPages(viewer, STEPS_AT_A_TIME)) {
    for (const step of steps) {
      position++;
      if (fits(step, cue)) yield position;
    }
  }
}

export function locate(viewer: Viewer, cue: Cue): number | undefined {
  let wanted = cue.nth ?? 1;
  for (const position of matches(viewer, cue)) if (--wanted === 0) return position;
  return undefined;
}

/** The cue for the step that leads to `position`. It counts within its level, so earlier levels may change. */
export function cueAt(viewer: Viewer, position: number): Cue | undefined {
  const [step] = position > 0 ? viewer.steps(position - 1, 1) : [];
  if (!step) return undefined;
  const cue = { event: step.kind, ...(step.level > 0 && { with: { level: step.level } }), nth: 1 };
  for (const earlier of matches(viewer, cue)) {
    if (earlier >= position) break;
    cue.nth++;
  }
  return cue;
}
