// What a lesson's file, link and stored draft hold. As with a saved graph, every later release must open it.

import { portable } from "../state/document.ts";
import {
  encodeRecord,
  formatOf,
  isCue,
  isRecord,
  parsed,
  requireVersion,
  type Stored,
} from "../state/stored/format.ts";
import { restoreRecord } from "../state/stored/restore.ts";
import { messageOf } from "../widgets/format.ts";
import type { Lesson, Stop } from "./lesson.ts";

const VERSION = 1;
/** A run without a place is the same in later versions of a saved graph. */
const VERSION_OF_RUNS = 1;

export function isLessonFile(opening: string): boolean {
  return formatOf(opening) === "cyclescope-lesson";
}

/** Each run is written once, however many stops it has. */
export function encodeLesson({ title, stops }: Lesson): string {
  const texts = stops.map(({ run }) => JSON.stringify(encodeRecord(run, VERSION_OF_RUNS)));
  const runs = [...new Set(texts)];
  return JSON.stringify({
    format: "cyclescope-lesson",
    version: VERSION,
    title,
    stops: stops.map(({ at, caption, asks }, index) => ({
      run: runs.indexOf(texts[index] ?? ""),
      at,
      caption,
      asks,
    })),
    runs: runs.map(parsed),
  });
}

export function decodeRun(data: unknown, index: number): Stored {
  try {
    const { document, algorithm, options } = restoreRecord(data);
    return { document: portable(document), algorithm, options };
  } catch (error) {
    throw new Error(`in its run ${index + 1}, ${messageOf(error)}`);
  }
}

function decodeStop(data: unknown, index: number, runs: Stored[]): Stop {
  const { run: place, at, caption, asks } = isRecord(data) ? data : {};
  const run = typeof place === "number" ? runs[place] : undefined;
  const flaw = (what: string): Error => new Error(`its stop ${index + 1} ${what}`);
  if (!run) throw flaw("names no run that the lesson has");
  if (typeof caption !== "string") throw flaw("has no caption");
  if (at !== undefined && !isCue(at)) throw flaw("needs an “at” with an “event”, and any “nth” from 1");
  return { run, caption, ...(at && { at }), ...(asks === true && { asks }) };
}

/** Throws an error whose message completes "It cannot be opened: …". */
export function decodeLesson(text: string): Lesson {
  const data = parsed(text);
  if (!isRecord(data)) throw new Error("it is not a lesson");
  requireVersion(data, VERSION);
  if (typeof data.title !== "string" || !Array.isArray(data.runs) || !Array.isArray(data.stops))
    throw new Error("its title, runs or stops are missing");
  const runs = data.runs.map(decodeRun);
  return { title: data.title, stops: data.stops.map((stop, index) => decodeStop(stop, index, runs)) };
}
