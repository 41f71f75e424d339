// One moment, or the whole trace, as a file. This runs in a worker.

import type { Step, View, Viewer } from "#engine";
import { stepsInPages } from "../engine/steps.ts";

/** Sharp on a projector or in print, whatever the screen. */
const PNG_DENSITY = 3;
const STEPS_AT_A_TIME = 2000;

export function png(viewer: Viewer, position: number, view: View): Promise<Blob> {
  const picture = viewer.paint(position, view, PNG_DENSITY);
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas in a worker.");
  context.fillStyle = viewer.panels().paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(picture, 0, 0);
  return canvas.convertToBlob();
}

export function trace(viewer: Viewer): Blob {
  const lines = (steps: Step[]): string => steps.map((step) => `${JSON.stringify(step)}\n`).join("");
  return new Blob(Array.from(stepsInPages(viewer, STEPS_AT_A_TIME), lines), { type: "application/jsonl" });
}
