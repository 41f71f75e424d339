// A student's own questions. They follow from the assignment and the name alone, so the teacher's page finds the same.

import type { Remote } from "comlink";
import { recordWhole } from "../../state/background.ts";
import { withEdgesInOrder } from "../../state/document.ts";
import type { Api } from "../../state/engine/api.ts";
import type { PlacedQuestion } from "../../state/engine/questions.ts";
import type { Stored } from "../../state/stored/format.ts";
import { describeCue } from "../../state/stored/place.ts";
import { algorithmOf } from "../../state/workspace.ts";
import type { Answers, Given } from "./answers.ts";
import { ALL_TOPICS, type Assignment } from "./assignment.ts";
import { hashOf, shuffled } from "./chance.ts";

export interface Task {
  /** Which of the assignment's runs it is about. */
  part: number;
  /** The student's variant of that. */
  run: Stored;
  question: PlacedQuestion;
}

export interface Mark extends Task {
  /** Absent if it was not answered. */
  isRight: boolean | undefined;
}

/** Capitals and spacing make no other student. */
export const plainName = (name: string): string =>
  name.normalize("NFKC").toLowerCase().trim().replace(/\s+/g, " ");

/** An algorithm that tosses no coins meets the edges in another order instead, unless an option lists them. */
function variantOf(run: Stored, seed: number): Stored {
  const { document, algorithm } = run;
  const options = run.options[algorithm] ?? {};
  if (algorithmOf(algorithm)?.options.some(({ name }) => name === "seed"))
    return { ...run, options: { [algorithm]: { ...options, seed } } };
  if (Object.values(options).some(Array.isArray)) return run;
  return { ...run, document: withEdgesInOrder(document, shuffled([...document.graph.sources.keys()], seed)) };
}

async function paperFor(api: Remote<Api>, assignment: Assignment, name: string): Promise<Task[]> {
  const seed = hashOf(`${assignment.code} ${plainName(name)}`);
  const skipped = ALL_TOPICS.filter((topic) => !assignment.topics.includes(topic));
  const piles: Task[][] = [];
  for (const [part, original] of assignment.runs.entries()) {
    const run = variantOf(original, seed);
    await recordWhole(api, run);
    const tasks = (await api.questions(skipped)).map((question) => ({ part, run, question }));
    for (const topic of assignment.topics) {
      const pile = tasks.filter(({ question }) => question.topic === topic);
      piles.push(shuffled(pile, seed + piles.length));
    }
  }
  // One from each pile in turn, so that everybody gets a like share of each kind.
  return piles
    .flatMap((pile) => pile.map((task, depth) => ({ task, depth })))
    .sort((a, b) => a.depth - b.depth)
    .slice(0, assignment.asked)
    .map(({ task }) => task)
    .sort((a, b) => a.part - b.part || a.question.position - b.question.position);
}

const isAnswerTo = ({ part, question }: Task, { run, at }: Given): boolean =>
  run === part && describeCue(at) === describeCue(question.at);

/** The student's questions, each with the engine's verdict on the first answer to it. */
export async function marksFor(api: Remote<Api>, { assignment, name, given }: Answers): Promise<Mark[]> {
  const marks: Mark[] = [];
  let recorded: Stored | undefined;
  for (const task of await paperFor(api, assignment, name)) {
    const answer = given.find((each) => isAnswerTo(task, each))?.answer;
    if (answer && recorded !== task.run) {
      recorded = task.run;
      await recordWhole(api, recorded);
    }
    const isRight = answer && (await api.judge(task.question.position, answer))?.isRight === true;
    marks.push({ ...task, isRight });
  }
  return marks;
}

export function tally(marks: Mark[]): { right: number; answered: number } {
  const answered = marks.filter(({ isRight }) => isRight !== undefined);
  return { right: answered.filter(({ isRight }) => isRight).length, answered: answered.length };
}
