// Finds the command for a key, among those that the present mode has.

import { signal } from "@preact/signals";
import {
  answering,
  assigning,
  comparing,
  failing,
  learning,
  pointing,
  presenting,
} from "../modes/commands.ts";
import { focusPicture } from "../panels/Picture.tsx";
import { dialog, tool } from "../state/app.ts";
import { type Command, drawing, general, looking, playback } from "../state/input/commands.ts";
import { beginWeight } from "../state/input/editing.ts";
import { isEmbedded, type Mode, mode } from "../state/mode.ts";
import { implement, isPresenting } from "../state/presenting.ts";
import { chordOf } from "./chords.ts";

const SETTLING_MILLISECONDS = 200;

type Group = Record<string, Command>;

/** Speech input types letters unasked, so shortcuts that are one character can be switched off. */
export const usesLetterKeys = signal(true);

const without = (group: Group, ...unwanted: Command[]): Group =>
  Object.fromEntries(Object.entries(group).filter(([, command]) => !unwanted.includes(command)));

const { escape: leave, theme, help, present, tables, closeIn, ...camera } = looking;
const { share, export: exporting, save, undo, redo, draw } = general;
// Only the workbench says what breaking does.
const playing = without(playback, playback.failureTest, playback.fail);

const GROUPS: Record<Mode, Group[]> = {
  workbench: [general, playback],
  lesson: [isEmbedded ? without(learning, learning.share) : learning, answering, looking],
  predict: [answering, assigning, looking, playing],
  homework: [answering, looking, playing],
  marks: [{ leave, theme, help }],
  compare: [comparing, camera, { leave, theme, help, present, share, save }],
  strengthen: [failing, camera, { leave, theme, help, share, export: exporting, save, undo, redo }],
  experiment: [{ leave, theme, help }],
  embed: [camera, { leave, theme, help, tables, closeIn }, playing],
};

/** Earlier groups win. */
function activeGroups(): Group[] {
  if (!isPresenting.value) return [...(tool.value ? [drawing] : []), ...GROUPS[mode.value]];
  // A stray key must not edit the graph in front of the class.
  const rest = GROUPS[mode.value].map((group) => (group === general ? looking : group));
  return [
    ...(implement.value ? [pointing] : tool.value ? [drawing, { leave, draw, undo, redo }] : []),
    mode.value === "workbench" ? presenting : without(presenting, presenting.draw),
    ...rest,
  ];
}

/** Whether the focused element has its own use for this key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('input:not([type="range"], [type="checkbox"]), textarea, select')) return true;
  if (target.matches(".pane input")) return /^(Arrow|Home|End)/.test(key);
  if (target.matches(".side, .pseudocode ol")) return key === "ArrowUp" || key === "ArrowDown";
  return (key === " " || key === "Enter") && target.matches('button, summary, a, [type="checkbox"]');
}

export function handleKey(event: KeyboardEvent): void {
  const chord = chordOf(event);
  if (!chord || dialog.value || belongsToControl(event) || beginWeight(chord)) return;
  if (!usesLetterKeys.value && /^(Shift\+)?\S$/.test(chord)) return;
  const command = activeGroups()
    .flatMap((group) => Object.values(group))
    .find(({ keys }) => keys.includes(chord));
  if (!command) return;
  event.preventDefault();
  command.run(chord);
}

/** A button that is pressed by keyboard often goes away. The focus then moves to the picture, and is not lost. */
export function rescueFocus({ key }: KeyboardEvent): void {
  if (!["Enter", " ", "Escape"].includes(key)) return;
  setTimeout(() => document.activeElement === document.body && focusPicture(), SETTLING_MILLISECONDS);
}
