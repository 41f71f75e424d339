import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatNumber, numberFormat } from "../../widgets/format.ts";
import type { Scale } from "./scale.ts";
import type { Point, Series } from "./series.ts";
import type { Axis } from "./sweep.ts";
import { AXES, figure, MEASURES, placeOf, titleOf } from "./wording.ts";

interface Props {
  series: Series;
  axis: Axis;
  across: Scale;
  up: Scale;
}

/** The width of a digit, in ems. */
const DIGIT = 0.6;
/** The pixels that a mark on the bound needs, for the dashes to show between two. */
const MARK_ROOM = 18;
const compact = numberFormat({ notation: "compact" });

function tickLabel(value: number): string {
  return value >= 10_000 ? compact(value) : formatNumber(value);
}

/** The plot is drawn at its real size, so that its text stays as large as the page's. */
function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number; em: number } {
  const [size, setSize] = useState({ width: 300, height: 200, em: 14 });
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const read = (): void =>
      setSize({
        width: box.clientWidth,
        height: box.clientHeight,
        em: Number.parseFloat(getComputedStyle(box).fontSize),
      });
    const observer = new ResizeObserver(read);
    read();
    observer.observe(box);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** The last item, and every so many before it, such that no two are closer than the `room` they need. */
function thinned<T>(items: T[], place: (item: T) => number, room: (item: T) => number): T[] {
  for (let stride = 1; ; stride++) {
    const kept = items.filter((_, index) => (items.length - 1 - index) % stride === 0);
    const fits = (item: T, index: number): boolean => {
      const next = kept[index + 1];
      return next === undefined || place(next) - place(item) >= (room(item) + room(next)) / 2;
    };
    if (kept.every(fits)) return kept;
  }
}

function describe({ algorithm, measure, points }: Series, axis: Axis): string {
  const say = ({ x, mean, bound }: Point): string =>
    `${figure(mean)} at ${placeOf(axis, [x])}${bound === undefined ? "" : ` (bound ${figure(bound)})`}`;
  const ends = points.filter((_, index) => index === 0 || index === points.length - 1);
  return `${MEASURES[measure].title}, ${titleOf(algorithm)}: ${ends.map(say).join(" to ") || "no points"}.`;
}

export function BoundMark({ x, y, isVacuous }: { x: number; y: number; isVacuous: boolean }): JSX.Element {
  return <path d={`M${x} ${y}${isVacuous ? "m-5-5l10 10m0-10l-10 10" : "m-4.5-4.5h9v9h-9z"}`} />;
}

/** One algorithm's measurements against its bound. Each line ends in its name and its last value. */
export function Plot({ series, axis, across, up }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height, em } = useSize(box);
  const [left, right, top, bottom] = [3.3 * em, width - 5.6 * em, 1.3 * em, height - 3 * em];
  const x = (value: number): number => left + 0.6 * em + across.share(value) * (right - left - 0.6 * em);
  const y = (value: number): number => bottom - up.share(value) * (bottom - top);
  const acrossLabel = axis === "seed" ? String : tickLabel;
  // A ratio to a lower bound of 0 has no place on the axis. The table still lists it.
  const points = series.points.filter(({ most }) => Number.isFinite(most));
  const bounds = points.flatMap(({ bound, ...point }) => (bound === undefined ? [] : [{ ...point, bound }]));

  const last = points.at(-1);
  const label = (name: string, value: number, at: number): JSX.Element => (
    <text x={x(last?.x ?? 0) + 0.7 * em} y={at - 0.2 * em}>
      {name}
      <tspan x={x(last?.x ?? 0) + 0.7 * em} dy="1.1em">
        {value >= 1e7 ? value.toExponential(1) : figure(value)}
      </tspan>
    </text>
  );
  // Where the lines end close together, the two labels move apart and stay inside the plot.
  const [measuredAt, boundAt] = [y(last?.mean ?? 0), y(last?.bound ?? last?.mean ?? 0)];
  const half = Math.max(Math.abs(measuredAt - boundAt), last?.bound === undefined ? 0 : 2.4 * em) / 2;
  const middle = Math.min(Math.max((measuredAt + boundAt) / 2, top + half), bottom - half - 0.6 * em);
  const shift = boundAt <= measuredAt ? half : -half;

  return (
    <div class="plot" ref={box}>
      <svg role="img" aria-label={describe(series, axis)} width={width} height={height}>
        <g class="axes">
          {up.ticks.map((tick) => (
            <g key={tick}>
              <path d={`M${left} ${y(tick)}H${right}`} />
              <text x={left - 0.4 * em} y={y(tick) + 0.35 * em} text-anchor="end">
                {tickLabel(tick)}
              </text>
            </g>
          ))}
          {thinned(across.ticks, x, (tick) => (acrossLabel(tick).length * DIGIT + 0.3) * em).map((tick) => (
            <g key={tick}>
              <path d={`M${x(tick)} ${top}V${bottom + 0.3 * em}`} />
              <text x={x(tick)} y={bottom + 1.35 * em} text-anchor="middle">
                {acrossLabel(tick)}
              </text>
            </g>
          ))}
          <text x={(left + right) / 2} y={height - 0.35 * em} text-anchor="middle">
            {AXES[axis].title}
            {across.isLogarithmic && " (log scale)"}
          </text>
        </g>
        <g class="bound">
          <polyline points={bounds.map((point) => `${x(point.x)},${y(point.bound)}`).join(" ")} />
          {thinned(
            bounds,
            (point) => x(point.x),
            () => MARK_ROOM,
          ).map((point) => (
            <BoundMark key={point.x} x={x(point.x)} y={y(point.bound)} isVacuous={point.isVacuous} />
          ))}
          {last?.bound !== undefined && label("bound", last.bound, middle - shift)}
        </g>
        <g class="measured">
          {axis !== "seed" && (
            <polyline points={points.map((point) => `${x(point.x)},${y(point.mean)}`).join(" ")} />
          )}
          {points.map((point) => (
            <g key={point.x}>
              <path d={`M${x(point.x) - 3} ${y(point.least)}h6m-3 0V${y(point.most)}m-3 0h6`} />
              <circle cx={x(point.x)} cy={y(point.mean)} r={3.5} />
            </g>
          ))}
          {last && label("measured", last.mean, middle + shift)}
        </g>
      </svg>
    </div>
  );
}
