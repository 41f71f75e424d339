// Graph files, and the choices that were made in reading them.

import { signal } from "@preact/signals";
import type { Choice, ChoiceValue, OtherReading, ParseOptions, Reading } from "#engine";
import { inBackground } from "./background.ts";
import { newDocument, type Origin } from "./document.ts";
import { explain } from "./engine/thread.ts";
import { leaveMode } from "./mode.ts";
import { notice } from "./notices.ts";
import { open } from "./opening.ts";
import { allOptions, graphDocument, readsDirections } from "./workspace.ts";

/** The last file that was not opened, with the choices that might get it read. */
export const failedImport = signal<(Origin & { reason: string }) | undefined>(undefined);

/** The guesses made in reading the open file, until they are answered. */
export const doubts = signal<{ origin: Origin; questions: Reading["doubts"] } | undefined>(undefined);

export const withReading = (options: ParseOptions, other: OtherReading): ParseOptions => ({
  ...options,
  ...Object.fromEntries(other.options),
});

/** If this fails, the current graph stays as it is. */
export async function openGraphFile(file: File, options: ParseOptions = {}): Promise<void> {
  const fail = (reason: string, choices: Choice[] = []): void => {
    failedImport.value = { file, options, choices, reason };
  };
  [failedImport.value, notice.value] = [undefined, undefined];
  try {
    const result = await inBackground(`Opening ${file.name}`, (api, progress) =>
      api.readFile(file, { directed: readsDirections.value, ...options, name: file.name }, progress),
    );
    if (!result) return;
    const { graph, failure, choices } = result;
    if (!graph || graph.labels.length === 0) {
      fail(failure ?? "There is no graph in it: it names no vertex.", choices);
      return;
    }
    leaveMode();
    const isReread = graphDocument.value.origin?.file === file;
    const origin = { file, options, choices };
    doubts.value = { origin, questions: result.doubts };
    open({
      document: { ...newDocument(file.name, graph), origin },
      options: isReread ? allOptions.value : {},
    });
  } catch (error) {
    fail(explain(error));
  }
}

/** Reads the file again with one choice changed. */
export function choose(
  { file, options }: Origin,
  option: Choice["option"],
  value: ChoiceValue,
): Promise<void> {
  // Another format or graph has other columns and attributes.
  const { encoding, graph } = options;
  const kept =
    option === "format"
      ? { encoding, graph }
      : option === "graph"
        ? { encoding, format: options.format }
        : options;
  return openGraphFile(file, { ...kept, [option]: value });
}
