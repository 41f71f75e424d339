// The experiment on show, and the worker that runs it. It outlives the mode, which may be left and re-entered.

import { batch, signal } from "@preact/signals";
import type { MeasuredRun } from "#engine";
import type { GraphDocument } from "../../state/document.ts";
import { EngineThread, explain, isCrash } from "../../state/engine/thread.ts";
import { notify } from "../../state/notices.ts";
import { graphDocument } from "../../state/workspace.ts";
import { type Question, TABLE_1 } from "./presets.ts";
import { OPEN_GRAPH, type Result, type Sweep, type Task, tasksOf, valuesOf } from "./sweep.ts";

export interface Experiment extends Question {
  /** The workbench's graph as it was at the start, if the sweep is on that. */
  document: GraphDocument | undefined;
  values: number[];
  tasks: Task[];
}

export const latestQuestion = signal<Question>(TABLE_1);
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

function measure({ api }: EngineThread, { sweep, document }: Experiment, task: Task): Promise<MeasuredRun> {
  if (document) return api.measureGraph(document.graph, task.algorithm, task.options);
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
  latestQuestion.value = question;
  const [thread, { sweep }] = [freshWorker(), question];
  const document = sweep.family === OPEN_GRAPH ? graphDocument.value : undefined;
  const values = await thread.unlessStopped(realValues(thread, sweep)).catch((error: unknown) => {
    cancel();
    notify(explain(error), "error");
  });
  if (!values) return;
  const next = { ...question, document, values, tasks: tasksOf(sweep, values) };
  batch(() => {
    experiment.value = next;
    results.value = [];
  });
  await runRest(thread, next);
}

export async function resume(): Promise<void> {
  if (experiment.value) await runRest(freshWorker(), experiment.value);
}
