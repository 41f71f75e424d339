// What a lesson is: captions, each tied to an event in a run.

import type { Stored } from "../state/stored/format.ts";
import type { Cue } from "../state/stored/place.ts";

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
