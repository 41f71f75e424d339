// Predict mode: the run goes no further than its next question.

import { batch, effect, signal, untracked } from "@preact/signals";
import type { Question, Topic } from "#engine";
import { playhead, session, stopDrawing } from "../../state/app.ts";
import { WHOLE_RUN } from "../../state/engine/questions.ts";
import { enterMode, keepers, mode } from "../../state/mode.ts";
import { judgement, pose, question } from "../../state/quiz.ts";

/** However many steps lie between two questions, they pass in this time. */
const MOST_SECONDS = 9;

interface Standing {
  right: number;
  answered: number;
  /** The kinds of question that the student wants no more of. */
  skipped: Topic[];
}

const FRESH: Standing = { right: 0, answered: 0, skipped: [] };

export const score = signal(FRESH);
/** Known once the run is recorded. */
export const hasQuestions = signal<boolean | undefined>(undefined);

async function findQuestion(from: number): Promise<Question | undefined> {
  return session.ask<Question | undefined>((api) => api.question(from, WHOLE_RUN, score.peek().skipped));
}

function headFor(next: Question | undefined): void {
  batch(() => {
    pose(next);
    playhead.playTo(next?.position ?? playhead.length.value, MOST_SECONDS);
  });
}

/** Goes on to the question after this one, answered or not, or else hurries to this one. */
export async function goOn(): Promise<void> {
  const current = question.value;
  if (!current || playhead.position.value < current.position) {
    playhead.seek(current?.position ?? playhead.length.value);
    return;
  }
  const next = await findQuestion(current.position + 1);
  if (question.value === current) headFor(next);
}

export function skipTopic(): void {
  if (question.value)
    score.value = { ...score.value, skipped: [...score.value.skipped, question.value.topic] };
  void goOn();
}

export async function startOver(from = 0, standing = FRESH): Promise<void> {
  batch(() => {
    pose(undefined);
    score.value = standing;
    hasQuestions.value = undefined;
    playhead.confine({ to: from });
  });
  if (session.isRecording.value) return;
  const next = await findQuestion(from);
  if (mode.value !== "predict") return;
  const hasBegun = standing.answered > 0;
  if (!next && from > 0 && !hasBegun) return startOver();
  hasQuestions.value = next !== undefined || hasBegun;
  if (hasQuestions.value) headFor(next);
}

/** With an `earlier` standing, it goes on from there. */
export function startPredicting(earlier?: Standing): void {
  let standing = earlier;
  stopDrawing();
  const effects: (() => void)[] = [];
  enterMode("predict", () => {
    for (const dispose of effects) dispose();
    pose(undefined);
    playhead.release();
  });
  [score.value, hasQuestions.value] = [earlier ?? FRESH, undefined];
  effects.push(
    effect(() => {
      // The step at which it was left is only reached once the run is there.
      if (standing && session.isRecording.value) return;
      const from = session.isRecording.value ? 0 : playhead.position.peek();
      untracked(() => void startOver(from, standing));
      standing = undefined;
    }),
    effect(() => {
      const { right, answered, skipped } = score.peek();
      if (judgement.value)
        score.value = { right: right + Number(judgement.value.isRight), answered: answered + 1, skipped };
    }),
  );
}

keepers.set("predict", {
  note: () => score.value,
  resume: (state) => startPredicting(state as Standing | undefined),
});
