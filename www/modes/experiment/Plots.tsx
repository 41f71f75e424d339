import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Measure } from "#engine";
import { Formula } from "../../widgets/Formula.tsx";
import type { Experiment } from "./experiment.ts";
import { BoundMark, Plot } from "./Plot.tsx";
import { linearScale, logarithmicScale, sweptScale, wantsLogarithm } from "./scale.ts";
import type { Series } from "./series.ts";
import { isGeometric } from "./sweep.ts";
import { MEASURES, titleOf } from "./wording.ts";

function Promised({ points, formula, kind, published }: Series): JSX.Element {
  if (points.length === 0) return <p>No measurement so far.</p>;
  const bound = formula ? `Bound: ${formula}` : "No bound is promised for a single run";
  return (
    <>
      <p>
        <Formula text={`${bound}${kind === "asymptotic" ? ", with its hidden constant taken as 1" : ""}`} />
      </p>
      {published && (
        <p>
          <Formula text={`In the paper: ${published}`} />
        </p>
      )}
    </>
  );
}

/** One measure: a plot for each algorithm, all on the same axes. */
export function Plots({
  of,
  measure,
  series,
}: {
  of: Experiment;
  measure: Measure;
  series: Series[];
}): JSX.Element {
  const [chosen, setChosen] = useState<boolean>();
  const { axis } = of.sweep;
  const points = series.flatMap((each) => each.points);
  const values = points
    .flatMap(({ least, most, bound }) => [least, most, bound ?? most])
    .filter(Number.isFinite);
  const isLogarithmic = chosen ?? wantsLogarithm(values);
  const up = isLogarithmic ? logarithmicScale(values) : linearScale(values);
  const across = sweptScale(of.values, isGeometric(axis));
  const { title, meaning } = MEASURES[measure];
  return (
    <section class="measure">
      <header>
        <h3>{title}</h3>
        <label>
          <input
            type="checkbox"
            aria-label={`Log scale for ${title.toLowerCase()}`}
            checked={isLogarithmic}
            onChange={() => setChosen(!isLogarithmic)}
          />
          Log scale
        </label>
        <p>{meaning}</p>
      </header>
      <div class="figures">
        {series.map((each) => (
          <figure key={each.algorithm}>
            <figcaption>
              <b>{titleOf(each.algorithm)}</b>
              <Promised {...each} />
            </figcaption>
            <Plot series={each} {...{ axis, across, up }} />
          </figure>
        ))}
      </div>
    </section>
  );
}

export function Key({ series, repeats }: { series: Series[]; repeats: number }): JSX.Element {
  const points = series.flatMap((each) => each.points);
  const isAsymptotic = series.some(({ kind }) => kind === "asymptotic");
  const entry = (kind: string, mark: JSX.Element, text: string): JSX.Element => (
    <li>
      <svg class={kind} width="40" height="14" aria-hidden="true">
        <polyline points="0,7 40,7" />
        {mark}
      </svg>
      {text}
    </li>
  );
  const spread = repeats > 1 ? `: the mean of up to ${repeats} runs, with a bar from least to most` : "";
  return (
    <ul class="key">
      {entry("measured", <circle cx={20} cy={7} r={3.5} />, `Measured${spread}`)}
      {points.some(({ bound }) => bound !== undefined) &&
        entry(
          "bound",
          <BoundMark x={20} y={7} isVacuous={false} />,
          isAsymptotic
            ? "Bound: an order of growth, which a run may exceed"
            : "Bound that every run is checked against",
        )}
      {points.some(({ isVacuous }) => isVacuous) &&
        entry(
          "bound",
          <BoundMark x={20} y={7} isVacuous />,
          "Bound so large that it promises nothing on this graph",
        )}
    </ul>
  );
}
