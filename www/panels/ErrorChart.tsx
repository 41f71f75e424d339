import type { JSX } from "preact";
import type { Errors } from "#engine";
import { panels } from "../state/app.ts";
import { graph, readsDirections } from "../state/workspace.ts";
import { formatNumber } from "../widgets/format.ts";

const KINDS = [
  ["spectral", "Spectral error"],
  ["quadratic", "Error in xᵀLx for fixed x"],
  ["resistance", "Worst error in a resistance"],
  ["degree", "Worst drift in a degree"],
] as const;
const [LEFT, RIGHT, TOP, BOTTOM] = [38, 190, 7, 52];

const rounded = (value: number): string =>
  Number.isFinite(value) ? formatNumber(Math.round(value * 1000) / 1000) : "∞";

/** Measured errors against the edges kept, for this run and for independent sampling. */
export function ErrorChart(): JSX.Element | null {
  const measurements = panels.value?.measurements ?? [];
  if (!measurements.some(({ isPast }) => isPast)) return null;
  const total = graph.value.sources.length;
  const all = measurements.flatMap(({ errors, baseline }) => (baseline ? [errors, baseline] : [errors]));
  const past = measurements.filter(({ isPast }) => isPast);
  const series: [string, Errors[]][] = [
    ["baseline", past.flatMap(({ baseline }) => baseline ?? [])],
    ["own", past.map(({ errors }) => errors)],
  ];
  const fewest = Math.min(total - 1, ...all.map(({ edges }) => edges));
  const x = (edges: number): number => LEFT + ((RIGHT - LEFT) * (total - edges)) / (total - fewest);

  const plot = ([kind, title]: (typeof KINDS)[number]): JSX.Element => {
    const most = Math.max(0.01, ...all.map((errors) => errors[kind]).filter(Number.isFinite));
    const y = (error: number): number => BOTTOM - (BOTTOM - TOP) * Math.min(1, error / most);
    return (
      <figure key={kind}>
        <figcaption>{readsDirections.value ? title.replace("degree", "balance") : title}</figcaption>
        <svg viewBox="0 0 200 70" role="img" aria-label={`${title} against edges kept`}>
          <path class="axes" d={`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`} />
          <text x={LEFT - 4} y={TOP + 4} text-anchor="end">
            {most.toPrecision(2)}
          </text>
          <text x={LEFT - 4} y={BOTTOM + 2} text-anchor="end">
            0
          </text>
          <text x={LEFT} y={66}>
            {formatNumber(total)} edges
          </text>
          <text x={RIGHT + 4} y={66} text-anchor="end">
            {formatNumber(fewest)}
          </text>
          {series.map(([name, points]) => (
            <g key={name} class={name}>
              <polyline
                points={[
                  `${LEFT},${BOTTOM}`,
                  ...points.map((each) => `${x(each.edges)},${y(each[kind])}`),
                ].join(" ")}
              />
              {points.map((each, index) => (
                <g key={index} transform={`translate(${x(each.edges)} ${y(each[kind])})`}>
                  <title>{`${formatNumber(each.edges)} edges: ${rounded(each[kind])}`}</title>
                  {Number.isFinite(each[kind]) ? (
                    <circle r={2.5} />
                  ) : (
                    <text x={3} y={3}>
                      ∞
                    </text>
                  )}
                </g>
              ))}
            </g>
          ))}
        </svg>
      </figure>
    );
  };
  return (
    <section class="errors">
      <h2>Errors as edges go</h2>
      {KINDS.map(plot)}
      <small>
        {measurements.some(({ baseline }) => baseline) &&
          "Solid: cycle sampling. Dashed: independent sampling. "}
        {all.every(({ isExact }) => isExact)
          ? "Measured exactly."
          : "The spectral error is a lower bound, and above 1,000 vertices so is that in a resistance."}
      </small>
    </section>
  );
}
