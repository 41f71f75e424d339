import type { JSX } from "preact";
import { formatNumber } from "../../format.ts";
import { AlgorithmForm } from "../../panels/AlgorithmForm.tsx";
import { Easel } from "../../panels/Easel.tsx";
import { LegendList } from "../../panels/Legend.tsx";
import { Running } from "../../panels/Messages.tsx";
import { Problem } from "../../panels/Problem.tsx";
import { RunAgain } from "../../panels/RunAgain.tsx";
import { Sentence } from "../../panels/Sentence.tsx";
import { allOptions } from "../../state/workspace.ts";
import { isPlaying, type Side } from "./comparing.ts";

export function Pane({ side }: { side: Side }): JSX.Element {
  const { session, name } = side;
  const { playhead } = session;
  const moment = session.frame.value?.moment;
  const [position, length] = [playhead.position.value, playhead.length.value];
  return (
    <section class="pane" aria-label={`Run ${name}`}>
      <header>
        <h2>{name}</h2>
        <AlgorithmForm
          algorithm={side.algorithm.value}
          options={side.options.value}
          onAlgorithm={(id) => side.choose(id, allOptions.value[id] ?? {})}
          onOptions={(options) => side.choose(side.algorithmId.value, options)}
        />
      </header>
      <Easel session={session}>
        <div class="messages">
          <Running session={session} />
        </div>
      </Easel>
      <LegendList entries={moment?.legend ?? []} />
      <div class="sentence" aria-live={isPlaying.value ? "off" : "polite"}>
        <Problem text={session.refusal.value} />
        {session.refusal.value && <RunAgain session={session} />}
        {!session.refusal.value && (
          <p>
            <Sentence text={moment?.narration ?? side.algorithm.value?.summary ?? ""} />
          </p>
        )}
      </div>
      <div class="timeline">
        <input
          type="range"
          aria-label={`Step of run ${name}`}
          min={0}
          max={length}
          value={position}
          onInput={(event) => playhead.seek(event.currentTarget.valueAsNumber)}
        />
        <span class="step-count">
          {formatNumber(position)} / {formatNumber(length)}
        </span>
      </div>
    </section>
  );
}
