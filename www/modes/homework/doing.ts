// A student works through an assignment on the page's own session.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { dialog, playhead, session, stopDrawing } from "../../state/app.ts";
import { inBackground } from "../../state/background.ts";
import { explain } from "../../state/engine/thread.ts";
import { download } from "../../state/exporting.ts";
import { enterMode, isEmbedded, keepers, mode, modeAddress } from "../../state/mode.ts";
import { notify } from "../../state/notices.ts";
import { judgement, pose } from "../../state/quiz.ts";
import { restoreOwnRun, showTemporarily } from "../../state/temporary-run.ts";
import { type Answers, decodeAnswers, encodeAnswers, type Given } from "./answers.ts";
import { type Assignment, decodeAssignment } from "./assignment.ts";
import { type Mark, marksFor, plainName } from "./paper.ts";

export const assignment = signal<Assignment | undefined>(undefined);
/** Present once the student has given a name. */
export const work = signal<Answers | undefined>(undefined);
export const marks = signal<Mark[]>([]);
/** Which question is on show. Past the last, the work is done. */
export const turn = signal(0);
export const task = computed(() => marks.value[turn.value]?.question);
/** Why there are no questions for the name. */
export const obstacle = signal<string | undefined>(undefined);

const keyOf = ({ code }: Assignment, name: string): string =>
  `cyclescope-homework/${code}/${plainName(name)}`;

function givenEarlier(key: string): Given[] {
  try {
    return isEmbedded ? [] : decodeAnswers(localStorage.getItem(key) ?? "").given;
  } catch {
    return [];
  }
}

function keep(answers: Answers): void {
  work.value = answers;
  try {
    if (!isEmbedded) localStorage.setItem(keyOf(answers.assignment, answers.name), encodeAnswers(answers));
  } catch {
    notify("The browser cannot keep your answers. Save them before you leave.", "error");
  }
}

function showFirstUnanswered(): void {
  const next = marks.value.find(({ isRight }) => isRight === undefined);
  batch(() => {
    turn.value = next ? marks.value.indexOf(next) : marks.value.length;
    if (next) showTemporarily(next.run);
  });
}

/** Goes on where that name left off in this browser. */
export async function begin(typed: string): Promise<void> {
  const [set, name] = [assignment.value, typed.trim()];
  obstacle.value = name ? undefined : "Type your name first.";
  if (!set || !name) return;
  const answers = { assignment: set, name, given: givenEarlier(keyOf(set, name)) };
  const found = await inBackground("Finding your questions", (api) => marksFor(api, answers)).catch(explain);
  if (found === undefined || assignment.value !== set) return;
  if (typeof found === "string" || found.length === 0) {
    obstacle.value =
      typeof found === "string" ? found : "This assignment has no question for that name. Tell your teacher.";
    return;
  }
  batch(() => {
    [work.value, marks.value] = [answers, found];
    showFirstUnanswered();
  });
}

/** On to the next question once this one is answered, or else back to this one. */
export function proceed(): void {
  if (judgement.value) showFirstUnanswered();
  else if (task.value) playhead.seek(task.value.position);
}

export function changeName(): void {
  batch(() => {
    [work.value, marks.value, obstacle.value] = [undefined, [], undefined];
  });
}

export function saveAnswers(): void {
  const answers = work.value;
  if (answers) void download("-answers.cyclescope", async () => encodeAnswers(answers), answers.name);
}

/** Otherwise this tab's next answer would overwrite those given in another. */
function followOtherTab({ key }: StorageEvent): void {
  const answers = work.value;
  if (answers && !isEmbedded && key === keyOf(answers.assignment, answers.name)) void begin(answers.name);
}

function connect(): (() => void)[] {
  addEventListener("storage", followOtherTab);
  return [
    () => removeEventListener("storage", followOtherTab),
    effect(() => {
      const question = session.verdict.value && task.value;
      untracked(() => {
        pose(question);
        playhead.confine({ to: question?.position ?? 0 });
        playhead.seek(question?.position ?? 0);
      });
    }),
    effect(() => {
      const [verdict, answers, mark] = [judgement.value, work.peek(), marks.peek()[turn.peek()]];
      if (!verdict || !answers || !mark || mark.isRight !== undefined) return;
      marks.value = marks.peek().with(turn.peek(), { ...mark, isRight: verdict.isRight });
      const given = { run: mark.part, at: mark.question.at, answer: verdict.given };
      keep({ ...answers, given: [...answers.given, given] });
    }),
  ];
}

/** `link` is the ending of the address, if the assignment came from one. */
export function startHomework(set: Assignment, link = ""): void {
  stopDrawing();
  dialog.value = undefined;
  let disposals: (() => void)[] = [];
  const leave = (): void => {
    for (const dispose of disposals) dispose();
    assignment.value = undefined;
    changeName();
    pose(undefined);
    playhead.release();
    restoreOwnRun();
  };
  enterMode("homework", leave, link);
  assignment.value = set;
  // At once, so that the user's own step is noted before the playhead is confined.
  if (set.runs[0]) showTemporarily(set.runs[0]);
  disposals = connect();
}

keepers.set("homework", {
  note: () => ({ name: work.value?.name, text: modeAddress.value ? undefined : assignment.value?.text }),
  resume: (state) => {
    const { name, text } = (state ?? {}) as { name?: string; text?: string };
    if (text) startHomework(decodeAssignment(text));
    if (name && mode.value === "homework") void begin(name);
  },
});
