// The lessons that were written in this browser.

import { notify } from "../state/notices.ts";
import { type Entry, Revisions, readAll, readLatest } from "../state/stored/database.ts";
import { decodeLesson, encodeLesson } from "./format.ts";
import type { Lesson } from "./lesson.ts";

export interface LessonDraft extends Lesson {
  revisions: Revisions;
}

/** Tabs tell each other when they have saved one. */
const channel = new BroadcastChannel("cyclescope/lessons");

export const newDraft = (lesson: Lesson): LessonDraft => ({ revisions: new Revisions("lesson"), ...lesson });

const decodeEntry = ([key, text]: Entry): LessonDraft => ({
  ...decodeLesson(text),
  revisions: new Revisions("lesson", key),
});

export async function saveDraft(draft: LessonDraft): Promise<void> {
  try {
    await draft.revisions.save(encodeLesson(draft));
    channel.postMessage(undefined);
  } catch {
    notify("The browser has no room to keep this lesson. Save it as a file before you leave.", "error");
  }
}

export function whenSavedElsewhere(listener: () => void): void {
  channel.addEventListener("message", listener);
}

export const loadDrafts = (): Promise<LessonDraft[]> => readAll("lesson", decodeEntry);

/** The draft at `key`, or what has become of it. */
export async function loadDraft(key: string): Promise<LessonDraft | undefined> {
  const entry = await readLatest(key);
  return entry && decodeEntry(entry);
}
