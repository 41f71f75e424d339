// The page's one session and camera, what the user is doing with them, and the wiring between these.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Subject, Target, View } from "#engine";
import { isEmbedded, showsOwnRun } from "./mode.ts";
import { prefersStillness } from "./playhead.ts";
import { Session } from "./session.ts";
import { save } from "./stored/drawings.ts";
import { theme } from "./theme.ts";
import { Viewport } from "./viewport.ts";
import {
  algorithm,
  algorithmId,
  allOptions,
  graph,
  graphDocument,
  hasWeights,
  jobFor,
  options,
  PICKED_TREE,
  readsDirections,
  takesTree,
} from "./workspace.ts";

export const session = new Session();
/** The one whose picture is on show, which is the one to export. */
export const shownSession = signal(session);
export const playhead = session.playhead;
export const viewport = new Viewport();
export const { panels } = session;

export type Tool = "draw" | "move" | "erase" | "tree";
export type DialogName =
  | "learn"
  | "examples"
  | "open"
  | "share"
  | "share-lesson"
  | "assign"
  | "export"
  | "tables"
  | "help"
  | "problems";

/** The drawing tool in hand. There is none while a run is being watched. */
export const tool = signal<Tool | undefined>(undefined);
export const dialog = signal<DialogName | undefined>(undefined);
export const hovered = signal<Target | undefined>(undefined);
export const selected = signal<Target | undefined>(undefined);
/** What the open question is about. */
export const asked = signal<Subject | undefined>(undefined);
/** Whether a cover shows the congestion of fundamental cycles in place of its own. */
export const showsBaseline = signal(false);
/** The term of a sentence that is pointed at. */
export const term = signal<number | undefined>(undefined);
export const showsRootedTree = signal(false);
/** How far the vertices have glided towards that. */
const rooting = signal(0);
/** What the dialog of problems hands its choice to. */
export const onAlgorithmChosen = signal<(id: string) => void>(() => {});
/** A vertex being dragged is saved once, when it is let go. */
export const isDragging = signal(false);

const usesPickedTree = computed(() => takesTree.value && options.value.tree === PICKED_TREE);

/** How the picture is to be drawn. */
export const view = computed<View>(() => {
  const tree = tool.value === "tree" ? session.tree.value : undefined;
  return {
    framing: viewport.framing.value,
    theme: theme.value,
    progress: playhead.progress.value,
    showsWeights: hasWeights.value && (tool.value !== undefined || algorithm.value?.weighted === true),
    // Arrows would only mislead beside an algorithm that ignores them.
    showsArrows: tool.value !== undefined || readsDirections.value,
    showsBaseline: showsBaseline.value,
    hovered: hovered.value,
    selected: selected.value,
    asked: asked.value,
    term: term.value,
    isRushing: playhead.isRushing,
    rooting: tool.value ? 0 : rooting.value,
    pickedTree: tree && {
      edges: tree,
      picked: graphDocument.value.picked.filter((edge) => tree.includes(edge)),
    },
  };
});

export function fit(): void {
  viewport.fit(graph.value);
}

export function startDrawing(chosen: Tool = "draw"): void {
  // Arriving there would end the drawing.
  session.forgetDestination();
  batch(() => {
    playhead.seek(0);
    selected.value = undefined;
    tool.value = chosen;
  });
}

export function stopDrawing(): void {
  if (!tool.value) return;
  batch(() => {
    tool.value = undefined;
    selected.value = undefined;
    fit();
  });
}

/** Starts everything that follows the workspace. Call once it holds a graph. */
export function connect(): void {
  effect(() => {
    const job = jobFor(algorithmId.value, options.value);
    untracked(() => session.take(job));
  });

  effect(() => {
    if (!showsOwnRun.value) untracked(() => playhead.seek(playhead.position.value));
    else
      session.show({
        position: playhead.position.value,
        view: view.value,
        density: viewport.size.value.density,
      });
  });

  effect(() => {
    if (playhead.position.value > 0) untracked(stopDrawing);
    [hovered.value, term.value] = [undefined, undefined];
    // A message lasts one round.
    if (selected.peek()?.kind === "message") selected.value = undefined;
  });

  effect(() => {
    const [now, goal] = [rooting.value, Number(showsRootedTree.value)];
    if (now === goal) return;
    const next = prefersStillness.matches || Math.abs(goal - now) < 0.01 ? goal : now + 0.15 * (goal - now);
    const frame = requestAnimationFrame(() => {
      rooting.value = next;
    });
    return () => cancelAnimationFrame(frame);
  });

  // Virtual edges, cycles and cuts are numbered within one run.
  effect(() => {
    const kind = selected.peek()?.kind;
    if (session.isRecording.value && kind !== "vertex" && kind !== "edge") selected.value = undefined;
  });

  effect(() => {
    if (tool.value === "tree" && !usesPickedTree.value) tool.value = "draw";
  });

  effect(() => {
    if (isDragging.value || graphDocument.value.isLinked || isEmbedded) return;
    void save({ document: graphDocument.value, algorithm: algorithmId.value, options: allOptions.value });
  });
}
