import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Formula } from "../../widgets/Formula.tsx";
import { count, formatNumber, sizeOf } from "../../widgets/format.ts";
import { familyOf, hasWeights } from "./draft.ts";
import { type Experiment, results } from "./experiment.ts";
import { Numbers } from "./Numbers.tsx";
import { Key, Plots } from "./Plots.tsx";
import { Reasons } from "./Reasons.tsx";
import { type Series, seriesOf } from "./series.ts";
import { familyTitle, placeOf, SYMBOLS } from "./wording.ts";

/** Everything that stays the same along the axis. */
function settingOf({ sweep, document }: Experiment): string {
  const family = familyOf(sweep);
  const parts = [
    document ? `${document.name}: ${sizeOf(document.graph)}` : `${familyTitle(sweep.family)} graphs`,
    family &&
      sweep.axis !== "vertices" &&
      `n = ${formatNumber(results.value[0]?.trial?.n ?? sweep.vertices)}`,
    family?.takesDegree && sweep.axis !== "degree" && `mean degree ${sweep.degree}`,
    hasWeights(sweep) && (sweep.weights === "unit" ? "equal weights" : "random weights"),
    ...Object.entries(sweep.options).map(([name, value]) => `${name} = ${value}`),
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}

function Glossary({ series }: { series: Series[] }): JSX.Element | null {
  const formulas = series.flatMap(({ formula, published }) => [formula ?? "", published ?? ""]);
  const used = SYMBOLS.filter(([pattern]) => formulas.some((formula) => pattern.test(formula)));
  if (used.length === 0) return null;
  return (
    <p class="small-print">
      <Formula text={`In the bounds, ${used.map(([, meaning]) => meaning).join("; ")}.`} />
    </p>
  );
}

export function Report({ of }: { of: Experiment }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { sweep, advice, caveat, values } = of;
  const { axis, algorithms, measures } = sweep;
  const runs = results.value;
  const series = measures.flatMap((measure) => algorithms.map((id) => seriesOf(runs, id, measure)));
  // The furthest value at which every algorithm has had its turn.
  const furthest = runs.findLast(({ algorithm }) => algorithm === algorithms.at(-1))?.x ?? values[0] ?? 0;
  const [edges, ...others] = new Set(runs.filter(({ x }) => x === furthest).map(({ trial }) => trial?.m));
  const size = edges !== undefined && others.length === 0 ? `, with ${count(edges, "edge")}` : "";
  const hasSummary = algorithms.length > 2 && axis !== "seed";
  return (
    <>
      <div class="opening">
        <div>
          {advice && <p class="what-to-see">{advice}</p>}
          <p class="small-print">
            {settingOf(of)} {caveat}
          </p>
          <Key series={series} repeats={axis === "seed" ? 1 : sweep.repeats} />
        </div>
        {hasSummary && (
          <Numbers
            caption={`Side by side at ${placeOf(axis, [furthest])}${size}`}
            values={[furthest]}
            {...{ sweep, series }}
          />
        )}
      </div>
      <Reasons heading="Refused runs" axis={axis} results={runs} reasonOf={({ refusal }) => refusal} />
      <div class="measures" data-single={algorithms.length === 1}>
        {measures.map((measure) => (
          <Plots
            key={measure}
            of={of}
            measure={measure}
            series={series.filter((each) => each.measure === measure)}
          />
        ))}
      </div>
      <Glossary series={series} />
      <Reasons heading="Remarks" axis={axis} results={runs} reasonOf={({ trial }) => trial?.remark} />
      <details onToggle={(event) => setShowsAll(event.currentTarget.open)}>
        <summary>The plots as a table</summary>
        {showsAll && <Numbers caption="Every point" {...{ sweep, series, values }} />}
      </details>
    </>
  );
}
