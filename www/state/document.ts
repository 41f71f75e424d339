// The user's graph, and the edits that can be made to it. Each edit returns a new document that shares
// the untouched columns with the old one, which is what keeps undo cheap.

import type { Choice, ParseOptions, PlacedGraph, Wishes } from "#engine";

export interface WorldPoint {
  readonly x: number;
  readonly y: number;
}

/** By its ends. */
export type Link = [number, number];

/** A file, how it was asked to be read, and the choices that reading it involved. */
export interface Origin {
  readonly file: File;
  readonly options: ParseOptions;
  readonly choices: Choice[];
}

export interface GraphDocument {
  readonly name: string;
  readonly graph: PlacedGraph;
  /** The edges that the user wants in the tree, most recent first. */
  readonly picked: readonly number[];
  /** How the user wants the network strengthened, once they have asked. */
  readonly wishes?: Wishes;
  /** An untouched example gives way to another when the algorithm changes. */
  readonly isExample: boolean;
  /** Set by the first edit. It tells this tab which of its drawings to save. */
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

export function newDocument(name: string, graph: PlacedGraph, isExample = false): GraphDocument {
  return { name, graph, picked: [], isExample };
}

/** The document as it travels in a file, a link or a lesson. It has no id, so it can never replace a kept drawing. */
export function portable({ name, graph, picked, wishes }: GraphDocument): GraphDocument {
  return { name, graph, picked, wishes, isExample: false };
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

export function withGraph(document: GraphDocument, changes: Partial<PlacedGraph>): GraphDocument {
  return { ...document, graph: { ...document.graph, ...changes } };
}

export function positionOf(graph: PlacedGraph, vertex: number): WorldPoint {
  return { x: graph.xs[vertex] ?? 0, y: graph.ys[vertex] ?? 0 };
}

export function endsOf(graph: PlacedGraph, edge: number): [number, number] {
  return [graph.sources[edge] ?? 0, graph.targets[edge] ?? 0];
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
  const { labels, xs, ys, sites } = document.graph;
  return withGraph(document, {
    sites: sites && { ...sites, places: [...sites.places, null] },
    labels: [...labels, label ?? freshLabel(labels)],
    xs: [...xs, at.x],
    ys: [...ys, at.y],
  });
}

export function moveVertex(document: GraphDocument, vertex: number, to: WorldPoint): GraphDocument {
  return withGraph(document, {
    xs: document.graph.xs.with(vertex, to.x),
    ys: document.graph.ys.with(vertex, to.y),
  });
}

export function renameVertex(document: GraphDocument, vertex: number, label: string): GraphDocument {
  return withGraph(document, { labels: document.graph.labels.with(vertex, label) });
}

export function addEdge(document: GraphDocument, source: number, target: number, weight = 1): GraphDocument {
  const { sources, targets, weights, statuses } = document.graph;
  return withGraph(document, {
    statuses: statuses && [...statuses, "built"],
    sources: [...sources, source],
    targets: [...targets, target],
    weights: [...weights, weight],
  });
}

export function setWeight(document: GraphDocument, edge: number, weight: number): GraphDocument {
  return withGraph(document, { weights: document.graph.weights.with(edge, weight) });
}

export function removeEdges(document: GraphDocument, isDoomed: (edge: number) => boolean): GraphDocument {
  const { sources, targets, weights, statuses } = document.graph;
  let kept = 0;
  const renumbered = sources.map((_, edge) => (isDoomed(edge) ? -1 : kept++));
  const keep = <T>(column: T[]): T[] => column.filter((_, edge) => renumbered[edge] !== -1);
  return {
    ...withGraph(document, {
      sources: keep(sources),
      targets: keep(targets),
      weights: keep(weights),
      statuses: statuses && keep(statuses),
    }),
    picked: document.picked.map((edge) => renumbered[edge] ?? -1).filter((edge) => edge !== -1),
  };
}

export function keepVertices(document: GraphDocument, kept: Pick<Set<number>, "has">): GraphDocument {
  const detached = removeEdges(
    document,
    (edge) => !endsOf(document.graph, edge).every((end) => kept.has(end)),
  );
  const { labels, xs, ys, sources, targets, sites } = detached.graph;
  let count = 0;
  const renumbered = labels.map((_, vertex) => (kept.has(vertex) ? count++ : -1));
  const keep = <T>(column: T[]): T[] => column.filter((_, vertex) => kept.has(vertex));
  const renumber = (ends: number[]): number[] => ends.map((end) => renumbered[end] ?? 0);
  const links = (all: Link[]): Link[] =>
    all.filter((ends) => ends.every((end) => kept.has(end))).map((ends) => renumber(ends) as Link);
  const { wishes: old } = document;
  const wishes = old && { ...old, fixed: links(old.fixed), forbidden: links(old.forbidden) };
  return withGraph(
    { ...detached, wishes },
    {
      sites: sites && { ...sites, places: keep(sites.places) },
      labels: keep(labels),
      xs: keep(xs),
      ys: keep(ys),
      sources: renumber(sources),
      targets: renumber(targets),
    },
  );
}

export function removeVertex(document: GraphDocument, vertex: number): GraphDocument {
  return keepVertices(document, { has: (other) => other !== vertex });
}

export function togglePicked(document: GraphDocument, edge: number): GraphDocument {
  const others = document.picked.filter((each) => each !== edge);
  return { ...document, picked: others.length < document.picked.length ? others : [edge, ...others] };
}

/** Fixes or forbids a link, or with no `wish` leaves it to the search again. */
export function wishFor(document: GraphDocument, link: Link, wish?: "fixed" | "forbidden"): GraphDocument {
  const { wishes, graph } = document;
  if (!wishes) return document;
  const isOther = (ends: Link): boolean => !link.every((end) => ends.includes(end));
  const listed = (kind: "fixed" | "forbidden"): Link[] => [
    ...wishes[kind].filter(isOther),
    ...(kind === wish ? [link] : []),
  ];
  // A file may have had its own wish for the link.
  const statuses = graph.statuses?.map((status, edge) =>
    status === "built" || isOther(endsOf(graph, edge)) ? status : "offered",
  );
  return {
    ...withGraph(document, { statuses }),
    wishes: { ...wishes, fixed: listed("fixed"), forbidden: listed("forbidden") },
  };
}

/** The same graph, with its edges listed in `order`. */
export function withEdgesInOrder(document: GraphDocument, order: number[]): GraphDocument {
  const { sources, targets, weights, statuses } = document.graph;
  const listed = <T>(column: T[]): T[] => order.map((edge) => column[edge] as T);
  const columns = { sources: listed(sources), targets: listed(targets), weights: listed(weights) };
  return {
    ...withGraph(document, { ...columns, ...(statuses && { statuses: listed(statuses) }) }),
    picked: document.picked.map((edge) => order.indexOf(edge)),
  };
}
