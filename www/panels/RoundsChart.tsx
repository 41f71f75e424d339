import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { formatNumber } from "../format.ts";
import { isPresenting } from "../modes/present/presenting.ts";
import { moment, playhead } from "../state/app.ts";
import { Formula } from "./Formula.tsx";
import { keepInView } from "./scrolling.ts";

/** Where the rounds so far went, on one scale with the figures that the bound is made of. */
export function RoundsChart(): JSX.Element | null {
  const chart = moment.value?.rounds;
  const parts = useRef<HTMLOListElement>(null);
  const spent = chart?.bars.filter(({ rounds }) => rounds > 0) ?? [];
  const isAtEnd = playhead.isAtEnd.value;
  useEffect(
    () => keepInView(parts.current),
    [isAtEnd, isPresenting.value, spent.length, spent.findIndex(({ isCurrent }) => isCurrent)],
  );
  if (!chart) return null;
  const { bars, total, yardsticks } = chart;
  // A slide has room for one purpose: the present one, or else the costliest.
  const ranked = spent.toSorted((a, b) => Number(b.isCurrent) - Number(a.isCurrent) || b.rounds - a.rounds);
  const shown = isPresenting.value ? ranked.slice(0, 1) : spent;
  const longest = Math.max(1, total, ...yardsticks.map(([, value]) => value));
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
        {yardsticks.map(([name, value]) => row(name, value, "yardstick"))}
      </ol>
      <small>Grey: rounds with only end signals. The bound is without its constants.</small>
    </section>
  );
}
