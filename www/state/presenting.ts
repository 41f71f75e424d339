// Presenting dresses up whichever mode is on: full screen, a magnified picture, a pointer and a pen.

import { batch, effect, signal } from "@preact/signals";
import { playhead, stopDrawing, viewport } from "./app.ts";
import type { WorldPoint } from "./document.ts";
import { mode } from "./mode.ts";
import type { Playhead } from "./playhead.ts";
import type { ScreenPoint } from "./viewport.ts";

type Implement = "pointer" | "pen";

export const isPresenting = signal(false);
export const showsCode = signal(false);
export const implement = signal<Implement | undefined>(undefined);
/** Where the pointer's dot or the pen's tip is. */
export const tip = signal<ScreenPoint | undefined>(undefined);
/** In the graph's own coordinates, so that they stay on what they mark when the camera moves. */
export const strokes = signal<WorldPoint[][]>([]);

let isPenDown = false;

export function togglePresenting(): void {
  stopDrawing();
  isPresenting.value = !isPresenting.value;
}

export function toggleImplement(chosen: Implement): void {
  isPenDown = false;
  batch(() => {
    implement.value = implement.value === chosen ? undefined : chosen;
    tip.value = undefined;
  });
}

export function wipe(): void {
  isPenDown = false;
  strokes.value = [];
}

export function moveTip(to: ScreenPoint | undefined): void {
  tip.value = to;
  if (isPenDown && to)
    strokes.value = strokes.value.with(-1, [...(strokes.value.at(-1) ?? []), viewport.toWorld(to)]);
}

export function nudgeTip(right: number, down: number): void {
  moveTip(viewport.nudged(tip.value, right, down));
}

export function setPenDown(isDown = !isPenDown): void {
  isPenDown = isDown && implement.value === "pen";
  if (!isPenDown) return;
  strokes.value = [...strokes.value, []];
  moveTip(tip.value ?? viewport.middle);
}

/** `playheads` are those of any runs beside the page's own. */
export function connectPresenting(playheads: Playhead[]): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) isPresenting.value = false;
  });
  effect(() => {
    const root = document.documentElement;
    root.toggleAttribute("data-presenting", isPresenting.value);
    // Where full screen is refused or missing, as on an iPhone, the window has to do.
    if (isPresenting.value) root.requestFullscreen?.().catch(() => undefined);
    else {
      implement.value = undefined;
      if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
    }
  });
  // Vertices move from step to step, which would leave the ink marking nothing.
  effect(() => {
    void [[playhead, ...playheads].map(({ position }) => position.value), mode.value, isPresenting.value];
    wipe();
  });
}
