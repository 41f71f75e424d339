// Two runs on the workspace's graph. They share the page's one camera, which is what links their pictures.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Options, Target } from "#engine";
import { hovered, selected, stopDrawing, view, viewport } from "../../state/app.ts";
import { enterMode, keepers } from "../../state/mode.ts";
import { notify } from "../../state/notices.ts";
import type { Playhead } from "../../state/playhead.ts";
import { Session } from "../../state/session.ts";
import { isCue, isRecord } from "../../state/stored/format.ts";
import { cueOf } from "../../state/stored/place.ts";
import * as workspace from "../../state/workspace.ts";

/** Vertices and edges are the same in both runs. Anything else belongs to one of them. */
const isShared = (target: Target | undefined): boolean =>
  target?.kind === "vertex" || target?.kind === "edge";

export class Side {
  readonly session = new Session();
  readonly algorithmId = signal("");
  readonly options = signal<Options>({});
  readonly algorithm = computed(() => workspace.algorithmOf(this.algorithmId.value));

  constructor(readonly name: string) {}

  choose(algorithm: string, options: Options): void {
    batch(() => {
      this.algorithmId.value = algorithm;
      this.options.value = options;
    });
  }

  /** Keeps its run and its picture up to date, until the returned function is called. */
  connect(): () => void {
    const { session } = this;
    const effects = [
      effect(() => {
        const job = workspace.jobFor(this.algorithmId.value, this.options.value);
        untracked(() => {
          session.take(job);
          session.seekWhenRecorded(Number.MAX_SAFE_INTEGER);
        });
      }),
      effect(() =>
        session.show({
          position: session.playhead.position.value,
          density: viewport.size.value.density,
          view: {
            ...view.value,
            progress: session.playhead.progress.value,
            isRushing: session.playhead.isRushing,
            showsWeights: workspace.hasWeights.value && this.algorithm.value?.weighted === true,
            showsArrows: this.algorithm.value?.profile.readsDirections === true,
            showsBaseline: false,
            hovered: isShared(hovered.value) ? hovered.value : undefined,
            selected: isShared(selected.value) ? selected.value : undefined,
          },
        }),
      ),
    ];
    return () => {
      for (const dispose of effects) dispose();
      session.close();
    };
  }
}

export const sides = [new Side("A"), new Side("B")] as const;
export const playheads: Playhead[] = sides.map(({ session }) => session.playhead);
export const isPlaying = computed(() => playheads.some((playhead) => playhead.isPlaying.value));

export function both(move: (playhead: Playhead) => void): void {
  batch(() => playheads.forEach(move));
}

const isOver = (): boolean => playheads.every((playhead) => playhead.isAtEnd.value);

/** Comparing opens on the results, from where forwards can only mean from the start. */
export function stepBoth(): void {
  both(isOver() ? (playhead) => playhead.seek(0) : (playhead) => playhead.forward());
}

/** A run that has ended waits for the other, unless both have. */
export function toggleBoth(): void {
  const [wasPlaying, wasOver] = [isPlaying.value, isOver()];
  both((playhead) => {
    if (wasPlaying ? playhead.isPlaying.value : wasOver || !playhead.isAtEnd.value) playhead.toggle();
  });
}

/** Another seed if there is one to change, or else a neighbour in the menu. */
function rival(): [algorithm: string, options: Options] {
  const [current, options] = [workspace.algorithm.value, workspace.options.value];
  const seed = current?.options.find(({ name }) => name === "seed");
  if (current && seed && "default" in seed)
    return [current.id, { ...options, seed: Number(options.seed ?? seed.default) + 1 }];
  const kin = workspace.algorithms.value.filter(
    ({ id, family }) => family === current?.family && id !== current.id,
  );
  return kin[0] ? [kin[0].id, {}] : [workspace.algorithmId.value, options];
}

export function startComparing(): void {
  stopDrawing();
  sides[0].choose(workspace.algorithmId.value, workspace.options.value);
  sides[1].choose(...rival());
  const disconnects: (() => void)[] = [];
  enterMode("compare", () => {
    for (const disconnect of disconnects) disconnect();
  });
  disconnects.push(...sides.map((side) => side.connect()));
}

function resumeSide(side: Side, noted: unknown): void {
  const { algorithm, options, at } = isRecord(noted) ? noted : {};
  if (typeof algorithm !== "string" || !workspace.algorithmOf(algorithm) || !isRecord(options)) {
    notify(`Run ${side.name} is damaged or from a later release, so another stands in its place.`, "error");
    return;
  }
  // The engine checks option values, and names the one that is wrong.
  side.choose(algorithm, options as Options);
  side.session.seekWhenRecorded(isCue(at) ? at : 0);
}

keepers.set("compare", {
  isShared: true,
  note: () =>
    sides.map(({ algorithmId, options, session }) => ({
      algorithm: algorithmId.value,
      options: options.value,
      at: cueOf(session.frame.value?.panels.step),
    })),
  resume: (state) => {
    startComparing();
    if (Array.isArray(state)) for (const [index, side] of sides.entries()) resumeSide(side, state[index]);
  },
});
