// Takes a lesson from stop to stop on the page's own session.

import { batch, computed, signal } from "@preact/signals";
import type { Question } from "#engine";
import { decodeLesson, encodeLesson } from "../../lessons/format.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { dialog, playhead, session, showsBaseline, stopDrawing } from "../../state/app.ts";
import { enterMode, keepers, leaveMode, mode, modeAddress } from "../../state/mode.ts";
import { notify } from "../../state/notices.ts";
import { open } from "../../state/opening.ts";
import { judgement, openQuestion, pose, question, reveal } from "../../state/quiz.ts";
import { OWN_LESSON } from "../../state/stored/link.ts";
import { type Cue, describeCue } from "../../state/stored/place.ts";
import { restoreOwnRun, showTemporarily } from "../../state/temporary-run.ts";
import { graphDocument } from "../../state/workspace.ts";

/** However many steps lie between two stops, they pass in this time. */
const MOST_SECONDS = 6;

export const lesson = signal<Lesson>({ title: "", stops: [] });
export const stopIndex = signal(0);
/** Where the stop is in its run, once that is known. */
const destination = signal<number | undefined>(undefined);
/** Set if the run has no such moment as the stop names. */
export const mishap = signal<string | undefined>(undefined);

export const hasArrived = computed(() => playhead.position.value === destination.value);

/** Counts journeys, so that one that was overtaken stops. */
let journey = 0;
let departure = 0;

/** The position of a moment in the workspace's run, once that is recorded. */
export async function positionOf(cue: Cue | undefined): Promise<number | undefined> {
  await session.recorded();
  if (!cue) return 0;
  const found = await session.ask((api) => api.locate(cue));
  return found?.isExact ? found.position : undefined;
}

/** With `travels`, the steps on the way are played, and any question is asked. */
export async function goTo(index: number, travels: boolean): Promise<void> {
  const stop = lesson.value.stops[index];
  if (!stop) return;
  const own = ++journey;
  batch(() => {
    [stopIndex.value, destination.value, mishap.value] = [index, undefined, undefined];
    showsBaseline.value = false;
    pose(undefined);
  });
  showTemporarily(stop.run);
  const found = await positionOf(stop.at);
  const asks = travels && stop.asks && found;
  const posed = asks
    ? await session.ask<Question | undefined>((api) => api.question(found - 1, found, []))
    : undefined;
  if (own !== journey) return;
  const position = found ?? playhead.position.value;
  batch(() => {
    if (found === undefined)
      mishap.value = `This stop is at ${describeCue(stop.at)}, which this run does not have.`;
    destination.value = position;
    pose(posed);
    departure = Math.max(0, Math.min(playhead.position.value, position - 1));
    if (travels) playhead.playTo(posed?.position ?? position, MOST_SECONDS);
    else {
      playhead.confine({ to: position });
      playhead.seek(position);
    }
  });
}

/** Hurries on to the question or the stop, or from a stop sets off for the next. */
export function next(): void {
  if (destination.value === undefined) return;
  if (hasArrived.value) void goTo(stopIndex.value + 1, true);
  else if (openQuestion.value) reveal(openQuestion.value);
  else playhead.visit(question.value && !judgement.value ? question.value.position : destination.value);
}

export function previous(): void {
  void goTo(stopIndex.value - 1, false);
}

export function replay(): void {
  if (!hasArrived.value) return;
  playhead.seek(departure);
  void goTo(stopIndex.value, true);
}

/** `link` is the ending of the address, if the lesson came from there. */
export function startLesson(chosen: Lesson, firstStop = 0, link = ""): void {
  if (chosen.stops.length === 0) {
    notify(`The lesson “${chosen.title}” has no stops yet.`);
    return;
  }
  stopDrawing();
  dialog.value = undefined;
  const leave = (): void => {
    journey++;
    pose(undefined);
    playhead.release();
    restoreOwnRun();
  };
  enterMode("lesson", leave, chosen.script ? OWN_LESSON + chosen.script : link);
  lesson.value = chosen;
  void goTo(Math.min(firstStop, chosen.stops.length - 1), false);
}

keepers.set("lesson", {
  // A lesson that has an address is opened by that.
  note: () => ({ stop: stopIndex.value, text: modeAddress.value ? undefined : encodeLesson(lesson.value) }),
  resume: (state) => {
    const { stop = 0, text } = (state ?? {}) as { stop?: number; text?: string };
    if (text) startLesson(decodeLesson(text), stop);
    else if (mode.value === "lesson") void goTo(stop, false);
  },
});

/** Leaves the lesson, and opens its present run on the workbench. */
export function explore(): void {
  const [stop, position] = [lesson.value.stops[stopIndex.value], playhead.position.value];
  leaveMode();
  const { name, isExample } = graphDocument.value;
  if (!isExample) notify(`Undo (Ctrl+Z) brings back “${name}”.`);
  if (stop) open(stop.run);
  session.seekWhenRecorded(position);
}
