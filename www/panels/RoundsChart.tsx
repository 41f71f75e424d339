import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { panels, playhead } from "../state/app.ts";
import { isPresenting } from "../state/presenting.ts";
import { Formula } from "../widgets/Formula.tsx";
import { formatNumber } from "../widgets/format.ts";
import { keepInView } from "../widgets/scrolling.ts";

/** Where the rounds so far went, on one scale with gathering everything at the leader. */
export function RoundsChart(): JSX.Element | null {
  const chart = panels.value?.rounds;
  const parts = useRef<HTMLOListElement>(null);
  const spent = chart?.bars.filter(({ rounds }) => rounds > 0) ?? [];
  const isAtEnd = playhead.isAtEnd.value;
  useEffect(
    () => keepInView(parts.current),
    [isAtEnd, isPresenting.value, spent.length, spent.findIndex(({ isCurrent }) => isCurrent)],
  );
  if (!chart) return null;
  const { bars, total, gathering, verdict, references } = chart;
  // A slide has room for one purpose: the present one, or else the costliest.
  const ranked = spent.toSorted((a, b) => Number(b.isCurrent) - Number(a.isCurrent) || b.rounds - a.rounds);
  const shown = isPresenting.value ? ranked.slice(0, 1) : spent;
  const longest = Math.max(1, total, gathering ?? 0);
  const row = (name: string, value: number, kind: string, signalling = 0): JSX.Element => (
    <li key={name} data-kind={kind} aria-current={kind === "current" ? "step" : undefined}>
      <span>
        <Formula text={name} />
      </span>
      <b>{formatNumber(Math.round(value * 10) / 10)}</b>
      <i style={{ width: `${100 * Math.min(1, value / longest)}%` }}>
        <i style={{ width: `${(100 * signalling) / Math.max(1, value)}%` }} />
      </i>
    </li>
  );
  const signalling = bars.reduce((sum, bar) => sum + bar.signalling, 0);
  return (
    <section class="rounds">
      <h2>Rounds</h2>
      <ol>
        {row("this run", total, "total", signalling)}
        {gathering !== undefined && row("gathering", gathering, "baseline")}
      </ol>
      {/* The last step says this itself. */}
      {verdict && !isAtEnd && !isPresenting.value && <p>{verdict}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus */}
      <ol class={isAtEnd ? undefined : "parts"} ref={parts} tabIndex={0} aria-label="Rounds by purpose">
        {shown.map((bar) => row(bar.purpose, bar.rounds, bar.isCurrent ? "current" : "part", bar.signalling))}
      </ol>
      <small>Grey: only end signals.</small>
      {!isPresenting.value && (
        <details>
          <summary>The bound</summary>
          <ol>{references.map(([name, value]) => row(name, value, "reference"))}</ol>
          <small>The bound is without its constants, so it promises no figure.</small>
        </details>
      )}
    </section>
  );
}
