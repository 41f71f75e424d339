import { batch, effect, signal } from "@preact/signals";
import type { Options, Panels, PlacedGraph, Remedy, Suggestion, Target, Verdict, View } from "#engine";
import { formatNumber } from "../widgets/format.ts";
import type { PaintedFrame } from "./engine/api.ts";
import type { Build } from "./engine/builds.ts";
import { EngineThread, explain, isCrash } from "./engine/thread.ts";
import { notify } from "./notices.ts";
import { Playhead } from "./playhead.ts";
import type { Cue, Place } from "./stored/place.ts";
import type { ScreenPoint } from "./viewport.ts";

/** How long the engine records before it draws or answers again. */
const SLICE_MILLISECONDS = 30;
/** An engine that has been silent for this long in mid-run is replaced, not waited for. */
const PATIENCE_MILLISECONDS = 1000;
/** Text that rushes past cannot be read, and laying it out for every frame would slow the picture. */
const RUSHED_TEXT_MILLISECONDS = 200;

export interface Job {
  graph: PlacedGraph;
  /** Without one, the graph is only shown. */
  algorithm: string | undefined;
  options: Options;
  /** If present, the tree to augment is built around these edges. */
  picked: readonly number[] | undefined;
  build: Build;
}

interface Shot {
  position: number;
  view: View;
  density: number;
}

function sameGraph(a: PlacedGraph, b: PlacedGraph): boolean {
  return (
    a.directed === b.directed &&
    a.labels === b.labels &&
    a.sources === b.sources &&
    a.targets === b.targets &&
    a.weights === b.weights &&
    a.statuses === b.statuses
  );
}

/** One algorithm on one graph, in a thread of its own: it records the run and fetches pictures of it. */
export class Session {
  readonly playhead = new Playhead();
  readonly frame = signal<PaintedFrame | undefined>(undefined);
  /** Those of the frame, except that they change less often in a rush. */
  readonly panels = signal<Panels | undefined>(undefined);
  readonly verdict = signal<Verdict | undefined>(undefined);
  readonly suggestions = signal<Suggestion[]>([]);
  readonly cycleLengths = signal<Uint32Array>(new Uint32Array());
  /** The tree that was built around the picked edges. */
  readonly tree = signal<number[]>([]);
  /** Why there is no run, if there is none. */
  readonly refusal = signal<string | undefined>(undefined);
  /** Whether the refusal is only a warning, which `restart` can overrule. */
  readonly isWarned = signal(false);
  readonly remedy = signal<Remedy | undefined>(undefined);
  readonly isRecording = signal(false);

  #thread: EngineThread | undefined;
  #job: Job | undefined;
  /** Counts runs, so that answers about an earlier one can be told apart. */
  #run = 0;
  #shot: Shot | undefined;
  #destination: { run: number; place: number | Place } | undefined;
  #isStale = false;
  #isPainting = false;
  #panelsTimer: ReturnType<typeof setTimeout> | undefined;

  get job(): Job | undefined {
    return this.#job;
  }

