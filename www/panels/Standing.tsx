import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Standing as Figures } from "#engine";
import { playhead, session } from "../state/app.ts";
import { openExample } from "../state/opening.ts";
import { algorithm } from "../state/workspace.ts";
import { formatNumber } from "../widgets/format.ts";

function verdictOf({ winner, isAsymptotic, winningExample }: Figures): string | undefined {
  if (winner === "own") return undefined;
  const outcome = winner === "baseline" ? "The baseline wins on this graph." : "They tie on this graph.";
  return isAsymptotic && winningExample === undefined
    ? `${outcome} The claim is about large graphs, which Learn › Experiment can try.`
    : outcome;
}

/** At the end, the result beside its baseline. */
export function Standing(): JSX.Element | null {
  const answer = useSignal<{ of: object; figures: Figures | undefined } | undefined>(undefined);
  const verdict = playhead.isAtEnd.value ? session.verdict.value : undefined;
  useEffect(() => {
    if (!verdict || answer.value?.of === verdict) return;
    void session
      .ask<Figures | undefined>((api) => api.standing(session.options))
      .then((figures) => {
        answer.value = { of: verdict, figures };
      });
  }, [verdict]);
  const figures = verdict && answer.value?.of === verdict ? answer.value.figures : undefined;
  if (!figures) return null;
  const example = algorithm.value?.examples[figures.winningExample ?? -1];
  const rows = [
    ["This algorithm", figures.own, "var(--accent-wash)"],
    [algorithm.value?.profile.baseline, figures.baseline, "var(--glow-wash)"],
  ] as const;
  return (
    <section class="standing" aria-label="Against the baseline">
      <h2>
        {figures.figure} <small>less is better</small>
      </h2>
      {rows.map(([name, value, colour]) => (
        <div
          key={name}
          style={{
            "--bar": colour,
            "--share": `${(100 * value) / Math.max(figures.own, figures.baseline, 1e-9)}%`,
          }}
        >
          <span>{name}</span>
          <strong>{formatNumber(value)}</strong>
        </div>
      ))}
      <small>{verdictOf(figures)}</small>
      {example && (
        <button type="button" class="outlined" onClick={() => openExample(example)}>
          See it win: {example.title}
        </button>
      )}
    </section>
  );
}
