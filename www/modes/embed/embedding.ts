// The query that turns a share link into one for an iframe: ?embed, and perhaps &loop=3-10 and &captions.

import { playhead, session } from "../../state/app.ts";
import { notify } from "../../state/notices.ts";
import { prefersStillness } from "../../state/playhead.ts";

interface Embedding {
  /** The first and last position of the steps that play over and over. */
  loop: [from: number, to: number] | undefined;
  hasCaptions: boolean;
}

export function embedQuery({ loop, hasCaptions }: Embedding): string {
  return `?embed${loop ? `&loop=${loop.join("-")}` : ""}${hasCaptions ? "&captions" : ""}`;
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
  const [, from = Number.NaN, to = Number.NaN] = (/^(\d+)-(\d+)$/.exec(loop) ?? []).map(Number);
  const flaw = flawInLoop([from, to], playhead.length.value);
  if (flaw) {
    notify(`This link's loop=${loop} is ignored. ${flaw}`, "error");
    return;
  }
  playhead.confine({ from, to, loops: true });
  playhead.seek(from);
  if (!prefersStillness.matches) playhead.toggle();
}
