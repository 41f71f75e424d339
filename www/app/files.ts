// Files and pasted text: a graph, or one of the page's own kinds of file.

import type { ParseOptions } from "#engine";
import { decodeLesson, isLessonFile } from "../lessons/format.ts";
import { isAnswersFile } from "../modes/homework/answers.ts";
import { decodeAssignment, isAssignmentFile } from "../modes/homework/assignment.ts";
import { startHomework } from "../modes/homework/doing.ts";
import { markFiles, startMarking } from "../modes/homework/marking.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { dialog } from "../state/app.ts";
import { explain } from "../state/engine/thread.ts";
import { failedImport, openGraphFile } from "../state/importing.ts";
import { mode } from "../state/mode.ts";
import { notice, notify } from "../state/notices.ts";
import { openSaved } from "../state/opening.ts";
import { isBackupFile, readBackup } from "../state/stored/backup.ts";
import { isSavedFile } from "../state/stored/format.ts";
import { count } from "../widgets/format.ts";
import { isLink, openLink } from "./routing.ts";

async function openBackup(text: string): Promise<void> {
  const keys = await readBackup(text);
  const counted = (kind: string): string => count(keys.filter((key) => key.startsWith(kind)).length, kind);
  dialog.value = undefined;
  notify(`Brought back ${counted("drawing")} under Examples, and ${counted("lesson")} under Learn.`);
}

const OWN_FILES: [name: string, fits: (opening: string) => boolean, open: (text: string) => unknown][] = [
  ["saved file", isSavedFile, (text) => openSaved(text, false)],
  ["lesson", isLessonFile, (text) => startLesson(decodeLesson(text))],
  ["file with an assignment", isAssignmentFile, (text) => startHomework(decodeAssignment(text))],
  ["file of answers", isAnswersFile, (text) => startMarking([{ file: "Pasted answers", text }])],
  ["file of saved work", isBackupFile, openBackup],
];

/** If the file cannot be read at all, its reader says why. */
const openingOf = (file: File): Promise<string> =>
  file
    .slice(0, 200)
    .text()
    .catch(() => "");

/** If this fails, the current graph stays as it is. */
export async function openFile(file: File, options: ParseOptions = {}): Promise<void> {
  const opening = await openingOf(file);
  const [name, , open] = OWN_FILES.find(([, fits]) => fits(opening)) ?? [];
  if (!open) return openGraphFile(file, options);
  [failedImport.value, notice.value] = [undefined, undefined];
  try {
    await open(await file.text());
  } catch (error) {
    failedImport.value = {
      file,
      options: {},
      choices: [],
      reason: `It is a ${name}, but ${explain(error)}.`,
    };
  }
}

/** A class's answers are taken all at once. Of other files, only one can be open. */
export async function openDroppedOrChosen(list: FileList | null | undefined): Promise<void> {
  const files = [...(list ?? [])];
  if (!files[0]) return;
  dialog.value = undefined;
  const areAnswers = mode.value === "marks" || (await Promise.all(files.map(openingOf))).some(isAnswersFile);
  await (areAnswers ? markFiles(files) : openFile(files[0]));
}

/** A link may name another copy of the page, such as a lecturer's offline file. */
function linkIn(text: string): string | undefined {
  const hash = /^\s*(?:https?|file):\S*?(#\S+)\s*$/.exec(text)?.[1];
  return hash && isLink(hash) ? hash : undefined;
}

/** Whether it is a link or a file of the page's own, and not for the graph readers. */
export const isOwnText = (text: string): boolean =>
  linkIn(text) !== undefined || OWN_FILES.some(([, fits]) => fits(text));

export function openText(text: string, options: ParseOptions = {}): Promise<void> {
  const hash = linkIn(text);
  return hash ? openLink(hash) : openFile(new File([text], "Pasted graph"), options);
}
