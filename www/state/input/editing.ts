// What the drawing tools do, whether a mouse, a finger or the keyboard holds them.

import { batch, effect, signal } from "@preact/signals";
import type { Target } from "#engine";
import { fit, selected, session, shownSession, startDrawing, type Tool, tool, viewport } from "../app.ts";
import * as edits from "../document.ts";
import { mode } from "../mode.ts";
import { answerWith } from "../quiz.ts";
import * as strengthening from "../strengthening.ts";
import { failureTest, toggleFailure } from "../verdicts.ts";
import type { ScreenPoint } from "../viewport.ts";
import * as workspace from "../workspace.ts";

const { edit, graph } = workspace;

/** The vertex at which the next edge starts. */
export const anchor = signal<number | undefined>(undefined);
/** The keyboard's stand-in for the pointer, shown once it is used. */
export const crosshair = signal<ScreenPoint | undefined>(undefined);

effect(() => {
  if (selected.value?.kind !== "vertex" || tool.value !== "draw") anchor.value = undefined;
  if (!tool.value) crosshair.value = undefined;
});

/** Elsewhere the graph is only looked at. */
export const isEditable = (): boolean => mode.value === "workbench";

export function chooseTool(chosen: Tool): void {
  batch(() => {
    if (chosen === "tree") workspace.setOption("tree", workspace.PICKED_TREE);
    startDrawing(chosen);
  });
}

/** A click, a tap or Enter, on `hit` or on empty space. */
export function act(hit: Target | undefined, at: ScreenPoint): void {
  if (mode.value === "strengthen") {
    strengthening.toggleFailure(hit);
  } else if (!isEditable()) {
    if (!answerWith(hit)) selected.value = hit;
  } else if (tool.value === "erase") {
    if (hit) remove(hit);
  } else if (tool.value === "tree") {
    if (hit?.kind === "edge") edit((document) => edits.togglePicked(document, hit.index));
  } else if (tool.value === "draw") {
    draw(hit, at);
  } else if (failureTest.value) {
    if (hit?.kind === "edge") toggleFailure(hit.index);
  } else if (
    workspace.takesPairs.value &&
    hit?.kind === "vertex" &&
    selected.value?.kind === "vertex" &&
    selected.value.index !== hit.index
  ) {
    measureBetween(selected.value.index, hit.index);
  } else {
    selected.value = hit;
  }
}

function measureBetween(from: number, to: number): void {
  selected.value = undefined;
  workspace.setOption("pairs", [[from, to]]);
  session.seekWhenRecorded(Number.MAX_SAFE_INTEGER);
}

function draw(hit: Target | undefined, at: ScreenPoint): void {
  const from = anchor.value;
  if (from !== undefined && hit?.kind === "vertex" && hit.index !== from) {
    connect(from, hit, at);
  } else if (hit) {
    selected.value = hit;
    anchor.value = hit.kind === "vertex" ? hit.index : undefined;
  } else if (from === undefined) {
    edit((document) => edits.addVertex(document, viewport.toWorld(at)));
    selected.value = { kind: "vertex", index: graph.value.labels.length - 1 };
  } else {
    selected.value = undefined;
  }
}

/** Adds an edge to the vertex that was hit, or to a new one at `at`, and selects it for its weight to be typed. */
export function connect(from: number, hit: Target | undefined, at: ScreenPoint): void {
  edit((document) =>
    hit?.kind === "vertex"
      ? edits.addEdge(document, from, hit.index)
      : edits.addEdge(edits.addVertex(document, viewport.toWorld(at)), from, document.graph.labels.length),
  );
  selected.value = { kind: "edge", index: graph.value.sources.length - 1 };
}

/** Adds an edge between two names. A name that is new gets a new vertex. */
export function connectByName(names: [string, string], weight: number): void {
  const before = graph.value.labels.length;
  edit((original) => {
    let document = original;
    const [source = 0, target = 0] = names.map((name) => {
      if (!document.graph.labels.includes(name))
        document = edits.addVertex(document, spiralSpot(document), name);
      return document.graph.labels.indexOf(name);
    });
    return edits.addEdge(document, source, target, weight);
  });
  if (graph.value.labels.length > before) fit();
}

function spiralSpot({ graph: { xs } }: edits.GraphDocument): edits.WorldPoint {
  const [radius, angle] = [110 * Math.sqrt(xs.length + 0.5), 2.4 * xs.length];
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

export function remove({ kind, index }: Target): void {
  batch(() => {
    selected.value = undefined;
    if (kind === "vertex") edit((document) => edits.removeVertex(document, index));
    if (kind === "edge") edit((document) => edits.removeEdges(document, (edge) => edge === index));
  });
}

/** Undoing can renumber vertices and edges, so the selection goes. */
export function travel(through: () => void): void {
  batch(() => {
    const before = workspace.graphDocument.value;
    selected.value = undefined;
    through();
    if (workspace.graphDocument.value.name !== before.name) fit();
  });
}

export function moveCrosshair(right: number, down: number): void {
  crosshair.value = viewport.nudged(crosshair.value, right, down);
}

export async function actAtCrosshair(): Promise<void> {
  const at = crosshair.value ?? viewport.middle;
  crosshair.value = at;
  act(await session.pick(at, 14), at);
}

export function nudgeSelected(right: number, down: number): void {
  const target = selected.value;
  if (target?.kind !== "vertex") return;
  const { left, top } = viewport.toScreen(edits.positionOf(graph.value, target.index));
  crosshair.value = { left: left + right, top: top + down };
  edit((document) =>
    edits.moveVertex(document, target.index, viewport.toWorld({ left: left + right, top: top + down })),
  );
}

/** Goes on to the next or previous vertex or edge, and takes the crosshair along while drawing. */
export function browse(kind: "vertex" | "edge", direction: 1 | -1): void {
  const { labels, sources } = shownSession.value.job?.graph ?? graph.value;
  const count = kind === "vertex" ? labels.length : sources.length;
  if (count === 0) return;
  const current = selected.value?.kind === kind ? selected.value.index : Math.min(0, -direction);
  const index = (current + direction + count) % count;
  selected.value = { kind, index };
  if (!tool.value) return;
  const [from, to] = kind === "vertex" ? [index, index] : edits.endsOf(graph.value, index);
  const [a, b] = [edits.positionOf(graph.value, from), edits.positionOf(graph.value, to)];
  crosshair.value = viewport.toScreen({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
}

function selectProperty(): void {
  const field = document.querySelector<HTMLInputElement>("#property");
  field?.focus();
  field?.select();
}

/** Puts the caret in the selection's name or weight. */
export function focusProperty(): void {
  requestAnimationFrame(selectProperty);
}

/** Whether `key` begins a weight for the selected edge. The browser then types it into the field. */
export function beginWeight(key: string): boolean {
  const begins = tool.value !== undefined && selected.value?.kind === "edge" && /^[\d.,]$/.test(key);
  if (begins) selectProperty();
  return begins;
}
