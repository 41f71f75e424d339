// What the ending of the page's address opens: a shared graph, a lesson, an assignment or a mode.

import { signal } from "@preact/signals";
import { decodeLesson } from "../lessons/format.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { lessonOf, SCRIPTS } from "../lessons/library/index.ts";
import { decodeAssignment } from "../modes/homework/assignment.ts";
import { startHomework } from "../modes/homework/doing.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { dialog } from "../state/app.ts";
import { explain } from "../state/engine/thread.ts";
import { notify } from "../state/notices.ts";
import { openSaved } from "../state/opening.ts";
import { kindOfLink, type LinkKind, OWN_LESSON, unpack } from "../state/stored/link.ts";

/** The link that the workbench's graph came from, until that is edited or replaced. */
export const graphLink = signal("");

export const isLink = (hash: string): boolean =>
  kindOfLink(hash) !== undefined || hash.startsWith(OWN_LESSON);

function ownLesson(id: string): Lesson {
  const script = SCRIPTS.find((each) => each.id === id);
  if (script) return lessonOf(script);
  throw new Error(`there is no lesson “${id}”. The lessons are ${SCRIPTS.map((each) => each.id).join(", ")}`);
}

const OPENERS: Record<LinkKind, (text: string, hash: string) => void> = {
  graph: (text, hash) => {
    openSaved(text, true);
    graphLink.value = hash;
  },
  lesson: (text, hash) => startLesson(decodeLesson(text), 0, hash),
  assignment: (text, hash) => startHomework(decodeAssignment(text), hash),
};

export async function openLink(hash: string): Promise<void> {
  const kind = kindOfLink(hash);
  try {
    if (kind) OPENERS[kind](await unpack(kind, hash), hash);
    else startLesson(ownLesson(hash.slice(OWN_LESSON.length)));
  } catch (error) {
    dialog.value = undefined;
    notify(`This link cannot be opened: ${explain(error)}.`, "error");
  }
}
