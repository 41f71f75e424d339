import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { panels, playhead } from "../state/app.ts";
import { isPresenting } from "../state/presenting.ts";
import { Formula } from "../widgets/Formula.tsx";
import { formatNumber } from "../widgets/format.ts";
import { keepInView } from "../widgets/scrolling.ts";

/** Where the rounds so far went, on one scale with the figures that the bound is made of. */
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
  const { bars, total, references } = chart;
  // A slide has room for one purpose: the present one, or else the costliest.
  const ranked = spent.toSorted((a, b) => Number(b.isCurrent) - Number(a.isCurrent) || b.rounds - a.rounds);
  const shown = isPresenting.value ? ranked.slice(0, 1) : spent;
  const longest = Math.max(1, total, ...references.map(([, value]) => value));
  const row = (name: string, value: number, kind: string, signalling = 0): JSX.Element => (
    <li key={name} data-kind={kind} aria-current={kind === "current" ? "step" : undefined}>
      <span>
        <Formula text={name} />
      </span>
      <b>{formatNumber(Math.round(value * 10) / 10)}</b>
      <i style={{ width: `${(100 * value) / longest}%` }}>
        <i style={{ width: `${(100 * signalling) / Math.max(1, value)}%` }} />
      </i>
    </li>
  );
  const signalling = bars.reduce((sum, bar) => sum + bar.signalling, 0);
  return (
    <section class="rounds">
      <h2>Where the rounds went</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus */}
      <ol class={isAtEnd ? undefined : "parts"} ref={parts} tabIndex={0} aria-label="Rounds by purpose">
        {shown.map((bar) => row(bar.purpose, bar.rounds, bar.isCurrent ? "current" : "part", bar.signalling))}
      </ol>
      <ol>
        {row("all rounds", total, "total", signalling)}
        {references.map(([name, value]) => row(name, value, "reference"))}
      </ol>
      <small>Grey: rounds with only end signals. The bound is without its constants.</small>
    </section>
  );
}
