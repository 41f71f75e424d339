// From places to positions in a recorded run. This runs in a worker.

import type { Viewer } from "#engine";
import type { Cue, Place } from "../stored/place.ts";

export interface Found {
  position: number;
  /** Otherwise the run no longer has the place, and this is the nearest. */
  isExact: boolean;
}

type Run = Pick<Viewer, "positionsOf" | "steps">;

function matches(run: Run, cue: Cue): Uint32Array {
  const { level, ...others } = cue.with ?? {};
  const wanted = Object.entries(others);
  const fits = (position: number): boolean => {
    const fields: Record<string, unknown> = { ...run.steps(position - 1, 1)[0] };
    return wanted.every(([key, value]) => fields[key] === value);
  };
  const positions = run.positionsOf([cue.event], level === undefined ? undefined : Number(level));
  return wanted.length > 0 ? positions.filter(fits) : positions;
}

/** The nearest is the last step that fits, else the last of that kind, else the start. */
export function locate(run: Run, place: Place): Found {
  const positions = "among" in place ? run.positionsOf(place.among) : matches(run, place);
  const exact = positions[(place.nth ?? 1) - 1];
  if (exact !== undefined) return { position: exact, isExact: true };
  const alike = "event" in place && positions.length === 0 ? run.positionsOf([place.event]) : positions;
  return { position: alike.at(-1) ?? 0, isExact: false };
}
