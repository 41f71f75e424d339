// One question about the next step, as predict mode and lessons both ask it.

import { batch, computed, effect, signal } from "@preact/signals";
import type { Answer, Judgement, Question, Target } from "#engine";
import { asked, playhead, selected, session } from "./app.ts";

export const question = signal<Question | undefined>(undefined);
export const judgement = signal<(Judgement & { given: Answer }) | undefined>(undefined);

/** The question, while the run stands at it and it has no answer. */
export const openQuestion = computed(() =>
  !judgement.value && playhead.position.value === question.value?.position ? question.value : undefined,
);

effect(() => {
  asked.value = openQuestion.value?.subject;
});

export function pose(next: Question | undefined): void {
  batch(() => {
    question.value = next;
    judgement.value = undefined;
    selected.value = undefined;
  });
}

/** What an answer is in the picture. */
export function targetOf({ kind, index }: Answer): Target | undefined {
  if (kind !== "edge") return undefined;
  return { kind: index < (session.job?.graph.sources.length ?? 0) ? "edge" : "virtual", index };
}

/** Takes the step that the question is about. */
export function reveal({ position }: Question): void {
  playhead.confine({ to: position + 1 });
  playhead.visit(position + 1);
}

export async function answer(given: Answer): Promise<void> {
  const open = openQuestion.value;
  const verdict =
    open && (await session.ask<Judgement | undefined>((api) => api.judge(open.position, given)));
  if (!verdict || open !== openQuestion.value) return;
  batch(() => {
    judgement.value = { ...verdict, given };
    selected.value = undefined;
    reveal(open);
  });
}

/** Whether `target` was taken as the answer. */
export function answerWith(target: Target | undefined): boolean {
  const wantsEdge = openQuestion.value?.offers[0]?.answer.kind === "edge";
  if (!wantsEdge || (target?.kind !== "edge" && target?.kind !== "virtual")) return false;
  void answer({ kind: "edge", index: target.index });
  return true;
}
