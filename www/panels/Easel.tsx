import { effect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Camera } from "#engine";
import type { Frame } from "../engine/api.ts";
import { listenForPointers, pointer } from "../input/pointer.ts";
import { Ink } from "../modes/present/Ink.tsx";
import { isPresenting } from "../modes/present/presenting.ts";
import { hovered, tool, viewport } from "../state/app.ts";
import type { Session } from "../state/session.ts";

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

/** If the camera has moved since the frame was painted, the frame moves with it until the next one comes. */
function show(canvas: HTMLCanvasElement, { bitmap, framing, moment }: Frame, camera: Camera): void {
  const { width, height } = bitmap;
  if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  const [zoom, pixels] = [camera.scale / framing.camera.scale, (camera.scale * width) / framing.width];
  const left = (framing.camera.x - camera.x) * pixels + ((1 - zoom) * width) / 2;
  const top = (framing.camera.y - camera.y) * pixels + ((1 - zoom) * height) / 2;
  const context = canvas.getContext("2d");
  context?.clearRect(0, 0, width, height);
  context?.drawImage(bitmap, Math.round(left), Math.round(top), zoom * width, zoom * height);
  canvas.dataset.position = String(moment.position);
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
    effect(() => {
      const frame = session.frame.value;
      if (!frame) return;
      const isSlow = (session.job?.sheet.sources.length ?? 0) > MOST_EDGES_DRAWN_AT_ONCE;
      show(canvas, frame, isSlow ? viewport.framing.value.camera : frame.framing.camera);
    }),
  ];
  return () => {
    observer.disconnect();
    removeEventListener("resize", remeasure);
    for (const dispose of effects) dispose();
  };
}

function Tooltip({ session }: { session: Session }): JSX.Element | null {
  const caption = session.frame.value?.moment.hovered;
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
export function Easel({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => (canvas.current ? drive(canvas.current, session) : undefined), [session]);
  return (
    <div class="easel" data-tool={tool.value} data-over={hovered.value?.kind}>
      <canvas ref={canvas} tabIndex={0} aria-label="The graph. Press Y for its tables, or ? for all keys." />
      {isPresenting.value && <Ink />}
      <Tooltip session={session} />
      {children}
    </div>
  );
}
