// What a lesson is: captions, each tied to an event in a run.

import type { Step } from "#engine";
import type { Stored } from "../state/stored-format.ts";

/** A moment of a run, by what happens in it, so that it survives steps being added before it. */
export interface Cue {
  event: Step["kind"];
  /** Fields that the step must have, such as its level. */
  with?: Record<string, string | number | boolean>;
  /** Which of the steps that fit, from 1. */
  nth?: number;
}

export interface Stop {
  /** The graph, algorithm and options. */
  run: Stored;
  /** Absent for the start of the run. */
  at?: Cue;
  /** Plain text, in which a *term* between stars is one that is being defined. */
  caption: string;
  /** Whether the student first predicts the step. */
  asks?: boolean;
}

export interface Lesson {
  /** The id of one of the page's own lessons. */
  script?: string;
  title: string;
  stops: Stop[];
}

export function describeCue(cue: Cue | undefined): string {
  if (!cue) return "the start";
  const conditions = Object.entries(cue.with ?? {}).map(([field, value]) => ` with ${field} ${value}`);
  return `${cue.event.replaceAll("-", " ")} step no. ${cue.nth ?? 1}${conditions.join(",")}`;
}
