import type { JSX } from "preact";
import { panels } from "../state/app.ts";
import { count, formatNumber } from "../widgets/format.ts";

const MOST_BARS = 12;

/** How many of the cycles found so far have each length. Long tails are grouped into ranges. */
export function Histogram(): JSX.Element | null {
  const lengths = panels.value?.cycleLengths ?? [];
  const [shortest, longest] = [lengths[0]?.[0], lengths.at(-1)?.[0]];
  if (shortest === undefined || longest === undefined) return null;
  const width = Math.ceil((longest - shortest + 1) / MOST_BARS);
  const bars = Array.from({ length: Math.floor((longest - shortest) / width) + 1 }, (_, index) => {
    const from = shortest + index * width;
    const inRange = lengths.filter(([length]) => length >= from && length < from + width);
    return {
      from,
      name: width === 1 ? `${from}` : `${from} to ${from + width - 1}`,
      cycles: inRange.reduce((sum, [, cycles]) => sum + cycles, 0),
    };
  });
  const tallest = Math.max(...bars.map(({ cycles }) => cycles));
  return (
    <ol class="histogram" aria-label="Cycles by length">
      {bars.map(({ from, name, cycles }) => (
        <li key={from} title={`${count(cycles, "cycle")} of length ${name}`}>
          {(bars.length <= 6 || cycles === tallest) && cycles > 0 && <b>{formatNumber(cycles)}</b>}
          <i style={{ height: cycles > 0 ? `max(2px, ${(2.4 * cycles) / tallest}rem)` : 0 }} />
          <span>{from}</span>
        </li>
      ))}
    </ol>
  );
}