  /** The options as the engine gets them, with any picked tree filled in. */
  get options(): Options {
    return { ...this.#job?.options, ...(this.#job?.picked && { tree: this.tree.peek() }) };
  }

  /** Runs `job` from its start, unless only the positions of vertices have changed. */
  take(job: Job): void {
    const previous = this.#job;
    this.#job = job;
    const isStuck = this.isRecording.peek() && (this.#thread?.silence ?? 0) > PATIENCE_MILLISECONDS;
    const keepsGraph = previous !== undefined && sameGraph(previous.graph, job.graph);
    const keepsRun =
      keepsGraph && (["algorithm", "options", "picked"] as const).every((key) => previous[key] === job[key]);
    const isTooSmall = job.build === "whole" && this.#thread?.build !== "whole";
    if (!this.#thread || isTooSmall || (isStuck && !keepsRun)) this.#replaceThread(job);
    else if (!keepsGraph) this.#load(job.graph);
    else if (previous.graph !== job.graph)
      void this.#thread.api.moveVertices({ xs: job.graph.xs, ys: job.graph.ys });
    if (!keepsRun) this.#start(true);
    this.#repaint();
  }

  /** The user has asked for this very run, so no warning holds it up. */
  restart(): void {
    this.#start(false);
  }

  #start(heedsWarnings: boolean): void {
    if (!this.#job) return;
    // A run that was held up by a warning keeps its destination.
    const waiting =
      !heedsWarnings && this.#destination?.run === this.#run - 1 ? this.#destination : undefined;
    const run = this.#reset(undefined);
    if (waiting) waiting.run = run;
    this.#record(this.#thread ?? this.#replaceThread(this.#job), this.#job, run, heedsWarnings).catch(
      (error: unknown) => {
        if (run === this.#run) this.#giveUp(error);
      },
    );
  }

  cancel(reason = "The run was cancelled."): void {
    this.#reset(reason);
    if (this.#job) this.#replaceThread(this.#job);
    this.#repaint();
  }

  show(shot: Shot): void {
    this.#shot = shot;
    this.#repaint();
  }

  async pick({ left, top }: ScreenPoint, reach: number): Promise<Target | undefined> {
    const view = this.#shot?.view;
    return view && this.ask<Target | undefined>((api) => api.pick(view, left, top, reach));
  }

  /** A call that changes the picture. */
  redraw<T>(call: (api: EngineThread["api"]) => Promise<T>): Promise<T | undefined> {
    const answer = this.ask(call);
    this.#repaint();
    return answer;
  }

  /** Any other question about the graph or the run. It is answered `undefined` if the run is cancelled first. */
  async ask<T>(question: (api: EngineThread["api"]) => Promise<T>): Promise<T | undefined> {
    try {
      return await this.#thread?.unlessStopped(question(this.#thread.api));
    } catch (error) {
      if (!isCrash(error)) throw error;
      this.#giveUp(error);
      return undefined;
    }
  }

  /** Stays where it is, though a place may still be on its way. */
  forgetDestination(): void {
    this.#destination = undefined;
  }

  /** Goes to a position or place in the run that has just been taken, once all of it is there. */
  seekWhenRecorded(place: number | Place): void {
    this.#destination = { run: this.#run, place };
    if (this.isRecording.peek() || this.refusal.peek() !== undefined) return;
    if (typeof place === "number") this.playhead.seek(place);
    else
      void this.#findDestination().then((position) => position !== undefined && this.playhead.seek(position));
  }

  /** The cue for the step that leads to `position`. The start has none. */
  cueAt(position: number): Promise<Cue | undefined> {
    return this.ask<Cue | undefined>((api) => api.cueAt(position));
  }

  /** Where `place` is in the recorded run. If that no longer has it, the user is told, and the nearest is taken. */
  async positionOf(place: Place): Promise<number | undefined> {
    const found = await this.ask((api) => api.locate(place));
    if (found?.isExact === false)
      notify("This run does not have the step that was saved, so the nearest one is shown.");
    else if ("among" in place && place.isOutdated)
      notify("This algorithm has changed since the step was saved, so the one shown may differ.");
    return found?.position;
  }

  async #findDestination(): Promise<number | undefined> {
    const destination = this.#destination;
    if (destination?.run !== this.#run) return undefined;
    const { place, run } = destination;
    const position = typeof place === "number" ? place : await this.positionOf(place);
    if (destination !== this.#destination) return this.#findDestination();
    return run === this.#run ? position : undefined;
  }

  /** Resolves once the whole run is there, or it has been refused. */
  async recorded(): Promise<void> {
    let dispose: (() => void) | undefined;
    await new Promise<void>((resolve) => {
      dispose = effect(() => {
        if (!this.isRecording.value) resolve();
      });
    });
    dispose?.();
  }

  /** Ends its thread. Taking a job starts another. */
  close(): void {
    this.#thread?.stop();
    [this.#thread, this.#job, this.#shot, this.frame.value] = [undefined, undefined, undefined, undefined];
    this.#updatePanels();
    this.#stopPainting();
    this.#reset("The run was closed.");
  }

  #reset(refusal: string | undefined): number {
    batch(() => {
      this.playhead.clear();
      this.verdict.value = undefined;
      this.suggestions.value = [];
      this.cycleLengths.value = new Uint32Array();
      this.refusal.value = refusal;
      this.remedy.value = undefined;
      this.isWarned.value = false;
      this.isRecording.value = refusal === undefined;
    });
    return ++this.#run;
  }

  #giveUp(error: unknown): void {
    if (isCrash(error)) {
      this.cancel(`${explain(error)} Your graph is unharmed.`);
      return;
    }
    const run = this.#reset(explain(error));
    this.#repaint();
    void this.#thread?.api.remedy().then((remedy) => {
      if (run === this.#run) this.remedy.value = remedy;
    });
  }

  #replaceThread({ graph, build }: Job): EngineThread {
    this.#thread?.stop();
    this.#thread = new EngineThread(build);
    this.#stopPainting();
    this.#load(graph);
    return this.#thread;
  }

  #load(graph: PlacedGraph): void {
    this.#thread?.api.load(graph).catch((error: unknown) => {
      // The thread is not replaced, since its successor would fail in the same way.
      this.#thread?.stop();
      this.#thread = undefined;
      this.#reset(`${explain(error)} Your graph is unharmed.`);
    });
  }

  async #record({ api }: EngineThread, job: Job, run: number, heedsWarnings: boolean): Promise<void> {
    const isCurrent = (): boolean => run === this.#run;
    if (job.algorithm === undefined) {
      this.isRecording.value = false;
      return;
    }
    const tree = job.picked && (await api.treeWith([...job.picked]));
    if (!isCurrent()) return;
    this.tree.value = tree ?? [];
    const warning = heedsWarnings ? await api.costWarning(job.algorithm, this.options) : undefined;
    if (!isCurrent()) return;
    if (warning) {
      batch(() => {
        this.#reset(warning);
        this.isWarned.value = true;
      });
      this.#repaint();
      return;
    }
    await api.start(job.algorithm, this.options);
    for (let isComplete = false; !isComplete; ) {
      if (!isCurrent()) return;
      const recording = await api.record(SLICE_MILLISECONDS);
      if (!isCurrent()) return;
      this.playhead.append(recording);
      isComplete = recording.isComplete;
      if (recording.isCutShort) {
        const kept = formatNumber(this.playhead.length.peek());
        notify(
          `Only the first ${kept} steps fit in memory. The checks, tables and exported result are for the whole run.`,
        );
      }
    }
    const [verdict, cycleLengths] = await Promise.all([api.verdict(), api.cycleLengths()]);
    const suggestions = verdict?.remark && isCurrent() ? await api.suggestions() : [];
    const destination = isCurrent() ? await this.#findDestination() : undefined;
    if (!isCurrent()) return;
    batch(() => {
      this.verdict.value = verdict;
      this.cycleLengths.value = cycleLengths;
      this.suggestions.value = suggestions;
      this.isRecording.value = false;
      if (destination !== undefined) this.playhead.seek(destination);
    });
    this.#repaint();
  }

  #updatePanels(): void {
    clearTimeout(this.#panelsTimer);
    this.#panelsTimer = undefined;
    this.panels.value = this.frame.peek()?.panels;
  }

  #stopPainting(): void {
    this.#isPainting = false;
    this.playhead.proceed({ mayHurry: false });
  }

  /** At most one picture is on its way. Requests made meanwhile collapse into the latest. */
  #repaint(): void {
    const [thread, shot] = [this.#thread, this.#shot];
    this.#isStale = true;
    if (this.#isPainting || !thread || !shot || shot.view.framing.width === 0) return;
    [this.#isPainting, this.#isStale] = [true, false];
    this.playhead.hold();
    thread.api.frame(shot.position, shot.view, shot.density).then(
      (frame) => {
        this.#isPainting = false;
        this.playhead.proceed({ mayHurry: true });
        if (this.#isStale) this.#repaint();
        const previous = this.frame.peek();
        batch(() => {
          this.frame.value = frame;
          if (!this.playhead.isRushing) this.#updatePanels();
          else this.#panelsTimer ??= setTimeout(() => this.#updatePanels(), RUSHED_TEXT_MILLISECONDS);
        });
        previous?.bitmap.close();
      },
      (error: unknown) => {
        this.#stopPainting();
        // If even the bare graph cannot be drawn, trying again would never end.
        if (this.refusal.peek() === undefined) this.#giveUp(error);
      },
    );
  }
}
