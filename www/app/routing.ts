// What the ending of the page's address opens: a shared graph, a shared lesson, or one of the page's own.

import { effect } from "@preact/signals";
import { decodeLesson } from "../lessons/format.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { lessonOf, SCRIPTS } from "../lessons/library/index.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { dialog } from "../state/app.ts";
import { explain } from "../state/engine/thread.ts";
import { notify } from "../state/notices.ts";
import { openSaved } from "../state/opening.ts";
import { kindOfLink, OWN_LESSON, unpack } from "../state/stored/link.ts";
import { graphDocument } from "../state/workspace.ts";

export const isLink = (hash: string): boolean =>
  kindOfLink(hash) !== undefined || hash.startsWith(OWN_LESSON);

function ownLesson(id: string): Lesson {
  const script = SCRIPTS.find((each) => each.id === id);
  if (script) return lessonOf(script);
  throw new Error(`there is no lesson “${id}”. The lessons are ${SCRIPTS.map((each) => each.id).join(", ")}`);
}

export async function openLink(hash = location.hash): Promise<void> {
  if (!isLink(hash)) return;
  const [kind, isAddress] = [kindOfLink(hash), hash === location.hash];
  try {
    if (kind === "graph") openSaved(await unpack(kind, hash), true);
    else
      startLesson(
        kind ? decodeLesson(await unpack(kind, hash)) : ownLesson(hash.slice(OWN_LESSON.length)),
        isAddress ? Number(history.state?.stop ?? 0) : 0,
        isAddress ? hash : "",
      );
  } catch (error) {
    dialog.value = undefined;
    notify(`This link cannot be opened: ${explain(error)}.`, "error");
  }
}

/** Call after any link at the start has been opened. */
export function followLinks(): void {
  addEventListener("hashchange", () => void openLink());
  effect(() => {
    // Once the page shows something else, a reload must not bring the link back over it.
    if (!graphDocument.value.isLinked && isLink(location.hash))
      history.replaceState(null, "", location.pathname + location.search);
  });
}
