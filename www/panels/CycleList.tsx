import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { panels, playhead, session } from "../state/app.ts";
import { formatNumber } from "../widgets/format.ts";
import { Chip } from "./Chip.tsx";
import { Histogram } from "./Histogram.tsx";

const PAGE = 60;
/** A run with more cycles plays so fast that every frame has new ones, so only a few are listed meanwhile. */
const [MANY, FEW] = [1000, 12];

/** The cycles found so far, newest first. */
export function CycleList(): JSX.Element | null {
  const limit = useSignal(PAGE);
  const { cycleCount = 0, series = [], withdrawnCycles = [] } = panels.value ?? {};
  if (cycleCount === 0) return null;
  const most = playhead.isPlaying.value && session.cycleLengths.value.length > MANY ? FEW : limit.value;
  const shown = Array.from({ length: Math.min(cycleCount, most) }, (_, age) => cycleCount - 1 - age);
  return (
    <section class="cycles">
      <h2>Cycles by length</h2>
      <Histogram />
      <small>Each by number and length:</small>
      <div>
        {shown
          .filter((index) => !withdrawnCycles.includes(index))
          .map((index) => (
            <Chip
              key={index}
              target={{ kind: "cycle", index }}
              name={`Cycle ${index + 1}, of length ${session.cycleLengths.value[index]}`}
              tint={series[index % series.length]}
            >
              {index + 1}
              <small>{session.cycleLengths.value[index]}</small>
            </Chip>
          ))}
        {shown.length < cycleCount && (
          <button
            type="button"
            onClick={() => {
              if (playhead.isPlaying.value) playhead.toggle();
              limit.value *= 2;
            }}
          >
            {formatNumber(cycleCount - shown.length)} earlier…
          </button>
        )}
      </div>
    </section>
  );
}
