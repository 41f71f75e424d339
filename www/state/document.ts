// The user's graph, and the edits that can be made to it. Each edit returns a new document that shares
// the untouched columns with the old one, which is what keeps undo cheap.

import type { Choice, ParseOptions, Sheet } from "#engine";

export interface WorldPoint {
  readonly x: number;
  readonly y: number;
}

/** A file, how it was asked to be read, and the choices that reading it involved. */
export interface Origin {
  readonly file: File;
  readonly options: ParseOptions;
  readonly choices: Choice[];
}

export interface GraphDocument {
  readonly name: string;
  readonly sheet: Sheet;
  /** The edges that the user wants in the tree, most recent first. */
  readonly picked: readonly number[];
  /** An untouched example gives way to another when the algorithm changes. */
  readonly isExample: boolean;
  /** Set by the first edit. It is the key under which the browser keeps the drawing. */
  readonly id?: string;
  /** Kept until the first edit, so that the file can be read again in another way. */
  readonly origin?: Origin;
  /** An untouched graph from a link is not stored, so that what was open before is still there afterwards. */
  readonly isLinked?: boolean;
}

/** Later ids sort after earlier ones. */
export function freshId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
}

export function newDocument(name: string, sheet: Sheet, isExample = false): GraphDocument {
  return { name, sheet, picked: [], isExample };
}

/** The document as it travels in a file, a link or a lesson. It has no id, so it can never replace a kept drawing. */
export function portable({ name, sheet, picked }: GraphDocument): GraphDocument {
  return { name, sheet, picked, isExample: false };
}

export function blankDocument(): GraphDocument {
  return newDocument("My drawing", {
    directed: false,
    labels: [],
    xs: [],
    ys: [],
    sources: [],
    targets: [],
    weights: [],
    notes: [],
  });
}

export function withSheet(document: GraphDocument, changes: Partial<Sheet>): GraphDocument {
  return { ...document, sheet: { ...document.sheet, ...changes } };
}

export function positionOf(sheet: Sheet, vertex: number): WorldPoint {
  return { x: sheet.xs[vertex] ?? 0, y: sheet.ys[vertex] ?? 0 };
}

export function endsOf(sheet: Sheet, edge: number): [number, number] {
  return [sheet.sources[edge] ?? 0, sheet.targets[edge] ?? 0];
}

/** The first of A, …, Z, A2, …, Z2, A3, … that is free. */
function freshLabel(labels: string[]): string {
  const taken = new Set(labels);
  for (let index = 0; ; index++) {
    const lap = Math.floor(index / 26);
    const label = String.fromCharCode(65 + (index % 26)) + (lap > 0 ? lap + 1 : "");
    if (!taken.has(label)) return label;
  }
}

export function addVertex(document: GraphDocument, at: WorldPoint, label?: string): GraphDocument {
  const { labels, xs, ys } = document.sheet;
  return withSheet(document, {
    labels: [...labels, label ?? freshLabel(labels)],
    xs: [...xs, at.x],
    ys: [...ys, at.y],
  });
}

export function moveVertex(document: GraphDocument, vertex: number, to: WorldPoint): GraphDocument {
  return withSheet(document, {
    xs: document.sheet.xs.with(vertex, to.x),
    ys: document.sheet.ys.with(vertex, to.y),
  });
}

export function renameVertex(document: GraphDocument, vertex: number, label: string): GraphDocument {
  return withSheet(document, { labels: document.sheet.labels.with(vertex, label) });
}

export function addEdge(document: GraphDocument, source: number, target: number, weight = 1): GraphDocument {
  const { sources, targets, weights } = document.sheet;
  return withSheet(document, {
    sources: [...sources, source],
    targets: [...targets, target],
    weights: [...weights, weight],
  });
}

export function setWeight(document: GraphDocument, edge: number, weight: number): GraphDocument {
  return withSheet(document, { weights: document.sheet.weights.with(edge, weight) });
}

export function removeEdges(document: GraphDocument, isDoomed: (edge: number) => boolean): GraphDocument {
  const { sources, targets, weights } = document.sheet;
  let kept = 0;
  const renumbered = sources.map((_, edge) => (isDoomed(edge) ? -1 : kept++));
  const keep = (column: number[]): number[] => column.filter((_, edge) => renumbered[edge] !== -1);
  return {
    ...withSheet(document, { sources: keep(sources), targets: keep(targets), weights: keep(weights) }),
    picked: document.picked.map((edge) => renumbered[edge] ?? -1).filter((edge) => edge !== -1),
  };
}

export function keepVertices(document: GraphDocument, kept: Pick<Set<number>, "has">): GraphDocument {
  const detached = removeEdges(
    document,
    (edge) => !endsOf(document.sheet, edge).every((end) => kept.has(end)),
  );
  const { labels, xs, ys, sources, targets } = detached.sheet;
  let count = 0;
  const renumbered = labels.map((_, vertex) => (kept.has(vertex) ? count++ : -1));
  const keep = <T>(column: T[]): T[] => column.filter((_, vertex) => kept.has(vertex));
  const renumber = (ends: number[]): number[] => ends.map((end) => renumbered[end] ?? 0);
  return withSheet(detached, {
    labels: keep(labels),
    xs: keep(xs),
    ys: keep(ys),
    sources: renumber(sources),
    targets: renumber(targets),
  });
}

export function removeVertex(document: GraphDocument, vertex: number): GraphDocument {
  return keepVertices(document, { has: (other) => other !== vertex });
}

export function togglePicked(document: GraphDocument, edge: number): GraphDocument {
  const others = document.picked.filter((each) => each !== edge);
  return { ...document, picked: others.length < document.picked.length ? others : [edge, ...others] };
}
