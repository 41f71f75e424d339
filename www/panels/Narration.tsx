import { batch } from "@preact/signals";
import type { JSX } from "preact";
import type { CatalogEntry, Suggestion } from "#engine";
import { panels, playhead, session, tool } from "../state/app.ts";
import { openFirstExample } from "../state/opening.ts";
import { algorithm, algorithmId, problemOf, setOptions } from "../state/workspace.ts";
import { Formula } from "../widgets/Formula.tsx";
import { Explained } from "./Explained.tsx";
import { WayOut } from "./WayOut.tsx";

function follow({ algorithm, options }: Suggestion): void {
  batch(() => {
    algorithmId.value = algorithm;
    setOptions(options);
  });
}

/** Why the algorithm finds nothing here, and what to try. */
function Advice({ remark }: { remark: string }): JSX.Element {
  return (
    <div class="advice">
      <p>
        <strong>It finds nothing on this graph.</strong> {remark}
      </p>
      {session.suggestions.value.map((suggestion) => (
        <button type="button" class="outlined" key={suggestion.label} onClick={() => follow(suggestion)}>
          {suggestion.label}
        </button>
      ))}
      <button type="button" class="outlined" onClick={openFirstExample}>
        Open an example where it finds something
      </button>
    </div>
  );
}

function Purpose({ summary, profile: { claim, baseline } }: CatalogEntry): JSX.Element {
  return (
    <dl class="purpose">
      <dt>How</dt>
      <dd>
        <Explained text={summary} />
      </dd>
      <dt>Instead of</dt>
      <dd>{baseline}</dd>
      <dt>Claim</dt>
      <dd>
        <Formula text={claim} />
      </dd>
    </dl>
  );
}

export function Narration(): JSX.Element {
  const refusal = session.refusal.value;
  if (refusal) {
    return (
      // A drawing under way is bound to be refused for a while, which is no cause for alarm.
      <div class={tool.value ? "narration" : "narration refusal"} role={tool.value ? "status" : "alert"}>
        <p>{refusal}</p>
        <WayOut session={session} />
      </div>
    );
  }
  const remark = session.verdict.value?.remark;
  const sentence = panels.value?.narration;
  // A drawing that has only just begun is not told off for it.
  const showsAdvice =
    remark && !session.verdict.value?.isStrengthened && !tool.value && (!sentence || playhead.isAtEnd.value);
  return (
    <>
      <div class="narration">
        <p>
          {sentence ? (
            <Explained text={sentence} />
          ) : (
            <>
              <strong>{algorithm.value?.profile.problem}</strong> {problemOf(algorithmId.value)?.why}
            </>
          )}
        </p>
        {playhead.isAtFold.value && (
          <button type="button" class="outlined" onClick={playhead.into}>
            Step into it
          </button>
        )}
        {!sentence && (
          <p class="prompt">
            Press <kbd>Space</kbd> to play
            {tool.value ? (
              "."
            ) : (
              <>
                , or <kbd>→</kbd> for one step.
              </>
            )}
          </p>
        )}
      </div>
      {!sentence && !showsAdvice && algorithm.value && <Purpose {...algorithm.value} />}
      {showsAdvice && <Advice remark={remark} />}
    </>
  );
}
