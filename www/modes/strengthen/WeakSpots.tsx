import type { JSX } from "preact";
import type { SpotList } from "#engine";
import { failures, mendAll, survey } from "../../state/strengthening.ts";
import { formatNumber } from "../../widgets/format.ts";
import { Sentence } from "../../widgets/Sentence.tsx";

function Spots({ title, meaning, total, first }: SpotList): JSX.Element {
  return (
    <details class="spots">
      <summary>
        <strong>
          {title}: {formatNumber(total)}
        </strong>
        <small>{meaning}</small>
      </summary>
      <ul>
        {first.map(([name, failed], index) => (
          <li key={index}>
            <button
              type="button"
              title="Let it fail"
              onClick={() => {
                failures.value = failed;
              }}
            >
              <Sentence text={name} />
            </button>
          </li>
        ))}
      </ul>
      {total > first.length && <small>and {formatNumber(total - first.length)} more</small>}
    </details>
  );
}

export function WeakSpots(): JSX.Element {
  const { summary, lists = [], damage } = survey.value ?? {};
  return (
    <section class="side navigation weak-spots" aria-label="Weak spots">
      <h2>Where is it weak?</h2>
      <p>{summary}</p>
      <div class="outcome" role="status">
        <p>
          <Sentence text={damage ?? "Click a link or a site to let it fail, and again to mend it."} />
        </p>
        {damage && (
          <button type="button" class="outlined" onClick={mendAll}>
            Mend all
          </button>
        )}
      </div>
      {lists
        .filter(({ total }) => total > 0)
        .map((list) => (
          <Spots key={list.title} {...list} />
        ))}
    </section>
  );
}
