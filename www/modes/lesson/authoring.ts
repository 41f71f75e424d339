// Writing a lesson: the workbench stays as it is, and each stop notes the run and the moment on show.

import { signal } from "@preact/signals";
import type { Question } from "#engine";
import {
  type LessonDraft,
  loadDraft,
  newDraft,
  saveDraft,
  whenSavedElsewhere,
} from "../../lessons/drafts.ts";
import type { Lesson, Stop } from "../../lessons/lesson.ts";
import { dialog, playhead, session, stopDrawing } from "../../state/app.ts";
import { leaveMode } from "../../state/mode.ts";
import { notify } from "../../state/notices.ts";
import { open } from "../../state/opening.ts";
import { algorithmId, graphDocument, options, presentRun } from "../../state/workspace.ts";
import { positionOf } from "./player.ts";

/** The lesson that is being written, if any. */
export const draft = signal<LessonDraft | undefined>(undefined);

/** Goes on with a lesson that the browser keeps, or begins a new one, and shows one of its stops. */
export function startWriting(
  lesson: Lesson | LessonDraft = { title: "My lesson", stops: [] },
  shownStop = 0,
): void {
  leaveMode();
  stopDrawing();
  dialog.value = undefined;
  draft.value = newDraft(lesson);
  const stop = lesson.stops[shownStop];
  if (stop) void showStop(stop);
}

/** Takes up what another tab has made of the lesson, unless this one has changed it meanwhile. Both are then kept. */
async function catchUp(): Promise<void> {
  const before = draft.value;
  const latest = before?.revisions.key && (await loadDraft(before.revisions.key));
  if (latest && draft.value === before && latest.revisions.key !== before.revisions.key) draft.value = latest;
}

whenSavedElsewhere(() => void catchUp());

export function stopWriting(): void {
  draft.value = undefined;
}

export function revise(changes: Partial<Lesson>): void {
  if (!draft.value) return;
  draft.value = { ...draft.value, ...changes };
  void saveDraft(draft.value);
}

const stops = (): Stop[] => draft.value?.stops ?? [];

export function reviseStop(index: number, changes: Partial<Stop>): void {
  revise({ stops: stops().map((stop, place) => (place === index ? { ...stop, ...changes } : stop)) });
}

export function removeStop(index: number): void {
  revise({ stops: stops().toSpliced(index, 1) });
}

export function moveStop(index: number, by: 1 | -1): void {
  const stop = stops()[index];
  if (stop)
    revise({
      stops: stops()
        .toSpliced(index, 1)
        .toSpliced(index + by, 0, stop),
    });
}

export async function addStop(): Promise<void> {
  const [run, position] = [presentRun(), playhead.position.value];
  playhead.seek(position);
  const at = await session.cueAt(position);
  revise({ stops: [...stops(), { run, caption: "", ...(at && { at }) }] });
}

/** Puts the stop's run on the workbench, and resolves to the stop's position in it. */
export async function showStop({ run, at }: Stop): Promise<number | undefined> {
  const isOnShow =
    run.document.graph === graphDocument.value.graph &&
    run.algorithm === algorithmId.value &&
    run.options[run.algorithm] === options.value;
  if (!isOnShow) open(run);
  const position = await positionOf(at);
  if (position !== undefined) playhead.visit(position);
  return position;
}

export async function setAsking(index: number, asks: boolean): Promise<void> {
  const stop = stops()[index];
  reviseStop(index, { asks });
  if (!asks || !stop) return;
  const position = await showStop(stop);
  if (
    position &&
    (await session.ask<Question | undefined>((api) => api.question(position - 1, position, [])))
  )
    return;
  reviseStop(index, { asks: false });
  notify(
    `There is no question about the step of stop ${index + 1}. Predict mode shows which steps have one.`,
  );
}
