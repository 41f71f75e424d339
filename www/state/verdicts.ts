// The two questions to ask of a finished design: is it any good, and does it really hold?

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { playhead, selected, session } from "./app.ts";
import { inBackground } from "./background.ts";
import { explain } from "./engine/thread.ts";

export interface FailureTest {
  failed: number[];
  network: "tree" | "result";
}

export const isDesignAtEnd = computed(
  () => playhead.isAtEnd.value && session.verdict.value?.isDesign === true,
);

/** Present while the user is trying to break the result. */
export const failureTest = signal<FailureTest | undefined>(undefined);
/** What the failures do to the tree and to the result. */
export const damage = signal<string[]>([]);
export const comparison = signal<string | undefined>(undefined);

export function toggleFailureTest(): void {
  batch(() => {
    selected.value = undefined;
    failureTest.value =
      failureTest.value || !isDesignAtEnd.value ? undefined : { failed: [], network: "result" };
  });
}

/** Fails a working edge, or mends a failed one. */
export function toggleFailure(edge: number): void {
  if (!failureTest.value) return;
  const others = failureTest.value.failed.filter((each) => each !== edge);
  failureTest.value = {
    ...failureTest.value,
    failed: others.length < failureTest.value.failed.length ? others : [...others, edge],
  };
}

export async function compareWithBest(): Promise<void> {
  const [job, verdict] = [session.job, session.verdict.value];
  if (!job) return;
  const answer = await inBackground("Searching for the best design", (api, progress) =>
    api.compareWithBest(job.graph, job.algorithm, session.options, progress),
  ).catch(explain);
  if (session.verdict.value === verdict) comparison.value = answer;
}

export function connectVerdicts(): void {
  effect(() => {
    if (!isDesignAtEnd.value) failureTest.value = undefined;
    if (!session.verdict.value) comparison.value = undefined;
  });
  effect(() => {
    const current = failureTest.value;
    untracked(async () => {
      // Replaying the last step's clock sets the traffic moving.
      if (current) playhead.visit(playhead.length.value);
      damage.value = await session.fail(current?.failed, current?.network === "tree");
    });
  });
}
