// The two questions to ask of a finished design or cover: is it any good, and does it really hold?

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Damage, FailureTest, Rival } from "#engine";
import { playhead, selected, session, showsBaseline as showsFundamentalLoads } from "./app.ts";
import { inBackground } from "./background.ts";
import { explain } from "./engine/thread.ts";
import { prefersStillness } from "./playhead.ts";

export const canBeTested = computed(() => {
  const verdict = session.verdict.value;
  return playhead.isAtEnd.value && verdict !== undefined && (verdict.isDesign || verdict.isCover);
});

/** Present while the user is trying to break the result. */
export const failureTest = signal<FailureTest | undefined>(undefined);
/** What the test does to the baseline and to the result. */
export const damage = signal<Damage | undefined>(undefined);
/** Whether the rounds of a cover's messages follow one another by themselves. */
const areRoundsPlaying = signal(false);
const MILLISECONDS_A_ROUND = 1100;
/** The best answers that the result is set against, or why there are none. */
export const comparison = signal<Rival[] | string | undefined>(undefined);
export const shownRival = signal<Rival | undefined>(undefined);

export function toggleFailureTest(): void {
  batch(() => {
    [selected.value, shownRival.value] = [undefined, undefined];
    failureTest.value =
      failureTest.value || !canBeTested.value ? undefined : { failed: [], showsBaseline: false };
  });
}

/** Fails a working edge, or mends a failed one. */
export function toggleFailure(edge: number): void {
  if (!failureTest.value) return;
  const others = failureTest.value.failed.filter((each) => each !== edge);
  failureTest.value = {
    showsBaseline: failureTest.value.showsBaseline,
    failed: others.length < failureTest.value.failed.length ? others : [...others, edge],
  };
}

/** Shows a round of all the edges' messages, and goes on from there unless it is to `hold`. */
export function showRound(round: number, hold: boolean): void {
  batch(() => {
    areRoundsPlaying.value = !hold && !prefersStillness.matches;
    failureTest.value = { showsBaseline: failureTest.value?.showsBaseline ?? false, failed: [], round };
  });
}

export function showBaseline(showsBaseline: boolean): void {
  if (!failureTest.value) return;
  batch(() => {
    const isSending = failureTest.value?.round !== undefined;
    failureTest.value = { failed: [], ...failureTest.value, showsBaseline };
    showsFundamentalLoads.value = showsBaseline && session.verdict.value?.isCover === true;
    if (isSending) showRound(1, false);
  });
}

export async function compareWithBest(): Promise<void> {
  const [job, verdict] = [session.job, session.verdict.value];
  const id = job?.algorithm;
  if (!id) return;
  const answer = await inBackground("Searching for the best design", (api, progress) =>
    api.compareWithBest(job.graph, id, session.options, progress),
  ).catch(explain);
  if (session.verdict.value !== verdict) return;
  comparison.value = answer;
  if (Array.isArray(answer) && canBeTested.value) showRival(answer[0]);
}

export function showRival(rival: Rival | undefined): void {
  batch(() => {
    failureTest.value = undefined;
    shownRival.value = rival;
  });
}

export function connectVerdicts(): void {
  effect(() => {
    if (!canBeTested.value) untracked(() => showRival(undefined));
    if (!session.verdict.value) comparison.value = undefined;
  });
  effect(() => {
    const current = failureTest.value;
    untracked(async () => {
      // Replaying the last step's clock sets the traffic moving.
      if (current) playhead.replay();
      damage.value = await session.redraw((api) => api.fail(current));
    });
  });
  effect(() => {
    const edges = shownRival.value?.edges;
    untracked(() => void session.redraw((api) => api.showRival(edges)));
  });
  effect(() => {
    const round = failureTest.value?.round;
    if (!areRoundsPlaying.value || round === undefined || round >= (damage.value?.rounds ?? 0)) return;
    const timer = setTimeout(() => showRound(round + 1, false), MILLISECONDS_A_ROUND);
    return () => clearTimeout(timer);
  });
}
