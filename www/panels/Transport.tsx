import {
  ArrowUpFromDot,
  Pause,
  Play,
  RedoDot,
  SkipBack,
  SkipForward,
  StepBack,
  StepForward,
} from "lucide-preact";
import type { JSX } from "preact";
import { panels, playhead } from "../state/app.ts";
import { playback } from "../state/input/commands.ts";
import { SPEEDS } from "../state/playhead.ts";
import { algorithm } from "../state/workspace.ts";
import { formatNumber } from "../widgets/format.ts";
import { CommandButton } from "./CommandButton.tsx";
import { Timeline } from "./Timeline.tsx";

/** If `isBrief`, those for stepping over and out and for the end are left out. */
export function Buttons({ isBrief = false }: { isBrief?: boolean }): JSX.Element {
  const isAtStart = playhead.position.value === playhead.first.value;
  const isAtEnd = playhead.position.value === playhead.last.value;
  const isPlaying = playhead.isPlaying.value;
  return (
    <div class="transport-buttons">
      <CommandButton command={playback.start} icon={SkipBack} isDisabled={isAtStart} />
      <CommandButton command={playback.back} icon={StepBack} isDisabled={isAtStart} />
      <CommandButton
        command={playback.play}
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? "Pause" : "Play"}
        variant="primary"
        isDisabled={playhead.length.value === 0}
      />
      <CommandButton command={playback.forward} icon={StepForward} isDisabled={isAtEnd} />
      {!isBrief && (
        <>
          <CommandButton command={playback.over} icon={RedoDot} isDisabled={isAtEnd} />
          <CommandButton command={playback.out} icon={ArrowUpFromDot} isDisabled={isAtEnd} />
          <CommandButton command={playback.end} icon={SkipForward} isDisabled={isAtEnd} />
        </>
      )}
    </div>
  );
}

function Pace(): JSX.Element {
  const { speed, depthLimit, greatestDepth } = playhead;
  const sections = algorithm.value?.profile.sections.slice(0, greatestDepth.value) ?? [];
  return (
    <div class="pace">
      <label class="field">
        Speed
        <select
          value={String(speed.value)}
          onChange={({ currentTarget: { value } }) => {
            speed.value = value === "auto" ? value : Number(value);
          }}
        >
          <option value="auto">auto</option>
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {formatNumber(each)}×
            </option>
          ))}
        </select>
      </label>
      <label class="field">
        Step by
        <select
          value={String(depthLimit.value)}
          onChange={(event) => {
            depthLimit.value = Number(event.currentTarget.value);
          }}
        >
          <option value="Infinity">{panels.value?.rounds ? "round" : "action"}</option>
          {[...sections.entries()]
            .filter(([, name]) => name)
            .toReversed()
            .map(([depth, name]) => (
              <option key={depth} value={depth}>
                {name}
              </option>
            ))}
        </select>
      </label>
    </div>
  );
}

export function Transport(): JSX.Element {
  return (
    <section class="transport" aria-label="Playback">
      <Buttons />
      <Timeline />
      <Pace />
    </section>
  );
}
