// The ways in which a graph gets onto the page.

import { batch, signal } from "@preact/signals";
import type { ExampleSheet, Generator, Options, Remedy } from "#engine";
import { EngineThread, explain } from "../engine/thread.ts";
import { dialog, fit, selected, session, startDrawing, stopDrawing } from "./app.ts";
import { inBackground } from "./chores.ts";
import { blankDocument, keepVertices, newDocument, withSheet } from "./document.ts";
import { isEmbedded, leaveMode } from "./mode.ts";
import { notify } from "./notices.ts";
import { loadCurrent } from "./storage.ts";
import { decode, type Stored } from "./stored-format.ts";
import * as workspace from "./workspace.ts";

export const examples = signal(new Map<string, ExampleSheet[]>());

export function open({
  document,
  algorithm = workspace.algorithmId.value,
  options = {},
}: Pick<Stored, "document"> & Partial<Stored>): void {
  batch(() => {
    stopDrawing();
    workspace.commit(document);
    if (workspace.algorithmOf(algorithm)) workspace.algorithmId.value = algorithm;
    else notify(`This release has no algorithm “${algorithm}”, so the graph is shown with another.`);
    workspace.allOptions.value = options;
    selected.value = undefined;
    dialog.value = undefined;
    fit();
  });
}

/** Opens a saved file's or a link's text as a graph of its own, at the step where it was saved. */
export function openSaved(text: string, isLinked: boolean): void {
  const { document, step = 0, ...rest } = decode(text);
  const { id: _, ...own } = document;
  // In one go, so that a link in the address is not dropped for the graph that a lesson gives back.
  batch(() => {
    leaveMode();
    open({ ...rest, document: { ...own, isLinked } });
  });
  session.seekWhenRecorded(step);
}

export function openExample({ title, description, sheet, options }: ExampleSheet): void {
  const document = newDocument(title, { ...sheet, notes: [description] }, true);
  open({ document, options: { [workspace.algorithmId.value]: options } });
}

export function openFirstExample(): void {
  const first = examples.value.get(workspace.algorithmId.value)?.[0];
  if (first) openExample(first);
}

export function chooseAlgorithm(id: string): void {
  batch(() => {
    workspace.algorithmId.value = id;
    if (workspace.graphDocument.value.isExample) openFirstExample();
  });
}

export function openBlank(): void {
  batch(() => {
    open({ document: blankDocument() });
    startDrawing();
  });
}

export function openPart({ k, vertices }: Remedy): void {
  const { name, sheet } = keepVertices(workspace.graphDocument.value, new Set(vertices));
  open({
    document: newDocument(`${name}, ${k}-edge-connected part`, sheet),
    options: workspace.allOptions.value,
  });
}

/** Resolves to the reason if it fails, in which case the current graph stays as it is. */
export async function openGenerated({ id, title }: Generator, options: Options): Promise<string | undefined> {
  try {
    const sheet = await inBackground("Generating the graph", (api, progress) =>
      api.generateSheet(id, options, progress),
    );
    if (!sheet) return undefined;
    // A lesson begun meanwhile would take the graph away again when it ends.
    leaveMode();
    open({ document: newDocument(`${title} graph`, sheet) });
    return undefined;
  } catch (error) {
    return explain(error);
  }
}

export async function layOut(): Promise<void> {
  const before = workspace.sheet.value;
  try {
    const after = await inBackground("Laying out the graph", (api, progress) =>
      api.layOutSheet(before, progress),
    );
    // The positions are of no use if the graph was edited meanwhile.
    if (!after || workspace.sheet.value !== before) return;
    workspace.edit((document) => withSheet(document, { xs: after.xs, ys: after.ys }));
    fit();
  } catch (error) {
    notify(explain(error), "error");
  }
}

/** Reads the catalog, and opens what was open last time or else an example. */
export async function openAtStart(): Promise<void> {
  const thread = new EngineThread("starter");
  const [algorithms, generators] = await Promise.all([thread.api.algorithms(), thread.api.generators()]);
  const entries = algorithms.map(async ({ id }) => [id, await thread.api.examples(id)] as const);
  examples.value = new Map(await Promise.all(entries));
  thread.stop();
  workspace.algorithms.value = algorithms;
  workspace.generators.value = generators;

  const stored = isEmbedded ? undefined : loadCurrent();
  if (stored) open(stored);
  else openFirstExample();
  workspace.forgetHistory();
  if (workspace.sheet.value.labels.length === 0) startDrawing();
}
