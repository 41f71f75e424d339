import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Tone } from "#engine";
import { playhead } from "../state/app.ts";
import { formatNumber } from "../widgets/format.ts";

const MOST_BARS = 160;
/** The least share of the timeline between two ticks, and that a tick needs for its title. */
const [TICK_ROOM, NUMBER_ROOM, TITLE_ROOM] = [0.008, 0.035, 0.13];

/** One bar for each step, or in a long run one for each of evenly spaced samples. */
function bars(length: number): JSX.Element[] {
  const total = Math.min(length, MOST_BARS);
  return Array.from({ length: total }, (_, bar) => {
    const tone: Tone = playhead.tones[Math.floor(((bar + 0.5) * length) / total)] ?? "neutral";
    return <i key={bar} data-tone={tone} />;
  });
}

function ticks(length: number): JSX.Element[] {
  const kept: { share: number; title: string }[] = [];
  for (const [position, title] of playhead.marks.value) {
    const share = (position - 1) / length;
    if (share - (kept.at(-1)?.share ?? -1) >= TICK_ROOM) kept.push({ share, title });
  }
  return kept.map(({ share, title }, index) => {
    const room = (kept[index + 1]?.share ?? 1) - share;
    const text = room >= TITLE_ROOM ? title : room >= NUMBER_ROOM ? /\d+$/.exec(title)?.[0] : "";
    return (
      <span key={share} style={{ left: `${100 * share}%`, width: `${100 * room}%` }}>
        {text}
      </span>
    );
  });
}

export function Timeline(): JSX.Element {
  const [position, length] = [playhead.position.value, playhead.length.value];
  const track = useComputed(() => (
    <>
      <div class="ticks">{ticks(playhead.length.value)}</div>
      <div class="bars">{bars(playhead.length.value)}</div>
    </>
  ));
  return (
    <div class="timeline">
      <div class="track" style={{ "--played": position / Math.max(1, length) }}>
        <div aria-hidden="true">{track.value}</div>
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={length}
          value={position}
          onInput={({ currentTarget }) => {
            playhead.seek(currentTarget.valueAsNumber);
            // The playhead may be confined to a part of the run.
            currentTarget.valueAsNumber = playhead.position.value;
          }}
        />
      </div>
      <span class="step-count">
        {formatNumber(position)} / {formatNumber(length)}
      </span>
    </div>
  );
}
