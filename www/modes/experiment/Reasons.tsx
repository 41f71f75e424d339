import type { JSX } from "preact";
import { groupBy } from "./series.ts";
import type { Axis, Result } from "./sweep.ts";
import { placeOf, titleOf } from "./wording.ts";

interface Props {
  heading: string;
  axis: Axis;
  results: Result[];
  reasonOf: (result: Result) => string | undefined;
}

const MOST_IN_VIEW = 3;

/** What the engine said about some runs. Those of one algorithm with the same reason share a line. */
export function Reasons({ heading, axis, results, reasonOf }: Props): JSX.Element | null {
  const groups = groupBy(results.filter(reasonOf), (result) => `${result.algorithm} ${reasonOf(result)}`);
  if (groups.length === 0) return null;
  const lines = groups.map(([key, runs]) => (
    <li key={key}>
      <b>
        {titleOf(runs[0].algorithm)}, at {placeOf(axis, [...new Set(runs.map(({ x }) => x))])}:
      </b>{" "}
      {reasonOf(runs[0])}
    </li>
  ));
  return (
    <section class="reasons">
      <h3>{heading}</h3>
      <ul>{lines.slice(0, MOST_IN_VIEW)}</ul>
      {lines.length > MOST_IN_VIEW && (
        <details>
          <summary>{lines.length - MOST_IN_VIEW} more</summary>
          <ul>{lines.slice(MOST_IN_VIEW)}</ul>
        </details>
      )}
    </section>
  );
}
