import type { JSX } from "preact";
import { AlgorithmForm } from "../../panels/AlgorithmForm.tsx";
import { LegendList } from "../../panels/Legend.tsx";
import { Running } from "../../panels/Messages.tsx";
import { RunCanvas } from "../../panels/RunCanvas.tsx";
import { WayOut } from "../../panels/WayOut.tsx";
import { allOptions } from "../../state/workspace.ts";
import { formatNumber } from "../../widgets/format.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { Sentence } from "../../widgets/Sentence.tsx";
import { isPlaying, type Side } from "./comparing.ts";

export function Pane({ side }: { side: Side }): JSX.Element {
  const { session, name } = side;
  const { playhead } = session;
  const panels = session.panels.value;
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
      <RunCanvas session={session}>
        <div class="messages">
          <Running session={session} />
        </div>
      </RunCanvas>
      <LegendList entries={panels?.legend ?? []} />
      <div class="sentence" aria-live={isPlaying.value ? "off" : "polite"}>
        <Problem text={session.refusal.value} />
        {session.refusal.value && <WayOut session={session} />}
        {!session.refusal.value && (
          <p>
            <Sentence text={panels?.narration ?? side.algorithm.value?.summary ?? ""} />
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
