// A range of steps to export. This and the modules that take a reel run in a worker.

import type { View, Viewer } from "#engine";

export interface CodeLine {
  indent: number;
  /** HTML. */
  markup: string;
}

export interface Reel {
  /** Positions, both included. 0 is the picture before the first step. */
  from: number;
  to: number;
  view: View;
  title: string;
  /** What to say at position 0. */
  introduction: string;
  pseudocode?: CodeLine[];
}

export type Progress = (share: number) => void;

export function* positionsOf({ from, to }: Reel, progress: Progress): Generator<number> {
  for (let position = from; position <= to; position++) {
    progress((position - from) / (to - from + 1));
    yield position;
  }
}

export function sentenceAt(viewer: Viewer, reel: Reel, position: number): string {
  return position === 0 ? reel.introduction : (viewer.steps(position - 1, 1)[0]?.narration ?? "");
}
