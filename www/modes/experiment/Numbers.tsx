import { Fragment, type JSX } from "preact";
import { formatNumber } from "../../widgets/format.ts";
import type { Point, Series } from "./series.ts";
import type { Sweep } from "./sweep.ts";
import { AXES, figure, MEASURES, titleOf } from "./wording.ts";

interface Props {
  caption: string;
  sweep: Sweep;
  series: Series[];
  /** With more than one, the table also has a column for them, and each mean's range. */
  values: number[];
}

function Cells({ point, hasRange }: { point: Point | undefined; hasRange: boolean }): JSX.Element {
  if (!point) return <td colSpan={2}>no result</td>;
  const { mean, least, most, bound, isVacuous } = point;
  return (
    <>
      <td>
        <b>{figure(mean)}</b>
        {hasRange && least < most && ` (${figure(least)} to ${figure(most)})`}
      </td>
      <td>
        {bound === undefined ? "none" : figure(bound)}
        {isVacuous && "*"}
      </td>
    </>
  );
}

/** The plots' points as a table. */
export function Numbers({ caption, sweep, series, values }: Props): JSX.Element {
  const isFull = values.length > 1;
  const hasVacuous = series.some(({ points }) =>
    points.some(({ x, isVacuous }) => isVacuous && values.includes(x)),
  );
  const row = (algorithm: string, x: number): JSX.Element => (
    <tr key={`${algorithm} ${x}`}>
      <th scope="row">{titleOf(algorithm)}</th>
      {isFull && <th scope="row">{formatNumber(x)}</th>}
      {series
        .filter((each) => each.algorithm === algorithm)
        .map(({ measure, points }) => (
          <Cells key={measure} point={points.find((point) => point.x === x)} hasRange={isFull} />
        ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, which the keyboard must reach.
    <section class="numbers" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            <th scope="col" rowSpan={2}>
              Algorithm
            </th>
            {isFull && (
              <th scope="col" rowSpan={2}>
                {AXES[sweep.axis].title}
              </th>
            )}
            {sweep.measures.map((measure) => (
              <th key={measure} scope="col" colSpan={2}>
                {MEASURES[measure].title}
              </th>
            ))}
          </tr>
          <tr>
            {sweep.measures.map((measure) => (
              <Fragment key={measure}>
                <th scope="col">measured</th>
                <th scope="col">bound</th>
              </Fragment>
            ))}
          </tr>
        </thead>
        <tbody>{sweep.algorithms.flatMap((algorithm) => values.map((x) => row(algorithm, x)))}</tbody>
      </table>
      {hasVacuous && <p class="small-print">* So large that it promises nothing on this graph.</p>}
    </section>
  );
}
