// Places in a run, by what happens there, so that they survive steps being added before them.

import type { Step, StepName } from "#engine";

/** A moment of a run, by what happens in it. */
export interface Cue {
  event: Step["kind"];
  /** Fields that the step must have, such as its level. */
  with?: Record<string, string | number | boolean>;
  /** Which of the steps that fit, from 1. */
  nth?: number;
}

/** The `nth` step, counting only those of some kinds. */
interface Count {
  among: string[];
  nth: number;
  /** Whether the algorithm has changed since, so that this may lead to another event. */
  isOutdated?: boolean;
}

export type Place = Cue | Count;

/** It counts within the step's level, so earlier levels may change. */
export function cueOf(name: StepName | undefined): Cue | undefined {
  return name && { event: name.kind, with: { level: name.level }, nth: name.nth };
}

export function describeCue(cue: Cue | undefined): string {
  if (!cue) return "the start";
  const conditions = Object.entries(cue.with ?? {})
    .filter(([field, value]) => field !== "level" || value !== 0)
    .map(([field, value]) => ` with ${field} ${value}`);
  return `${cue.event.replaceAll("-", " ")} step no. ${cue.nth ?? 1}${conditions.join(",")}`;
}
