// On a large graph, or zoomed in, a step may happen out of sight. The camera then goes there.

import { effect, untracked } from "@preact/signals";
import { panels, playhead, viewport } from "./app.ts";

/** Faster than this, the picture would only jump about. */
const FASTEST_FOLLOWED = 4;

export function zoomToStep(): void {
  const place = panels.value?.place;
  if (place) viewport.closeIn(place);
}

export function followSteps(): void {
  let followed = 0;
  effect(() => {
    const { position = 0, place } = panels.value ?? {};
    // Once for each step, so that the user can look away from it.
    if (position === followed) return;
    followed = position;
    untracked(() => {
      if (place && !(playhead.isPlaying.value && playhead.factor > FASTEST_FOLLOWED)) viewport.reveal(place);
    });
  });
}
