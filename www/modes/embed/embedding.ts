// The query that turns a share link into one for an iframe: ?embed, and perhaps &loop=start_cycle.1.2 and &captions.

import { playhead, session } from "../../state/app.ts";
import { notify } from "../../state/notices.ts";
import { prefersStillness } from "../../state/playhead.ts";
import { type Cue, cueOf, type Place } from "../../state/stored/place.ts";
import { restoreLoop } from "../../state/stored/restore.ts";

interface Embedding {
  /** The first and last of the steps that play over and over. */
  loop: (Cue | undefined)[] | undefined;
  hasCaptions: boolean;
}

/** The event, its level, and which of those it is. */
const spell = (cue: Cue | undefined): string =>
  cue ? [cue.event, cue.with?.level ?? 0, cue.nth ?? 1].join(".") : "start";

function readLoop(text: string): (Place | undefined)[] | undefined {
  if (!/^(start|[a-z-]+\.\d+\.[1-9]\d*)_[a-z-]+\.\d+\.[1-9]\d*$/.test(text)) return restoreLoop(text);
  return text.split("_").map((end) => {
    const [kind, level, nth] = end.split(".");
    return level ? cueOf({ kind: kind as Cue["event"], level: Number(level), nth: Number(nth) }) : undefined;
  });
}

export function embedQuery({ loop, hasCaptions }: Embedding): string {
  return `?embed${loop ? `&loop=${loop.map(spell).join("_")}` : ""}${hasCaptions ? "&captions" : ""}`;
}

/** What is wrong with looping over these steps of a run that has `length`, if anything. */
export function flawInLoop([from, to]: [number, number], length: number): string | undefined {
  const isFine = Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from < to && to <= length;
  return isFine ? undefined : `A loop goes from one whole step to a later one, between 0 and ${length}.`;
}

const query = new URLSearchParams(location.search);

export const hasCaptions = query.has("captions");

export async function startLoop(): Promise<void> {
  const loop = query.get("loop");
  if (loop === null) return;
  await session.recorded();
  const ends = (readLoop(loop) ?? []).map((place) => (place ? session.positionOf(place) : 0));
  const [from = Number.NaN, to = Number.NaN] = await Promise.all(ends);
  const flaw = flawInLoop([from, to], playhead.length.value);
  if (flaw) {
    notify(`This link's loop=${loop} is ignored. ${flaw}`, "error");
    return;
  }
  playhead.confine({ from, to, loops: true });
  playhead.seek(from);
  if (!prefersStillness.matches) playhead.toggle();
}
