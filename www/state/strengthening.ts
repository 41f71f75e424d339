// The user's network by itself: where it is weak, what failures do to it, and which links to add.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Failures, PlacedGraph, PlacedPlan, SurveyReport, Target } from "#engine";
import {
  hovered,
  session as pageSession,
  selected,
  shownSession,
  stopDrawing,
  view,
  viewport,
} from "./app.ts";
import { backgroundWork, inBackground } from "./background.ts";
import { type Link, newDocument, removeEdges, wishFor } from "./document.ts";
import { explain } from "./engine/thread.ts";
import { enterMode, keepers, leaveMode, mode } from "./mode.ts";
import { open } from "./opening.ts";
import { Session } from "./session.ts";
import { commit, edit, graph, graphDocument, jobFor } from "./workspace.ts";

const NO_FAILURES: Failures = { edges: [], sites: [] };
const NO_OPTIONS = {};
const SEARCHING = "Searching for the cheapest links";
export const AS_IT_IS = -1;

export const session = new Session();
/** The index of the proposal on show. */
export const shown = signal(AS_IT_IS);
/** The answer to the wishes, or why there is none. It stays while the next is sought. */
export const plan = signal<PlacedPlan | string | undefined>(undefined);
export const isSearching = signal(false);
export const failures = signal(NO_FAILURES);
export const survey = signal<SurveyReport | undefined>(undefined);

export const wishes = computed(() => graphDocument.value.wishes);
export const proposals = computed(() => (typeof plan.value === "object" ? plan.value.proposals : []));

const built = computed<PlacedGraph>(() => {
  const { statuses } = graph.value;
  return statuses
    ? removeEdges(graphDocument.peek(), (edge) => statuses[edge] !== "built").graph
    : graph.value;
});
/** The built links come first in each, so a failure among those means the same in all. */
export const network = computed(() => proposals.value[shown.value]?.[1] ?? built.value);

export function toggleFailure(target: Target | undefined): void {
  if (target?.kind !== "edge" && target?.kind !== "vertex") return;
  const kind = target.kind === "edge" ? "edges" : "sites";
  const others = failures.value[kind].filter((each) => each !== target.index);
  const isNew = others.length === failures.value[kind].length;
  failures.value = { ...failures.value, [kind]: isNew ? [...others, target.index] : others };
}

export function mendAll(): void {
  failures.value = NO_FAILURES;
}

export function askFor(k: number): void {
  batch(() => {
    const { fixed = [], forbidden = [] } = wishes.value ?? {};
    if (wishes.value?.k !== k) commit({ ...graphDocument.value, wishes: { k, fixed, forbidden } });
    shown.value = Math.max(0, shown.value);
  });
}

export function wish(link: Link, kind?: "fixed" | "forbidden"): void {
  edit((document) => wishFor(document, link, kind));
}

let searches = 0;

export async function search(): Promise<void> {
  const [asked, own, number] = [wishes.value, graph.value, ++searches];
  isSearching.value = asked !== undefined;
  const answer =
    asked &&
    (await inBackground(SEARCHING, (api, progress) => api.strengthen(own, asked, progress)).catch(explain));
  if (number !== searches) return;
  batch(() => {
    plan.value = answer ?? (asked && "The search was cancelled.");
    isSearching.value = false;
  });
}

/** Leaves for the workbench, with the run that finds the proposal on show. */
export function watchSteps(): void {
  const [answer, algorithm] = [plan.value, proposals.value[shown.value]?.[0].algorithm];
  if (typeof answer !== "object" || !algorithm) return;
  const document = newDocument(`${graphDocument.value.name}, with candidates`, {
    ...answer.choice,
    notes: answer.notes,
  });
  const options = { [algorithm]: { k: wishes.value?.k } };
  batch(() => {
    leaveMode();
    open({ document, algorithm, options });
  });
}

function connect(): (() => void)[] {
  return [
    effect(() => {
      void [wishes.value, graph.value];
      untracked(search);
    }),
    effect(() => {
      const job = { ...jobFor("", NO_OPTIONS), algorithm: undefined, graph: network.value };
      untracked(() => {
        session.take(job);
        const edges = failures.value.edges.filter((edge) => edge < built.value.sources.length);
        [failures.value, hovered.value, selected.value] = [
          { ...failures.value, edges },
          undefined,
          undefined,
        ];
      });
    }),
    effect(() => {
      const failed = failures.value;
      untracked(async () => {
        // Replaying the clock sets the traffic moving.
        session.playhead.replay();
        survey.value = await session.redraw((api) => api.survey(failed));
      });
    }),
    effect(() =>
      session.show({
        position: 0,
        density: viewport.size.value.density,
        view: {
          ...view.value,
          progress: session.playhead.progress.value,
          showsWeights: false,
          showsArrows: false,
        },
      }),
    ),
  ];
}

/** With `k`, it asks at once for links that make the network so connected. */
export function startStrengthening(k?: number): void {
  if (mode.value !== "strengthen") {
    stopDrawing();
    let disposals: (() => void)[] = [];
    enterMode("strengthen", () => {
      for (const dispose of disposals) dispose();
      searches++;
      if (backgroundWork.value?.label === SEARCHING) backgroundWork.value.cancel();
      session.close();
      [shownSession.value, plan.value, survey.value] = [pageSession, undefined, undefined];
      [hovered.value, selected.value] = [undefined, undefined];
    });
    [shownSession.value, shown.value, failures.value] = [session, AS_IT_IS, NO_FAILURES];
    if (k) askFor(k);
    disposals = connect();
  } else if (k) askFor(k);
}

keepers.set("strengthen", {
  isShared: true,
  note: () => shown.value,
  resume: (state) => {
    startStrengthening();
    shown.value = state === 0 || state === 1 ? state : AS_IT_IS;
  },
});
