import type { JSX } from "preact";

const DOTS = "M10 34h0M30 10h0M70 10h0M90 34h0M70 56h0M30 56h0";
const RING = "M10 34L30 10H70L90 34L70 56H30Z";
const CHORDS = "M30 10V56M70 10V56M10 34L70 10M10 34L70 56M90 34L30 10M90 34L30 56M30 10L70 56M70 10L30 56";

/** For each problem, its strokes by their class, bottom first. */
const PICTURES: Record<string, Record<string, string>> = {
  survive: {
    solid: "M70 10L90 34L70 56H30L10 34L30 10",
    faint: "M30 10H70",
    gain: "M30 10L70 56",
    loss: "M44 4l12 12m0-12l-12 12",
  },
  detours: { faint: `${RING}M30 10V56M70 10V56`, gain: "M30 10V56H70V10", loss: "M44 4l12 12m0-12l-12 12" },
  split: { gain: "M10 34L30 10V56Z", other: "M90 34L70 10V56Z", solid: "M30 10H70L30 56H70Z" },
  thin: { faint: RING + CHORDS, gain: "M10 34L70 10V56L10 34M90 34L30 10V56L90 34" },
  measure: { faint: RING + CHORDS, other: RING, loss: "M10 34h0M90 34h0" },
};

export function ProblemPicture({ id = "" }: { id: string | undefined }): JSX.Element {
  return (
    <svg class="problem-picture" viewBox="0 0 100 66" aria-hidden="true">
      {Object.entries({ ...PICTURES[id], dots: DOTS }).map(([name, path]) => (
        <path key={name} class={name} d={path} />
      ))}
    </svg>
  );
}
