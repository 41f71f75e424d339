import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { panels, playhead } from "../state/app.ts";
import { algorithm } from "../state/workspace.ts";
import { Formula } from "../widgets/Formula.tsx";
import { count } from "../widgets/format.ts";
import { keepInView } from "../widgets/scrolling.ts";

export function Pseudocode(): JSX.Element | null {
  const list = useRef<HTMLOListElement>(null);
  const current = panels.value?.line;
  useEffect(() => {
    if (current === undefined) list.current?.scrollTo(0, 0);
    keepInView(list.current);
  }, [current]);
  if (!algorithm.value) return null;
  const { pseudocode, source, departures } = algorithm.value;
  const [heading, ...lines] = pseudocode;
  return (
    // It folds away to make room for the problem at the start, and for the results at the end.
    <details class="pseudocode" open={current !== undefined && !playhead.isAtEnd.value}>
      <summary>
        <h2>{heading}</h2>
      </summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus. */}
      <ol ref={list} key={heading} tabIndex={0} aria-label="Pseudocode">
        {lines.map((line, index) => (
          <li
            key={line}
            aria-current={current === index + 1 ? "step" : undefined}
            style={{ "--indent": line.search(/\S/) / 2 }}
          >
            <Formula text={line.trim()} />
          </li>
        ))}
      </ol>
      <details class="provenance">
        <summary>
          Source{departures.length > 0 && `, and ${count(departures.length, "departure")} from it`}
        </summary>
        <p>{source}. Logarithms are base 2.</p>
        <ul>
          {departures.map((departure) => (
            <li key={departure}>{departure}</li>
          ))}
        </ul>
      </details>
    </details>
  );
}
