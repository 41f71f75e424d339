import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Viewer } from "#engine";
import { type Progress, positionsOf, type Reel, sentenceAt } from "./reel.ts";

const WIDTH = 720;
const [CAPTION_LINES, LINE_HEIGHT, MARGIN] = [3, 21, 12];
const [FRAMES_PER_STEP, FRAME_MILLISECONDS, REST_MILLISECONDS] = [10, 100, 1800];
/** The last index of the palette, and GIF's code for leaving a frame in place. */
const [TRANSPARENT, KEEP_FRAME] = [127, 1];

function wrap(context: OffscreenCanvasRenderingContext2D, sentence: string): string[] {
  const lines = [""];
  for (const word of sentence.split(/(?<=[ –])/)) {
    if (context.measureText(lines.at(-1) + word).width > WIDTH - 2 * MARGIN) lines.push("");
    lines[lines.length - 1] += word;
  }
  return lines.length <= CAPTION_LINES
    ? lines
    : [...lines.slice(0, CAPTION_LINES - 1), `${lines[CAPTION_LINES - 1]}…`];
}

/** Each step moves for a second, and then rests with its sentence beneath it. */
export function gif(viewer: Viewer, reel: Reel, progress: Progress): Blob {
  const density = WIDTH / reel.view.framing.width;
  const pictureHeight = Math.round(reel.view.framing.height * density);
  const height = pictureHeight + CAPTION_LINES * LINE_HEIGHT + 2 * MARGIN;
  const context = new OffscreenCanvas(WIDTH, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas in a worker.");
  context.font = '16px Inter, "Segoe UI", Arial, sans-serif';

  const encoder = GIFEncoder();
  let previous: Uint32Array | undefined;
  for (const position of positionsOf(reel, progress)) {
    const lines = wrap(context, sentenceAt(viewer, reel, position));
    for (let frame = position === 0 ? FRAMES_PER_STEP : 1; frame <= FRAMES_PER_STEP; frame++) {
      const picture = viewer.paint(position, { ...reel.view, progress: frame / FRAMES_PER_STEP }, density);
      const { paper, ink } = viewer.panels();
      context.fillStyle = paper;
      context.fillRect(0, 0, WIDTH, height);
      context.drawImage(picture, 0, 0);
      context.fillStyle = ink;
      for (const [index, line] of lines.entries())
        context.fillText(line, MARGIN, pictureHeight + MARGIN + (index + 0.75) * LINE_HEIGHT);

      const { data } = context.getImageData(0, 0, WIDTH, height);
      const palette = quantize(data, TRANSPARENT);
      const indexed = applyPalette(data, palette);
      // Pixels that have not changed show through from the last frame, which makes the file far smaller.
      const pixels = new Uint32Array(data.buffer);
      for (let index = 0; index < pixels.length; index++)
        if (pixels[index] === previous?.[index]) indexed[index] = TRANSPARENT;
      previous = pixels;
      while (palette.length <= TRANSPARENT) palette.push([0, 0, 0]);
      const delay = frame === FRAMES_PER_STEP ? REST_MILLISECONDS : FRAME_MILLISECONDS;
      encoder.writeFrame(indexed, WIDTH, height, {
        palette,
        delay,
        transparent: true,
        transparentIndex: TRANSPARENT,
        dispose: KEEP_FRAME,
      });
    }
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
