// What the user has chosen: the graph, the algorithm and its options, with the graph's undo history.

import { batch, computed, signal } from "@preact/signals";
import type {
  CatalogEntry,
  ExampleGraph,
  Generator,
  GraphFamily,
  Options,
  OptionValue,
  Problem,
  Way,
} from "#engine";
import { blankDocument, freshId, type GraphDocument, portable, withGraph } from "./document.ts";
import type { Job } from "./session.ts";
import type { Stored } from "./stored/format.ts";

const HISTORY_LIMIT = 200;
/** Beyond this, the whole engine's speed is worth its download. */
const MOST_EDGES_FOR_STARTER = 5000;
/** The value of the `tree` option that stands for the document's picked edges. */
export const PICKED_TREE = "picked";

export const algorithms = signal<CatalogEntry[]>([]);
export const problems = signal<Problem[]>([]);
export const generators = signal<Generator[]>([]);
export const families = signal<GraphFamily[]>([]);
/** Among a graph's notes while its layout is still to be refined. */
export const roughNote = signal("");

export function algorithmOf(id: string): CatalogEntry | undefined {
  return algorithms.value.find((each) => each.id === id);
}

export const idsOf = ({ id, byMessages, tools }: Way): string[] => [
  id,
  ...(byMessages ? [byMessages] : []),
  ...tools,
];

export function problemOf(id: string | undefined): Problem | undefined {
  return problems.value.find(({ ways }) => ways.some((way) => idsOf(way).includes(id ?? "")));
}

export const examplesOf = (id: string): ExampleGraph[] => algorithmOf(id)?.examples ?? [];

export const graphDocument = signal<GraphDocument>(blankDocument());
export const algorithmId = signal("");
export const allOptions = signal<Stored["options"]>({});

export const graph = computed(() => graphDocument.value.graph);
export const algorithm = computed(() => algorithmOf(algorithmId.value));
const NO_OPTIONS: Options = {};
export const options = computed(() => allOptions.value[algorithmId.value] ?? NO_OPTIONS);
export const takesTree = computed(
  () => algorithm.value?.options.some(({ type }) => type === "tree") ?? false,
);

const weights = computed(() => graph.value.weights);
export const hasWeights = computed(() => weights.value.some((weight) => weight !== 1));

export const readsDirections = computed(() => algorithm.value?.profile.readsDirections === true);
export const takesPairs = computed(
  () => algorithm.value?.options.some(({ type }) => type === "pairs") ?? false,
);

/** What a session needs to run an algorithm on this graph. */
export function jobFor(algorithm: string, options: Options): Job {
  const picked = options.tree === PICKED_TREE ? graphDocument.value.picked : undefined;
  const isLarge = graph.value.sources.length > MOST_EDGES_FOR_STARTER;
  const build = isLarge || algorithmOf(algorithm)?.profile.needsWholeEngine ? "whole" : "starter";
  return { graph: graph.value, algorithm, options, picked, build };
}

/** The run on show, as a lesson or an assignment carries it. */
export function presentRun(): Stored {
  const algorithm = algorithmId.value;
  return { document: portable(graphDocument.value), algorithm, options: { [algorithm]: options.value } };
}

export function setOptions(values: Options): void {
  allOptions.value = { ...allOptions.value, [algorithmId.value]: values };
}

export function setOption(name: string, value: OptionValue | undefined): void {
  setOptions({ ...options.value, [name]: value });
}

const past = signal<GraphDocument[]>([]);
const future = signal<GraphDocument[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Replaces the document in a way that can be undone. */
export function commit(next: GraphDocument): void {
  batch(() => {
    past.value = [...past.value.slice(1 - HISTORY_LIMIT), graphDocument.value];
    future.value = [];
    graphDocument.value = next;
  });
}

/** No layout will replace these positions unasked. */
export function positionsSettled(document: GraphDocument): GraphDocument {
  const notes = document.graph.notes.filter((note) => note !== roughNote.value);
  return notes.length < document.graph.notes.length ? withGraph(document, { notes }) : document;
}

/** The first edit turns any graph into a drawing of the user's own, which the browser keeps. */
export function edit(change: (document: GraphDocument) => GraphDocument): void {
  const current = graphDocument.value;
  const [id, changed] = [current.id ?? freshId(), change(current)];
  const next = changed.graph.xs === current.graph.xs ? changed : positionsSettled(changed);
  commit({ ...next, id, isExample: false, isLinked: false, origin: undefined });
}

/** Changes the document with no step to undo, as within a drag. */
export function amend(change: (document: GraphDocument) => GraphDocument): void {
  graphDocument.value = change(graphDocument.value);
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, graphDocument.value];
    graphDocument.value = next;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function forgetHistory(): void {
  past.value = [];
  future.value = [];
}
