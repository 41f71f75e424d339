// The experiment on show, and the worker that runs it. It outlives the mode, which may be left and re-entered.

import { batch, signal } from "@preact/signals";
import type { ExperimentMenu, Trial } from "#engine";
import { EngineThread, explain, isCrash } from "../../engine/thread.ts";
import type { GraphDocument } from "../../state/document.ts";
import { notify } from "../../state/notices.ts";
import { graphDocument } from "../../state/workspace.ts";
import type { Question } from "./presets.ts";
import { OPEN_GRAPH, type Result, type Sweep, type Task, tasksOf, valuesOf } from "./sweep.ts";

export interface Experiment extends Question {
  /** The workbench's graph as it was at the start, if the sweep is on that. */
  document: GraphDocument | undefined;
  values: number[];
  tasks: Task[];
}

export const menu = signal<ExperimentMenu | undefined>(undefined);
export const experiment = signal<Experiment | undefined>(undefined);
/** One for each task that is done, in their order. */
export const results = signal<Result[]>([]);
export const worker = signal<EngineThread | undefined>(undefined);

export function cancel(): void {
  worker.value?.stop();
  worker.value = undefined;
}

function freshWorker(): EngineThread {
  worker.value?.stop();
  worker.value = new EngineThread();
  return worker.value;
}

/** Some families have only certain sizes, and two points may then fall together. */
async function realValues({ api }: EngineThread, sweep: Sweep): Promise<number[]> {
  if (sweep.axis !== "vertices") return valuesOf(sweep);
  const sizes = valuesOf(sweep).map((size) => api.nearestSize(sweep.family, size, sweep.degree));
  return [...new Set(await Promise.all(sizes))];
}

function measure({ api }: EngineThread, { sweep, document }: Experiment, task: Task): Promise<Trial> {
  if (document) return api.measureSheet(document.sheet, task.algorithm, task.options);
  const { family, weights, axis } = sweep;
  const vertices = axis === "vertices" ? task.x : sweep.vertices;
  const degree = axis === "degree" ? task.x : sweep.degree;
  return api.measureGenerated(family, vertices, degree, weights, task.seed, task.algorithm, task.options);
}

async function runRest(first: EngineThread, current: Experiment): Promise<void> {
  let thread = first;
  for (const task of current.tasks.slice(results.value.length)) {
    try {
      const trial = await thread.unlessStopped(measure(thread, current, task));
      if (!trial) return;
      results.value = [...results.value, { ...task, trial, refusal: trial.refusal }];
    } catch (error) {
      results.value = [...results.value, { ...task, trial: undefined, refusal: explain(error) }];
      if (isCrash(error)) thread = freshWorker();
    }
  }
  cancel();
}

export async function start(question: Question): Promise<void> {
  const [thread, { sweep }] = [freshWorker(), question];
  const document = sweep.family === OPEN_GRAPH ? graphDocument.value : undefined;
  const answers = await thread
    .unlessStopped(Promise.all([thread.api.experimentMenu(), realValues(thread, sweep)]))
    .catch((error: unknown) => {
      cancel();
      notify(explain(error), "error");
    });
  if (!answers) return;
  const [offered, values] = answers;
  const next = { ...question, document, values, tasks: tasksOf(sweep, values) };
  batch(() => {
    menu.value ??= offered;
    experiment.value = next;
    results.value = [];
  });
  await runRest(thread, next);
}

export async function resume(): Promise<void> {
  if (experiment.value) await runRest(freshWorker(), experiment.value);
}
