import type { JSX } from "preact";
import type { PlacedGraph, Proposal } from "#engine";
import { hovered } from "../../state/app.ts";
import { endsOf, type Link } from "../../state/document.ts";
import {
  AS_IT_IS,
  askFor,
  isSearching,
  plan,
  proposals,
  search,
  shown,
  watchSteps,
  wish,
  wishes,
} from "../../state/strengthening.ts";
import { count, formatNumber } from "../../widgets/format.ts";
import { Problem } from "../../widgets/Problem.tsx";

const MOST_LISTED = 300;

function Wish({ text, name, onClick }: { text: string; name: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="outlined" aria-label={`${text} ${name}`} onClick={onClick}>
      {text}
    </button>
  );
}

function Links({ proposal, network }: { proposal: Proposal; network: PlacedGraph }): JSX.Element | null {
  const { labels, statuses = [] } = network;
  const firstNew = statuses.lastIndexOf("built") + 1;
  const forbidden = statuses.flatMap((status, edge): Link[] =>
    status === "forbidden" ? [endsOf(network, edge)] : [],
  );
  const pointAt = (index: number | undefined) => (): void => {
    hovered.value = index === undefined ? undefined : { kind: "edge", index: firstNew + index };
  };
  if (proposal.links.length + forbidden.length === 0) return null;
  return (
    <table class="data links" aria-label="New links">
      <tbody>
        {proposal.links.slice(0, MOST_LISTED).map(({ ends, name, cost, isFixed }, index) => (
          <tr key={`${ends} ${index}`} onPointerEnter={pointAt(index)} onPointerLeave={pointAt(undefined)}>
            <th scope="row">
              {name} {isFixed && <small>fixed</small>}
            </th>
            <td>{cost}</td>
            <td>
              {isFixed ? (
                <Wish text="Release" name={name} onClick={() => wish(ends)} />
              ) : (
                <>
                  <Wish text="Fix" name={name} onClick={() => wish(ends, "fixed")} />{" "}
                  <Wish text="Forbid" name={name} onClick={() => wish(ends, "forbidden")} />
                </>
              )}
            </td>
          </tr>
        ))}
        {forbidden.slice(0, MOST_LISTED).map((ends, index) => {
          const name = ends.map((end) => labels[end]).join("–");
          return (
            <tr key={`forbidden ${index}`}>
              <th scope="row">
                <s>{name}</s>
              </th>
              <td>forbidden</td>
              <td>
                <Wish text="Allow" name={name} onClick={() => wish(ends)} />
              </td>
            </tr>
          );
        })}
      </tbody>
      {proposal.links.length > MOST_LISTED && (
        <caption>
          The first {MOST_LISTED} of {formatNumber(proposal.links.length)}. Export has them all.
        </caption>
      )}
    </table>
  );
}

function Answers(): JSX.Element {
  const [proposal, network] = proposals.value[shown.value] ?? [];
  const rows = proposals.value.map(([{ title, summary }], index) => ({ index, title: `${title}:`, summary }));
  return (
    <>
      <fieldset class="damage" aria-label="What is drawn">
        {[{ index: AS_IT_IS, title: "As it is", summary: "" }, ...rows].map(({ index, title, summary }) => (
          <label key={index}>
            <input
              type="radio"
              name="proposal"
              checked={shown.value === index}
              onChange={() => {
                shown.value = index;
              }}
            />
            <span>
              <strong>{title}</strong> {summary}
            </span>
          </label>
        ))}
      </fieldset>
      {proposal && network && (
        <>
          <div class="outcome" role="status">
            {[proposal.verdict, ...proposal.cautions].map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </div>
          <Links proposal={proposal} network={network} />
          <button type="button" class="outlined" onClick={watchSteps}>
            Watch how it is found
          </button>
        </>
      )}
    </>
  );
}

export function Proposals(): JSX.Element {
  const [answer, k] = [plan.value, wishes.value?.k];
  return (
    <section class="side explanation proposals" aria-label="Strengthen" aria-busy={isSearching.value}>
      <h2>Which links should I add?</h2>
      <p>The cheapest with which it survives any</p>
      <div class="row">
        {[...new Set([2, 3, k ?? 2])].map((each) => (
          <button
            type="button"
            class="outlined"
            key={each}
            aria-pressed={k === each}
            onClick={() => askFor(each)}
          >
            {count(each - 1, "link failure")}
          </button>
        ))}
      </div>
      {typeof answer === "string" && (
        <>
          <Problem text={answer} />
          <button type="button" class="outlined" onClick={search}>
            Search again
          </button>
        </>
      )}
      {typeof answer === "object" && (
        <>
          <Answers />
          <small>{answer.notes.join(" ")}</small>
        </>
      )}
    </section>
  );
}
