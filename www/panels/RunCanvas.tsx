import { effect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Camera } from "#engine";
import { hovered, tool, viewport } from "../state/app.ts";
import type { PaintedFrame } from "../state/engine/api.ts";
import { listenForPointers, pointer } from "../state/input/pointer.ts";
import { isPresenting } from "../state/presenting.ts";
import type { Session } from "../state/session.ts";
import { Ink } from "./Ink.tsx";

/** A presented picture is drawn as if it were about this small, and magnified, which thickens every stroke and letter. */
const PRESENTED_SIZE = { width: 620, height: 440 };
const LEAST_MAGNIFICATION = 1.2;
/** A graph of more edges takes longer to paint than a hand takes to move. */
const MOST_EDGES_DRAWN_AT_ONCE = 3000;

function measure({ clientWidth, clientHeight }: HTMLCanvasElement): void {
  const fitting = Math.min(clientWidth / PRESENTED_SIZE.width, clientHeight / PRESENTED_SIZE.height);
  const magnification = isPresenting.value ? Math.max(LEAST_MAGNIFICATION, fitting) : 1;
  viewport.size.value = {
    width: clientWidth / magnification,
    height: clientHeight / magnification,
    density: devicePixelRatio * magnification,
  };
}

function show(canvas: HTMLCanvasElement, { bitmap, panels }: PaintedFrame): void {
  const { width, height } = bitmap;
  // Setting a size, even the same, makes the browser lay out the page.
  if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  const context = canvas.getContext("2d");
  context?.clearRect(0, 0, width, height);
  context?.drawImage(bitmap, 0, 0);
  canvas.dataset.position = String(panels.position);
}

/** Moves a frame along with a camera that has moved since it was painted. */
function transformOf({ camera: then, width, height }: PaintedFrame["framing"], now: Camera): string {
  const percent = (offset: number, side: number): string => `${(100 * offset * now.scale) / side}%`;
  return `translate(${percent(then.x - now.x, width)}, ${percent(then.y - now.y, height)}) scale(${now.scale / then.scale})`;
}

/** Shows each frame as it arrives, and keeps the viewport told of the canvas's size. */
function drive(canvas: HTMLCanvasElement, session: Session): () => void {
  const remeasure = (): void => void (canvas.isConnected && measure(canvas));
  const observer = new ResizeObserver(remeasure);
  observer.observe(canvas);
  // Zooming the browser changes the density, and perhaps not the size.
  addEventListener("resize", remeasure);
  listenForPointers(canvas, session);
  const effects = [
    effect(remeasure),
    effect(() => session.frame.value && show(canvas, session.frame.value)),
    effect(() => {
      const [frame, { camera }] = [session.frame.value, viewport.framing.value];
      const isSlow = (session.job?.graph.sources.length ?? 0) > MOST_EDGES_DRAWN_AT_ONCE;
      canvas.style.transform = frame && isSlow ? transformOf(frame.framing, camera) : "";
    }),
  ];
  return () => {
    observer.disconnect();
    removeEventListener("resize", remeasure);
    for (const dispose of effects) dispose();
  };
}

function Tooltip({ session }: { session: Session }): JSX.Element | null {
  const caption = session.panels.value?.hovered;
  if (!caption || !hovered.value || tool.value) return null;
  return (
    // It stays in a corner away from the pointer, so that it never hides the walk that it describes.
    <div
      class="tooltip"
      role="tooltip"
      data-side={(pointer.value?.top ?? 0) < viewport.middle.top / 2 ? "bottom" : "top"}
    >
      <strong>{caption.title}</strong> {caption.status}
    </div>
  );
}

/** The canvas on which a session's run is shown, with whatever floats over it. */
export function RunCanvas({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => (canvas.current ? drive(canvas.current, session) : undefined), [session]);
  return (
    <div class="run-canvas" data-tool={tool.value} data-over={hovered.value?.kind}>
      <canvas ref={canvas} tabIndex={0} aria-label="The graph. Press Y for its tables, or ? for all keys." />
      {isPresenting.value && <Ink />}
      <Tooltip session={session} />
      {children}
    </div>
  );
}
