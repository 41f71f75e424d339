// The form in which the lessons that come with Cyclescope are written.

import type { Options, PlacedGraph } from "#engine";
import type { Stop } from "../lesson.ts";

export interface Part {
  algorithm: string;
  /** The title of one of the algorithm's examples, or a graph of the lesson's own. */
  graph: string | { title: string; graph: PlacedGraph };
  /** In place of the example's. */
  options?: Options;
  stops: Omit<Stop, "run">[];
}

export interface Script {
  /** Links name it by this, so it never changes. */
  id: string;
  title: string;
  summary: string;
  parts: Part[];
}
