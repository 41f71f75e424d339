// Turns mouse, pen and touch events on the picture into pans, zooms, drags and clicks.

import { signal } from "@preact/signals";
import type { Target } from "#engine";
import { hovered, isDragging, panels, tool, viewport } from "../app.ts";
import { moveVertex } from "../document.ts";
import { isEmbedded } from "../mode.ts";
import type { Session } from "../session.ts";
import type { ScreenPoint } from "../viewport.ts";
import { amend, edit } from "../workspace.ts";
import { act, connect, crosshair, focusProperty, isEditable } from "./editing.ts";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 5;

/** Where the pointer is, while it is over the picture. */
export const pointer = signal<ScreenPoint | undefined>(undefined);
/** The vertex out of which an edge is being dragged. */
export const draggedFrom = signal<number | undefined>(undefined);

interface Press {
  start: ScreenPoint;
  hit: Target | undefined;
  gesture: "click" | "pan" | "move" | "connect";
}

const distance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.left - b.left, a.top - b.top);
const reachOf = (event: PointerEvent): number => (event.pointerType === "touch" ? 18 : 8);

class Gestures {
  /** The pointers that are down, and where each was last. */
  readonly #fingers = new Map<number, ScreenPoint>();
  #press: Press | undefined;
  #isProbing = false;

  constructor(readonly session: Session) {}

  async down(event: PointerEvent, at: ScreenPoint): Promise<void> {
    crosshair.value = undefined;
    this.#fingers.set(event.pointerId, at);
    this.#release();
    if (this.#fingers.size > 1) return;
    const isPrimary = event.button === 0;
    const hit = isPrimary ? await this.session.pick(at, reachOf(event)) : undefined;
    this.#press = { start: at, hit, gesture: isPrimary ? "click" : "pan" };
  }

  move(event: PointerEvent, at: ScreenPoint): void {
    pointer.value = at;
    const last = this.#fingers.get(event.pointerId);
    if (!last) {
      void this.#probe(reachOf(event));
      return;
    }
    const other = [...this.#fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      viewport.zoom(distance(at, other) / Math.max(1, distance(last, other)), other);
      viewport.pan((at.left - last.left) / 2, (at.top - last.top) / 2);
    } else if (this.#press) {
      if (this.#press.gesture === "click" && distance(at, this.#press.start) < CLICK_SLACK) return;
      this.#drag(this.#press, event.shiftKey, last, at);
    }
    this.#fingers.set(event.pointerId, at);
  }

  async up(event: PointerEvent, at: ScreenPoint): Promise<void> {
    const press = event.type === "pointerup" ? this.#press : undefined;
    this.#fingers.delete(event.pointerId);
    this.#release();
    hovered.value = undefined;
    if (press?.gesture === "click") act(press.hit, at);
    if (press?.gesture !== "connect" || !press.hit) return;
    const hit = await this.session.pick(at, reachOf(event));
    // Coming back to the start cancels the edge.
    if (hit?.kind !== "vertex" || hit.index !== press.hit.index) connect(press.hit.index, hit, at);
  }

  #drag(press: Press, isShifted: boolean, last: ScreenPoint, at: ScreenPoint): void {
    const vertex =
      press.hit?.kind === "vertex" && isEditable() && panels.value?.isHome ? press.hit.index : undefined;
    if (vertex === undefined) {
      press.gesture = "pan";
      viewport.pan(at.left - last.left, at.top - last.top);
    } else if (
      press.gesture === "connect" ||
      (press.gesture === "click" && tool.value === "draw" && !isShifted)
    ) {
      press.gesture = "connect";
      draggedFrom.value = vertex;
    } else {
      const record = press.gesture === "move" ? amend : edit;
      press.gesture = "move";
      isDragging.value = true;
      record((document) => moveVertex(document, vertex, viewport.toWorld(at)));
    }
  }

  #release(): void {
    this.#press = undefined;
    draggedFrom.value = undefined;
    isDragging.value = false;
  }

  /** Asks what is under the pointer, one question at a time. */
  async #probe(reach: number): Promise<void> {
    const at = pointer.value;
    if (this.#isProbing || !at) return;
    this.#isProbing = true;
    const hit = await this.session.pick(at, reach);
    this.#isProbing = false;
    if (pointer.value && (hit?.kind !== hovered.value?.kind || hit?.index !== hovered.value?.index))
      hovered.value = hit;
    if (pointer.value !== at) await this.#probe(reach);
  }
}

/** Where an event is in the picture, which may be shown magnified. */
export function placeOf(event: MouseEvent, surface: Element): ScreenPoint {
  // A canvas may be shifted while its next frame is on the way. Its parent stays put.
  const { left, top, width } = (surface.parentElement ?? surface).getBoundingClientRect();
  const scale = viewport.size.value.width / width;
  return { left: (event.clientX - left) * scale, top: (event.clientY - top) * scale };
}

export function listenForPointers(surface: HTMLElement, session: Session): void {
  const gestures = new Gestures(session);
  // What was hit is the engine's answer and takes a moment, so events wait their turn.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = (handle: () => unknown): void => {
    queue = queue.then(handle).catch(reportError);
  };
  for (const [type, method] of [
    ["pointerdown", "down"],
    ["pointermove", "move"],
    ["pointerup", "up"],
    ["pointercancel", "up"],
  ] as const) {
    surface.addEventListener(type, (event) => {
      const at = placeOf(event, surface);
      if (method === "down") {
        surface.setPointerCapture(event.pointerId);
        // A tap would take a field away before what was typed in it counts.
        if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
      }
      inTurn(() => gestures[method](event, at));
    });
  }
  surface.addEventListener("pointerleave", () =>
    inTurn(() => {
      pointer.value = undefined;
      hovered.value = undefined;
    }),
  );
  surface.addEventListener("dblclick", () => inTurn(focusProperty));
  const zoom = (event: WheelEvent): void => {
    // The wheel is for scrolling the page around an embedded picture.
    if (isEmbedded && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A trackpad reports a pinch as a wheel with Ctrl held, in much smaller steps.
    viewport.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), placeOf(event, surface));
  };
  surface.addEventListener("wheel", zoom, { passive: false });
}
