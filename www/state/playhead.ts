import { batch, computed, signal } from "@preact/signals";
import type { Recording, Tone } from "#engine";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 32, 128, 1024] as const;
export type Speed = number | "auto";

/** At automatic speed, a run of up to this many seconds keeps its pace. A much longer one is fitted into half as many. */
const COMFORTABLE_LENGTH = 100;
/** The seconds that all section openings together may take at any speed, so that glides stay visible. */
const SECTION_ALLOWANCE = 12;
/** A step moves for this share of its time, and then stands still to be read. */
const MOVING_SHARE = 0.65;
/** An animation shorter than this many seconds would only flicker. */
const SHORTEST_ANIMATION = 0.09;

const SCREEN_FRAME_MILLISECONDS = 1000 / 60;

/** From this speed, every frame shows another step. */
const LEAST_RUSH = 32;

/** The seconds for what moves in a picture that belongs to no run. */
const STILL_PICTURE = 2;

/** A loop rests on its last step for this many seconds. */
const LOOP_REST = 1.5;

/** The positions that may be shown. */
interface Range {
  from: number;
  to: number;
  /** Whether playing starts over at the end. */
  loops: boolean;
}

const WHOLE_RUN: Range = { from: 0, to: Number.POSITIVE_INFINITY, loops: false };

export const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

