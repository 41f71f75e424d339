// Files and pasted text, and the choices that were made in reading them.

import { signal } from "@preact/signals";
import type { Choice, ChoiceValue, ParseOptions } from "#engine";
import { explain } from "../engine/thread.ts";
import { decodeLesson, isLessonFile } from "../lessons/format.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { dialog } from "./app.ts";
import { inBackground } from "./chores.ts";
import { newDocument, type Origin } from "./document.ts";
import { leaveMode } from "./mode.ts";
import { notice } from "./notices.ts";
import { open, openSaved } from "./opening.ts";
import { isLink, openLink } from "./routing.ts";
import { isSavedFile } from "./stored-format.ts";
import { allOptions, graphDocument, readsDirections } from "./workspace.ts";

/** The last file that was not opened, with the choices that might get it read. */
export const failedImport = signal<(Origin & { reason: string }) | undefined>(undefined);

/** If this fails, the current graph stays as it is. */
export async function openFile(file: File, options: ParseOptions = {}): Promise<void> {
  const fail = (reason: string, choices: Choice[] = []): void => {
    failedImport.value = { file, options, choices, reason };
  };
  [failedImport.value, notice.value] = [undefined, undefined];
  try {
    const opening = await file.slice(0, 200).text();
    if (isSavedFile(opening) || isLessonFile(opening)) {
      const text = await file.text();
      try {
        if (isLessonFile(opening)) startLesson(decodeLesson(text));
        else openSaved(text, false);
      } catch (error) {
        fail(`It is a ${isLessonFile(opening) ? "lesson" : "saved file"}, but ${explain(error)}.`);
      }
      return;
    }
    const result = await inBackground(`Opening ${file.name}`, (api, progress) =>
      api.readFile(file, { directed: readsDirections.value, ...options, name: file.name }, progress),
    );
    if (!result) return;
    // Receiving a large graph and showing it are two long tasks, and the page answers in between.
    await new Promise((resolve) => setTimeout(resolve));
    const { sheet, failure, choices } = result;
    if (!sheet || sheet.labels.length === 0) {
      fail(failure ?? "There is no graph in it: it names no vertex.", choices);
      return;
    }
    leaveMode();
    const isReread = graphDocument.value.origin?.file === file;
    open({
      document: { ...newDocument(file.name, sheet), origin: { file, options, choices } },
      options: isReread ? allOptions.value : {},
    });
  } catch (error) {
    fail(explain(error));
  }
}

export function openDroppedOrChosen(file: File): Promise<void> {
  dialog.value = undefined;
  return openFile(file);
}

export function openText(text: string): Promise<void> {
  // A link may name another copy of the page, such as a lecturer's offline file.
  const hash = /^\s*(?:https?|file):\S*?(#\S+)\s*$/.exec(text)?.[1];
  return hash && isLink(hash) ? openLink(hash) : openFile(new File([text], "Pasted graph"));
}

/** Reads the file again with one choice changed. */
export function choose(
  { file, options }: Origin,
  option: Choice["option"],
  value: ChoiceValue,
): Promise<void> {
  // Another format or graph has other columns and attributes.
  const kept = option === "format" ? {} : option === "graph" ? { format: options.format } : options;
  return openFile(file, { ...kept, [option]: value });
}
