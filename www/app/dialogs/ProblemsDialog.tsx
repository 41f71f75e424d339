import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Problem } from "#engine";
import { dialog, onAlgorithmChosen } from "../../state/app.ts";
import { algorithmId, algorithmOf, algorithms, problemOf, problems } from "../../state/workspace.ts";
import { Formula } from "../../widgets/Formula.tsx";
import { ProblemPicture } from "../../widgets/ProblemPicture.tsx";
import { Dialog } from "./Dialog.tsx";

function choose(id: string): void {
  dialog.value = undefined;
  onAlgorithmChosen.value(id);
}

/** An algorithm, and how it differs from the others. */
function Entry({ id, saysProblem }: { id: string; saysProblem: boolean }): JSX.Element {
  const { title, profile } = algorithmOf(id) ?? {};
  return (
    <button type="button" class="way" aria-current={id === algorithmId.value} onClick={() => choose(id)}>
      <strong>{title}</strong> {saysProblem && `${profile?.problem} `}
      <Formula text={profile?.claim ?? ""} />
    </button>
  );
}

function Ways({ ways }: Problem): JSX.Element {
  const problemsDiffer = new Set(ways.map(({ id }) => algorithmOf(id)?.profile.problem)).size > 1;
  return (
    <ul class="ways">
      {ways.map(({ id, byMessages, tools }) => (
        <li key={id}>
          <Entry id={id} saysProblem={problemsDiffer} />
          <p>
            {byMessages && (
              <button type="button" onClick={() => choose(byMessages)}>
                By messages
              </button>
            )}
            {tools.length > 0 && "Its tools:"}
            {tools.map((tool) => (
              <button
                type="button"
                key={tool}
                title={algorithmOf(tool)?.profile.problem}
                onClick={() => choose(tool)}
              >
                {algorithmOf(tool)?.title}
              </button>
            ))}
          </p>
        </li>
      ))}
    </ul>
  );
}

/** The ids of those that have every word, with an id or a title that fits first. */
function search(query: string): string[] {
  const wanted = query.trim().toLowerCase();
  const found = algorithms.value.filter(({ id, title, summary, source, profile }) => {
    const text = [id, title, summary, source, profile.problem, profile.claim, problemOf(id)?.title]
      .join(" ")
      .toLowerCase();
    return wanted.split(/\s+/).every((word) => text.includes(word));
  });
  const rank = ({ id, title }: { id: string; title: string }): number =>
    id === wanted ? 0 : title.toLowerCase().includes(wanted) ? 1 : 2;
  return found.toSorted((a, b) => rank(a) - rank(b)).map(({ id }) => id);
}

export function ProblemsDialog(): JSX.Element {
  const [query, opened] = [useSignal(""), useSignal(problemOf(algorithmId.value))];
  const found = query.value.trim() ? search(query.value) : undefined;
  const chooseFirst = (event: Event): void => {
    event.preventDefault();
    if (found?.[0]) choose(found[0]);
  };
  return (
    <Dialog title="Choose a problem">
      <form onSubmit={chooseFirst}>
        <input
          class="search"
          type="search"
          aria-label="Search the algorithms"
          placeholder="Search by name, author or idea"
          value={query.value}
          onInput={(event) => {
            query.value = event.currentTarget.value;
          }}
        />
      </form>
      {found ? (
        <ul class="ways" aria-label="Found">
          {found.map((id) => (
            <li key={id}>
              <Entry id={id} saysProblem />
            </li>
          ))}
          {found.length === 0 && <li>No algorithm has those words.</li>}
        </ul>
      ) : (
        <>
          <div class="problems">
            {problems.value.map((problem) => (
              <button
                type="button"
                key={problem.id}
                aria-pressed={problem === opened.value}
                onClick={() => {
                  opened.value = problem;
                }}
              >
                <ProblemPicture id={problem.id} />
                {problem.title}
              </button>
            ))}
          </div>
          <p>{opened.value?.why}</p>
          {opened.value && <Ways {...opened.value} />}
        </>
      )}
    </Dialog>
  );
}