/** Where in a run we are, and how that changes with time. Position p shows the state after p steps. */
export class Playhead {
  readonly position = signal(0);
  /** How far the animation of the last step has come, from 0 to 1. */
  readonly progress = signal(1);
  readonly isPlaying = signal(false);
  readonly speed = signal<Speed>("auto");
  /** Stepping and playing stop only at steps that are nested at most this deep. */
  readonly depthLimit = signal(Number.POSITIVE_INFINITY);
  readonly length = signal(0);
  readonly isComplete = signal(false);
  readonly isAtEnd = computed(() => this.isComplete.value && this.position.value === this.length.value);
  readonly #range = signal(WHOLE_RUN);
  readonly first = computed(() => Math.min(this.#range.value.from, this.length.value));
  readonly last = computed(() => Math.min(this.#range.value.to, this.length.value));
  readonly marks = signal<Recording["marks"]>([]);
  /** How deep the steps are nested. */
  readonly greatestDepth = signal(0);

  /** The positions of the steps whose sections are passed as one step, unless they are stepped into. */
  readonly #folds = signal<ReadonlySet<number>>(new Set());
  readonly isAtFold = computed(
    () => this.#folds.value.has(this.position.value) && this.position.value < this.last.value,
  );

  tones: Tone[] = [];
  #depths: number[] = [];
  #seconds: number[] = [];
  #merges: boolean[] = [];
  #totalSeconds = 0;
  #sections = 0;
  #elapsed = 0;
  /** The automatic speed of a stretch that has a time limit. */
  #haste: number | undefined;
  #lastTick: number | undefined;
  #isHeld = false;
  /** Whether a tick is due once it is no longer held. */
  #isWaiting = false;

  clear(): void {
    [this.tones, this.#depths, this.#seconds, this.#merges] = [[], [], [], []];
    [this.#totalSeconds, this.#sections] = [0, 0];
    batch(() => {
      this.seek(0);
      this.length.value = 0;
      this.isComplete.value = false;
      this.marks.value = [];
      this.#folds.value = new Set();
      this.greatestDepth.value = 0;
      this.depthLimit.value = Number.POSITIVE_INFINITY;
    });
  }

  append(recording: Recording): void {
    for (const [index, depth] of recording.depths.entries()) {
      if (depth > (this.#depths.at(-1) ?? 0)) this.#sections++;
      this.#depths.push(depth);
      this.#seconds.push(recording.seconds[index] ?? 0);
      this.tones.push(recording.tones[index] ?? "neutral");
      this.#merges.push(recording.merges[index] ?? false);
      // A merged stretch takes the time of one step.
      if (!this.#isPassed(this.#depths.length - 1)) this.#totalSeconds += recording.seconds[index] ?? 0;
    }
    batch(() => {
      this.length.value = this.#depths.length;
      this.isComplete.value = recording.isComplete;
      this.marks.value = this.marks.value.concat(recording.marks);
      if (recording.folds.length > 0) this.#folds.value = new Set([...this.#folds.value, ...recording.folds]);
      this.greatestDepth.value = recording.depths.reduce((a, b) => Math.max(a, b), this.greatestDepth.value);
    });
  }

  get factor(): number {
    const speed = this.speed.value;
    if (speed !== "auto") return speed;
    if (this.#haste !== undefined) return this.#haste;
    const isStepwise = this.depthLimit.value === Number.POSITIVE_INFINITY;
    const excess = Math.max(1, this.#totalSeconds / COMFORTABLE_LENGTH);
    return isStepwise ? 2 * excess - 1 : 1;
  }

  get isRushing(): boolean {
    return this.isPlaying.value && this.factor >= LEAST_RUSH;
  }

  changeSpeed(direction: 1 | -1): void {
    const faster = SPEEDS.find((speed) => speed > this.factor);
    this.speed.value =
      (direction > 0 ? faster : SPEEDS.findLast((speed) => speed < this.factor)) ?? this.speed.value;
  }

  /** Keeps seeking, stepping and playing within a part of the run. */
  confine(range: Partial<Range>): void {
    this.#haste = range.loops ? 1 : undefined;
    batch(() => {
      this.#range.value = { ...WHOLE_RUN, ...range };
      this.seek(this.position.value);
    });
  }

  release(): void {
    this.confine({});
  }

  /** Plays up to `position` and no further, sped up if that would take more than `seconds`. */
  playTo(position: number, seconds: number): void {
    batch(() => {
      this.confine({ to: position });
      const from = this.position.value;
      const stretch = this.#seconds
        .slice(from, position)
        .filter((_, index) => index === 0 || !this.#isPassed(from + index));
      this.#haste = Math.max(1, stretch.reduce((sum, each) => sum + each, 0) / seconds);
      if (stretch.length > 0) this.toggle();
    });
  }

  /** Shows a moment at rest. */
  seek(position: number): void {
    batch(() => {
      this.isPlaying.value = false;
      this.position.value = this.#clamped(Math.round(position));
      this.progress.value = 1;
    });
    this.#elapsed = Number.POSITIVE_INFINITY;
  }

  /** Shows a moment with the animation that leads to it. */
  visit(position: number): void {
    batch(() => {
      this.seek(position);
      this.#elapsed = 0;
      this.#updateProgress();
    });
    this.#wake();
  }

  /** Runs the animation's clock once more, for a picture that has changed by other means than a step. */
  replay(): void {
    this.visit(this.position.value);
  }

  forward = (): void => this.#advance(this.depthLimit.value);
  back = (): void => this.seek(this.#find(-1, this.depthLimit.value));
  over = (): void => this.#advance(this.#depthAt(this.position.value));
  backOver = (): void => this.seek(this.#find(-1, this.#depthAt(this.position.value)));
  into = (): void => this.visit(this.position.value + 1);
  out = (): void => this.#advance(Math.max(0, this.#depthAt(this.position.value) - 1));

  toggle = (): void => {
    if (this.isPlaying.value) {
      this.seek(this.position.value);
      return;
    }
    batch(() => {
      const isLoopOver = this.#range.value.loops && this.position.value === this.last.value;
      if (this.isAtEnd.value || isLoopOver) this.seek(0);
      this.forward();
      this.isPlaying.value = true;
    });
    this.#wake();
  };

  #advance(depth: number): void {
    if (this.position.value < this.last.value) this.visit(this.#find(1, depth));
  }

  #depthAt(position: number): number {
    return this.#depths[position - 1] ?? 0;
  }

  /** Whether its step merges into the next, so that only seeking and stepping into it stop there. */
  #isPassed(position: number): boolean {
    return Boolean(this.#merges[position - 1] && this.#merges[position]);
  }

  /** The nearest position in `direction` whose step is at most `depth` deep, or else that end of the run. */
  #find(direction: 1 | -1, depth: number, from = this.position.value): number {
    const nearest = (limit: number): number => {
      let position = from + direction;
      while (this.#depthAt(position) > limit || this.#isPassed(position)) position += direction;
      return position;
    };
    const sibling = (): number => nearest(Math.min(depth, this.#depthAt(from)));
    const folds = this.#folds.peek();
    const passesFold = folds.size > 0 && folds.has(direction > 0 ? from : sibling());
    return this.#clamped(passesFold ? sibling() : nearest(depth));
  }

  #clamped(position: number): number {
    return Math.max(this.first.value, Math.min(position, this.last.value));
  }

  #duration(position: number): number {
    const seconds = this.#seconds[position - 1] ?? (this.length.value === 0 ? STILL_PICTURE : 0);
    // A step taken by hand is watched, however fast the run would play.
    if (!this.isPlaying.value) return seconds / Math.min(this.factor, this.speed.value === "auto" ? 1 : 4);
    const opensSection = this.#depthAt(position + 1) > this.#depthAt(position);
    const allowance =
      opensSection && this.speed.value === "auto" && this.#haste === undefined
        ? SECTION_ALLOWANCE / this.#sections
        : 0;
    return Math.max(seconds / this.factor, Math.min(seconds, allowance));
  }

  #updateProgress(): void {
    const moving = MOVING_SHARE * this.#duration(this.position.value);
    const isStill = prefersStillness.matches || moving < SHORTEST_ANIMATION;
    this.progress.value = isStill ? 1 : Math.min(1, this.#elapsed / moving);
  }

  /** While a picture is on its way, time passes but nothing moves. So the page is redrawn once for each picture. */
  hold(): void {
    this.#isHeld = true;
  }

  /** If `mayHurry` and the picture was late, the next is asked for at once, and not at the screen's next frame. */
  proceed({ mayHurry }: { mayHurry: boolean }): void {
    const wasWaiting = this.#isWaiting;
    [this.#isHeld, this.#isWaiting] = [false, false];
    if (!wasWaiting) return;
    if (mayHurry && performance.now() - (this.#lastTick ?? 0) > SCREEN_FRAME_MILLISECONDS) this.#tick();
    else requestAnimationFrame(this.#tick);
  }

  #wake(): void {
    if (this.#lastTick !== undefined) return;
    this.#lastTick = performance.now();
    this.#isWaiting = this.#isHeld;
    if (!this.#isHeld) requestAnimationFrame(this.#tick);
  }

  #tick = (): void => {
    this.#isWaiting = this.#isHeld;
    if (this.#isHeld) return;
    // A tab that was hidden carries on from where it was.
    this.#elapsed += Math.min(0.25, (performance.now() - (this.#lastTick ?? 0)) / 1000);
    this.#lastTick = undefined;
    batch(() => {
      if (this.isPlaying.value) this.#play();
      this.#updateProgress();
    });
    if (this.isPlaying.value || this.progress.value < 1) this.#wake();
  };

  #play(): void {
    const [range, last] = [this.#range.value, this.last.value];
    let position = this.position.value;
    while (position < last && this.#elapsed >= this.#duration(position)) {
      this.#elapsed -= this.#duration(position);
      position = this.#find(1, this.depthLimit.value, position);
    }
    this.position.value = position;
    if (position < last) return;
    if (range.loops) {
      if (this.#elapsed < this.#duration(position) + LOOP_REST) return;
      [this.position.value, this.#elapsed] = [this.first.value, 0];
      return;
    }
    // Waiting for more steps must not build up time to be spent on them at once.
    this.#elapsed = Math.min(this.#elapsed, this.#duration(position));
    if (this.isComplete.value || position === range.to) this.isPlaying.value = false;
  }
}
