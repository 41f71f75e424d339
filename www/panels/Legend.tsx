import type { JSX } from "preact";
import type { LegendEntry, Swatch } from "#engine";
import { moment } from "../state/app.ts";

/** A dash pattern whose gap is longer than the swatch leaves a single dot. */
const isDot = (strokes: Swatch[]): boolean => strokes.every(({ dash }) => dash && dash[1] > 36);

export function Legend(): JSX.Element {
  return <LegendList entries={moment.value?.legend ?? []} />;
}

export function LegendList({ entries }: { entries: LegendEntry[] }): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(({ label, strokes }) => (
        <li key={label}>
          <svg width={isDot(strokes) ? 16 : 36} height={12} aria-hidden="true">
            {strokes.map(({ color, width, dash }) => (
              <path
                key={color}
                d={width > 12 ? "M13 6h10" : "M6 6h26"}
                stroke={color}
                stroke-width={width}
                stroke-dasharray={dash?.join(" ")}
              />
            ))}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
