// The table of commands. Keys, buttons' tooltips and the help sheet all come from it.

import * as app from "../app.ts";
import { saveFile } from "../exporting.ts";
import { zoomToStep } from "../following.ts";
import { layOut } from "../layout.ts";
import { isEmbedded, leaveMode } from "../mode.ts";
import { togglePresenting } from "../presenting.ts";
import { startStrengthening } from "../strengthening.ts";
import { switchTheme } from "../theme.ts";
import { toggleFailure, toggleFailureTest } from "../verdicts.ts";
import { graphDocument, redo, takesTree, undo } from "../workspace.ts";
import * as editing from "./editing.ts";

const { dialog, playhead, selected, tool, viewport } = app;

export interface Command {
  label: string;
  /** As `KeyboardEvent.key` names them, after any "Ctrl+" and "Shift+". Letters are capitals. */
  keys: string[];
  /** How the help sheet shows the keys, where listing them all would be clutter. */
  hint?: string;
  run: (key: string) => void;
}

export const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const PAN_KEYS = ["A", "D", "W", "S"];

/** The offset of `pixels` in the direction of a key from a list in the order left, right, up, down. */
export function offset(keys: string[], key: string, pixels: number): [number, number] {
  const index = keys.indexOf(key.replace("Shift+", ""));
  const amount = index % 2 === 0 ? -pixels : pixels;
  return index < 2 ? [amount, 0] : [0, amount];
}

export const showDialog = (name: app.DialogName) => (): void => {
  dialog.value = name;
};

function backOut(): void {
  if (selected.value) selected.value = undefined;
  else if (tool.value) app.stopDrawing();
  else if (!isEmbedded) leaveMode();
}

export const playback = {
  play: { label: "Play or pause", keys: [" "], run: playhead.toggle },
  forward: { label: "Step forwards", keys: ["ArrowRight"], run: playhead.forward },
  back: { label: "Step back", keys: ["ArrowLeft"], run: playhead.back },
  over: { label: "Step over", keys: ["Shift+ArrowRight", "ArrowDown"], run: playhead.over },
  backOver: { label: "Step back over", keys: ["Shift+ArrowLeft"], run: playhead.backOver },
  into: { label: "Step into", keys: ["I"], run: playhead.into },
  out: { label: "Step out", keys: ["ArrowUp"], run: playhead.out },
  start: { label: "Go to the start", keys: ["Home"], run: () => playhead.seek(0) },
  end: { label: "Go to the end", keys: ["End"], run: () => playhead.seek(playhead.length.value) },
  scrub: {
    label: "Go to that tenth of the run",
    keys: [..."0123456789"],
    hint: "0 … 9",
    run: (key) => playhead.seek((Number(key) / 10) * playhead.length.value),
  },
  failureTest: { label: "Try to break it", keys: ["B"], run: toggleFailureTest },
  fail: {
    label: "Fail or mend the selected edge",
    keys: ["Enter"],
    run: () => selected.value?.kind === "edge" && toggleFailure(selected.value.index),
  },
  faster: { label: "Faster", keys: ["]"], run: () => playhead.changeSpeed(1) },
  slower: { label: "Slower", keys: ["["], run: () => playhead.changeSpeed(-1) },
} satisfies Record<string, Command>;

/** What leaves the graph as it is, and so suits every mode. */
export const looking = {
  zoomIn: { label: "Zoom in", keys: ["+", "="], run: () => viewport.zoom(1.3) },
  zoomOut: { label: "Zoom out", keys: ["-"], run: () => viewport.zoom(1 / 1.3) },
  fit: { label: "Fit the graph", keys: ["F"], run: app.fit },
  closeIn: { label: "Zoom to this step", keys: ["Z"], run: zoomToStep },
  pan: {
    label: "Pan",
    keys: PAN_KEYS,
    hint: "W A S D",
    run: (key) => viewport.pan(...offset(PAN_KEYS, key, -60)),
  },
  vertices: {
    label: "Next or previous vertex",
    keys: ["V", "Shift+V"],
    run: (key) => editing.browse("vertex", key === "V" ? 1 : -1),
  },
  edges: {
    label: "Next or previous edge",
    keys: ["N", "Shift+N"],
    run: (key) => editing.browse("edge", key === "N" ? 1 : -1),
  },
  tables: { label: "Tables", keys: ["Y"], run: showDialog("tables") },
  present: { label: "Present", keys: ["M"], run: togglePresenting },
  escape: { label: "Deselect, or go back", keys: ["Escape"], run: backOut },
  theme: { label: "Light or dark", keys: ["T"], run: switchTheme },
  help: { label: "Help", keys: ["?"], run: showDialog("help") },
} satisfies Record<string, Command>;

export const working = {
  learn: { label: "Learn", keys: ["G"], run: showDialog("learn") },
  examples: { label: "Examples", keys: ["X"], run: showDialog("examples") },
  open: { label: "Open", keys: ["O"], run: showDialog("open") },
  draw: { label: "Draw", keys: ["E"], run: () => (tool.value ? app.stopDrawing() : app.startDrawing()) },
  weakSpots: { label: "Weak spots", keys: ["K"], run: () => startStrengthening() },
  strengthen: {
    label: "Strengthen",
    keys: ["Shift+K"],
    run: () => startStrengthening(graphDocument.value.wishes?.k ?? 2),
  },
  share: { label: "Share", keys: ["H"], run: showDialog("share") },
  export: { label: "Export", keys: ["P"], run: showDialog("export") },
  save: { label: "Save a file", keys: ["Ctrl+S"], run: () => void saveFile() },
  layOut: { label: "Lay out automatically", keys: ["L"], run: () => void layOut() },
  undo: { label: "Undo", keys: ["Ctrl+Z"], run: () => editing.travel(undo) },
  redo: { label: "Redo", keys: ["Ctrl+Shift+Z", "Ctrl+Y"], run: () => editing.travel(redo) },
} satisfies Record<string, Command>;

export const general = { ...working, ...looking };

export const drawing = {
  crosshair: {
    label: "Move the crosshair",
    keys: ARROWS,
    hint: "Arrows",
    run: (key) => editing.moveCrosshair(...offset(ARROWS, key, 24)),
  },
  act: { label: "Click at the crosshair", keys: ["Enter"], run: () => void editing.actAtCrosshair() },
  nudge: {
    label: "Move the selected vertex",
    keys: ARROWS.map((arrow) => `Shift+${arrow}`),
    hint: "Shift+Arrows",
    run: (key) => editing.nudgeSelected(...offset(ARROWS, key, 24)),
  },
  rename: { label: "Edit the name or weight", keys: ["F2"], run: editing.focusProperty },
  remove: {
    label: "Delete the selection",
    keys: ["Delete", "Backspace"],
    run: () => selected.value && editing.remove(selected.value),
  },
  draw: { label: "Add", keys: ["1"], run: () => editing.chooseTool("draw") },
  move: { label: "Move", keys: ["2"], run: () => editing.chooseTool("move") },
  erase: { label: "Erase", keys: ["3"], run: () => editing.chooseTool("erase") },
  tree: { label: "Pick the tree", keys: ["4"], run: () => takesTree.value && editing.chooseTool("tree") },
} satisfies Record<string, Command>;

const SYMBOLS: Record<string, string> = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
};

export function keyHint({ keys, hint }: Command): string {
  return hint ?? keys.map((key) => key.replace(/ |Arrow\w+/, (name) => SYMBOLS[name] ?? name)).join(" or ");
}
