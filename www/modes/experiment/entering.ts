// The way into experiments, also after a reload.

import { enterMode, keepers } from "../../state/mode.ts";
import { draft, type SweepDraft } from "./draft.ts";
import { latestQuestion } from "./experiment.ts";
import type { Question } from "./presets.ts";

export function startExperimenting(): void {
  enterMode("experiment");
}

keepers.set("experiment", {
  note: () => ({ question: latestQuestion.value, form: draft.value }),
  resume: (state) => {
    const noted = state as { question: Question; form: SweepDraft } | undefined;
    if (noted) [latestQuestion.value, draft.value] = [noted.question, noted.form];
    startExperimenting();
  },
});
