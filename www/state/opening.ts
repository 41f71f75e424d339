// The ways in which a graph gets onto the page.

import { batch } from "@preact/signals";
import type { ExampleGraph, Generator, Options, Remedy } from "#engine";
import { dialog, fit, selected, session, startDrawing, stopDrawing } from "./app.ts";
import { inBackground } from "./background.ts";
import { blankDocument, keepVertices, newDocument } from "./document.ts";
import { EngineThread, explain } from "./engine/thread.ts";
import { ifShared, leaveMode, resumeNoted } from "./mode.ts";
import { notify } from "./notices.ts";
import type { Stored } from "./stored/format.ts";
import { restore } from "./stored/restore.ts";
import * as workspace from "./workspace.ts";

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
  const { document, at = 0, mode, ...rest } = restore(text);
  const { id: _, ...own } = document;
  // In one go, so that a link in the address is not dropped for the graph that a lesson gives back.
  batch(() => {
    leaveMode();
    open({ ...rest, document: { ...own, isLinked } });
  });
  session.seekWhenRecorded(at);
  resumeNoted(ifShared(mode));
}

export function openExample({ title, description, graph, options }: ExampleGraph): void {
  const document = newDocument(title, { ...graph, notes: [description] }, true);
  open({ document, options: { [workspace.algorithmId.value]: options } });
}

export function openFirstExample(): void {
  const first = workspace.examplesOf(workspace.algorithmId.value)[0];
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
  const { name, graph } = keepVertices(workspace.graphDocument.value, new Set(vertices));
  open({
    document: newDocument(`${name}, ${k}-edge-connected part`, graph),
    options: workspace.allOptions.value,
  });
}

/** Resolves to the reason if it fails, in which case the current graph stays as it is. */
export async function openGenerated({ id, title }: Generator, options: Options): Promise<string | undefined> {
  try {
    const graph = await inBackground("Generating the graph", (api, progress) =>
      api.generateGraph(id, options, progress),
    );
    if (!graph) return undefined;
    // A lesson begun meanwhile would take the graph away again when it ends.
    leaveMode();
    open({ document: newDocument(`${title} graph`, graph) });
    return undefined;
  } catch (error) {
    return explain(error);
  }
}

export async function readCatalog(): Promise<void> {
  const thread = new EngineThread("starter");
  const { algorithms, first, problems, generators, families, roughNote } = await thread.api.readCatalog();
  thread.stop();
  workspace.algorithms.value = algorithms;
  workspace.algorithmId.value = first;
  workspace.problems.value = problems;
  workspace.generators.value = generators;
  workspace.families.value = families;
  workspace.roughNote.value = roughNote;
}

/** Opens what was open last time, or else an example. */
export function openAtStart(stored: Stored | undefined): void {
  if (stored) open(stored);
  else openFirstExample();
  workspace.forgetHistory();
  if (workspace.graph.value.labels.length === 0) startDrawing();
}
