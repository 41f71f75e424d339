// The lessons that were written in this browser.

import { notify } from "../state/notices.ts";
import { loadAll } from "../state/storage.ts";
import { decodeLesson, encodeLesson } from "./format.ts";
import type { Lesson } from "./lesson.ts";

const LESSON = "cyclescope/lesson/";

export interface Draft extends Lesson {
  /** The key under which the browser keeps it. */
  id: string;
}

export function saveDraft(draft: Draft): void {
  try {
    localStorage.setItem(LESSON + draft.id, encodeLesson(draft));
  } catch {
    notify("The browser has no room to keep this lesson. Save it as a file before you leave.", "error");
  }
}

export function loadDrafts(): Draft[] {
  return loadAll(LESSON, (text, id) => ({ ...decodeLesson(text), id }));
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(LESSON + id);
}
