import { useSignal } from "@preact/signals";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { TargetHistory } from "#engine";
import { panels, playhead, selected, session } from "../state/app.ts";
import { general } from "../state/input/commands.ts";
import { Sentence } from "../widgets/Sentence.tsx";
import { CommandButton } from "./CommandButton.tsx";

/** The selection: how it stands now, and the steps of the whole run in which it takes part. */
export function Inspector(): JSX.Element | null {
  const history = useSignal<TargetHistory | undefined>(undefined);
  const target = selected.value;
  useEffect(() => {
    let isWanted = true;
    history.value = undefined;
    if (target) {
      void session
        .ask<TargetHistory | undefined>((api) => api.history(target))
        .then((answer) => {
          if (isWanted) history.value = answer;
        });
    }
    return () => {
      isWanted = false;
    };
  }, [target, session.verdict.value]);

  const { selected: caption, position = 0 } = panels.value ?? {};
  if (!target || !caption) return null;
  const { entries = [], edges = [] } = history.value ?? {};
  return (
    <section class="inspector" aria-label="Selection">
      <header>
        <h2>{caption.title}</h2>
        <CommandButton command={general.escape} icon={X} label="Deselect" />
      </header>
      <p>
        <Sentence text={caption.status} />
      </p>
      {caption.knowledge.length > 0 && (
        <dl class="knowledge" aria-label="What it knows">
          {caption.knowledge.map(([topic, fact], index) => (
            <div key={index}>
              <dt>{topic}</dt>
              <dd>{fact}</dd>
            </div>
          ))}
        </dl>
      )}
      <ol class="history">
        {entries.map((episode) => (
          <li key={episode.position}>
            <button
              type="button"
              title={episode.narration}
              data-tense={episode.position <= position ? "past" : "future"}
              aria-current={episode.position === position ? "step" : undefined}
              onClick={() => playhead.visit(episode.position)}
            >
              {episode.heading} <small>step {episode.position}</small>
            </button>
          </li>
        ))}
      </ol>
      {edges.length > 0 && (
        <div class="relatives">
          <small>Follow an edge:</small>
          {edges.map((edge) => (
            <button
              type="button"
              key={edge.target.index}
              onClick={() => {
                selected.value = edge.target;
              }}
            >
              {edge.label}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
