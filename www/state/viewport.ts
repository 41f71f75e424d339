import { batch, computed, signal } from "@preact/signals";
import type { Camera, Framing, Place, PlacedGraph } from "#engine";
import type { WorldPoint } from "./document.ts";

/** CSS pixels from the top left corner of the picture. */
export interface ScreenPoint {
  readonly left: number;
  readonly top: number;
}

/** A fit never magnifies less than this much of the world, so that a drawing just begun has room to grow. */
const LEAST_EXTENT = 420;
const [LEAST_ZOOM, GREATEST_ZOOM] = [0.1, 400];
/** Closing in on a step magnifies at most this much, and lets it take this share of the picture. */
const [CLOSEST_ZOOM, PLACE_SHARE] = [40, 0.6];

function span(values: number[]): { middle: number; extent: number } {
  if (values.length === 0) return { middle: 0, extent: 700 };
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { middle: (low + high) / 2, extent: Math.max(high - low, LEAST_EXTENT) };
}

/** The camera. It is kept relative to the last fit, so a resized window still shows the same things. */
export class Viewport {
  readonly size = signal({ width: 0, height: 0, density: 1 });
  readonly #fitted = signal({ x: span([]), y: span([]) });
  readonly #offset = signal({ x: 0, y: 0, zoom: 1 });

  /** The zoom that the user chose, to which following a step returns when it can. */
  #chosenZoom = 1;

  readonly framing = computed<Framing>(() => {
    const { width, height } = this.size.value;
    const { x, y } = this.#fitted.value;
    const inner = (side: number): number => Math.max(1, side - 2 * Math.min(52, 0.08 * side + 4));
    const scale = Math.min(inner(width) / x.extent, inner(height) / y.extent);
    const home: Camera = { x: x.middle, y: y.middle, scale };
    const offset = this.#offset.value;
    return {
      width,
      height,
      home,
      camera: { x: home.x + offset.x, y: home.y + offset.y, scale: scale * offset.zoom },
    };
  });

  get middle(): ScreenPoint {
    return { left: this.size.value.width / 2, top: this.size.value.height / 2 };
  }

  /** Whether the camera has not been moved since the last fit. */
  get isFitted(): boolean {
    const { x, y, zoom } = this.#offset.value;
    return x === 0 && y === 0 && zoom === 1;
  }

  fit(graph: PlacedGraph): void {
    batch(() => {
      this.#fitted.value = { x: span(graph.xs), y: span(graph.ys) };
      this.#offset.value = { x: 0, y: 0, zoom: 1 };
      this.#chosenZoom = 1;
    });
  }

  /** Brings `place` into view, unless it is there already. */
  reveal(place: Place): void {
    const { width, height, camera } = this.framing.value;
    const fits = (offset: number, extent: number, side: number): boolean =>
      (Math.abs(offset) + extent / 2) * camera.scale <= side / 2;
    if (!fits(place.x - camera.x, place.width, width) || !fits(place.y - camera.y, place.height, height))
      this.#centre(place, this.#chosenZoom);
  }

  closeIn(place: Place): void {
    this.#centre(place, CLOSEST_ZOOM);
    this.#chosenZoom = this.#offset.value.zoom;
  }

  #centre(place: Place, mostZoom: number): void {
    const { width, height, home } = this.framing.value;
    const fitting = (PLACE_SHARE * Math.min(width / place.width, height / place.height)) / home.scale;
    const zoom = Math.min(mostZoom, fitting);
    // What needs the whole picture gets it as it is meant to be seen.
    this.#offset.value =
      fitting <= 1 ? { x: 0, y: 0, zoom: 1 } : { x: place.x - home.x, y: place.y - home.y, zoom };
  }

  toWorld({ left, top }: ScreenPoint): WorldPoint {
    const { x, y, scale } = this.framing.value.camera;
    return { x: x + (left - this.middle.left) / scale, y: y + (top - this.middle.top) / scale };
  }

  toScreen(point: WorldPoint): ScreenPoint {
    const { x, y, scale } = this.framing.value.camera;
    return { left: this.middle.left + (point.x - x) * scale, top: this.middle.top + (point.y - y) * scale };
  }

  /** Where a key moves a stand-in for the pointer, which starts in the middle and stays in the picture. */
  nudged(from: ScreenPoint | undefined, right: number, down: number): ScreenPoint {
    const [{ left, top }, { width, height }] = [from ?? this.middle, this.size.value];
    const within = (value: number, limit: number): number => Math.max(0, Math.min(limit, value));
    return { left: within(left + right, width), top: within(top + down, height) };
  }

  /** Moves the picture by so many pixels. */
  pan(right: number, down: number): void {
    const { x, y, zoom } = this.#offset.value;
    const { scale } = this.framing.value.camera;
    this.#offset.value = { x: x - right / scale, y: y - down / scale, zoom };
  }

  /** Magnifies the picture, keeping what is at `anchor` in place. */
  zoom(factor: number, anchor: ScreenPoint = this.middle): void {
    const held = this.toWorld(anchor);
    batch(() => {
      const zoom = Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, this.#offset.value.zoom * factor));
      this.#offset.value = { ...this.#offset.value, zoom };
      this.#chosenZoom = zoom;
      const drifted = this.toScreen(held);
      this.pan(anchor.left - drifted.left, anchor.top - drifted.top);
    });
  }
}
