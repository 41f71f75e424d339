// The files that a class has handed in, judged again by the engine.

import { signal } from "@preact/signals";
import { dialog, stopDrawing } from "../../state/app.ts";
import { inBackground } from "../../state/background.ts";
import { explain } from "../../state/engine/thread.ts";
import { enterMode, keepers, mode } from "../../state/mode.ts";
import { type Answers, decodeAnswers } from "./answers.ts";
import { type Mark, marksFor } from "./paper.ts";

/** Far more than any file of answers, so that a stray video is not read. */
const MOST_BYTES = 16 * 2 ** 20;

interface Handed {
  file: string;
  text: string;
}

export interface Marked extends Handed, Answers {
  marks: Mark[];
}

export const marked = signal<Marked[]>([]);
export const refused = signal<{ file: string; reason: string }[]>([]);

function refuse(file: string, reason: string): void {
  refused.value = [...refused.value, { file, reason }];
}

/** Each file has a thread of its own, so that one which breaks the engine spoils no other. */
async function mark(files: Handed[]): Promise<void> {
  let isCancelled = false;
  for (const [index, { file, text }] of files.entries()) {
    if (marked.value.some((each) => each.text === text)) continue;
    try {
      const answers = decodeAnswers(text);
      const label = `Judging file ${index + 1} of ${files.length}`;
      isCancelled ||= mode.value !== "marks";
      const marks: Mark[] | undefined = isCancelled
        ? undefined
        : await inBackground(label, (api) => marksFor(api, answers));
      isCancelled = !marks;
      if (marks) marked.value = [...marked.value, { file, text, ...answers, marks }];
      else refuse(file, "judging was cancelled");
    } catch (error) {
      refuse(file, explain(error));
    }
  }
}

/** Files that come meanwhile wait their turn. */
let queue = Promise.resolve();

export function startMarking(files: Handed[] = []): void {
  stopDrawing();
  dialog.value = undefined;
  if (mode.value !== "marks") enterMode("marks");
  queue = queue.then(() => mark(files));
}

export async function markFiles(files: File[]): Promise<void> {
  const handed: Handed[] = [];
  refused.value = refused.value.filter(({ file }) => !files.some(({ name }) => name === file));
  for (const file of files) {
    if (file.size > MOST_BYTES) refuse(file.name, "it is too large to be a file of answers");
    else
      await file.text().then(
        (text) => handed.push({ file: file.name, text }),
        () => refuse(file.name, "it cannot be read"),
      );
  }
  startMarking(handed);
}

export function forgetMarks(): void {
  [marked.value, refused.value] = [[], []];
}

keepers.set("marks", {
  note: () => marked.value.map(({ file, text }) => ({ file, text })),
  resume: (state) => startMarking(marked.value.length > 0 ? [] : (state as Handed[] | undefined)),
});
