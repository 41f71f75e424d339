// Files, pasted text and links, and the choices that were made in reading them.

import { effect, signal } from "@preact/signals";
import type { Choice, ChoiceValue, ParseOptions } from "#engine";
import { explain } from "../engine/thread.ts";
import { decodeLesson, isLessonFile } from "../lessons/format.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { lessonOf, SCRIPTS } from "../lessons/library/index.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { dialog, session } from "./app.ts";
import { inBackground } from "./chores.ts";
import { newDocument, type Origin } from "./document.ts";
import { cargoOf, OWN_LESSON, unpack } from "./link.ts";
import { leaveMode } from "./mode.ts";
import { notice, notify } from "./notices.ts";
import { open } from "./opening.ts";
import { decode, isSavedFile } from "./stored-format.ts";
import { allOptions, graphDocument, readsDirections } from "./workspace.ts";

/** The last file that was not opened, with the choices that might get it read. */
export const failedImport = signal<(Origin & { reason: string }) | undefined>(undefined);

/** Opens a saved file's or a link's text as a graph of its own, at the step where it was saved. */
function openSaved(text: string, isLinked: boolean): void {
  const { document, step = 0, ...rest } = decode(text);
  const { id: _, ...own } = document;
  leaveMode();
  open({ ...rest, document: { ...own, isLinked } });
  session.seekWhenRecorded(step);
}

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

const isLink = (hash: string): boolean => cargoOf(hash) !== undefined || hash.startsWith(OWN_LESSON);

function ownLesson(id: string): Lesson {
  const script = SCRIPTS.find((each) => each.id === id);
  if (script) return lessonOf(script);
  throw new Error(`there is no lesson “${id}”. The lessons are ${SCRIPTS.map((each) => each.id).join(", ")}`);
}

export async function openLink(hash = location.hash): Promise<void> {
  if (!isLink(hash)) return;
  const cargo = cargoOf(hash);
  try {
    if (cargo === "graph") openSaved(await unpack(cargo, hash), true);
    else
      startLesson(
        cargo ? decodeLesson(await unpack(cargo, hash)) : ownLesson(hash.slice(OWN_LESSON.length)),
        hash === location.hash ? Number(history.state?.stop ?? 0) : 0,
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
