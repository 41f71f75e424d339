import type { JSX } from "preact";
import type { LegendEntry, Swatch } from "#engine";
import { panels } from "../state/app.ts";

/** A dash pattern whose gap is longer than the swatch leaves a single dot. */
const isDot = (strokes: Swatch[]): boolean => strokes.every(({ dash }) => dash && dash[1] > 36);

/** It is sized in ems, to grow and shrink with the words beside it. */
function Sample({ strokes }: { strokes: Swatch[] }): JSX.Element {
  const thickness = Math.max(12, ...strokes.map(({ width }) => width));
  const length = isDot(strokes) ? thickness : 32;
  const inset = (width: number): number => (isDot(strokes) ? thickness / 2 : Math.max(5, width / 2));
  return (
    <svg
      viewBox={`0 ${-thickness / 2} ${length} ${thickness}`}
      style={{ width: `${length / 13}em`, height: `${thickness / 13}em` }}
      aria-hidden="true"
    >
      {strokes.map(({ color, width, dash }) => (
        <path
          key={color}
          d={`M${inset(width)} 0H${length - inset(width) + 0.1}`}
          stroke={color}
          stroke-width={width}
          stroke-dasharray={dash?.join(" ")}
        />
      ))}
    </svg>
  );
}

/** An entry without a sample describes its mark in words, before a colon. */
function Described({ label }: { label: string }): JSX.Element {
  const [mark, meaning] = label.split(":");
  return (
    <>
      <b>{mark}:</b>
      {meaning}
    </>
  );
}

export function Legend(): JSX.Element {
  return <LegendList entries={panels.value?.legend ?? []} />;
}

export function LegendList({ entries }: { entries: LegendEntry[] }): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(({ label, strokes }) => (
        <li key={label}>
          {strokes.length > 0 ? (
            <>
              <Sample strokes={strokes} />
              {label}
            </>
          ) : (
            <Described label={label} />
          )}
        </li>
      ))}
    </ul>
  );
}
