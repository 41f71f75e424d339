import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { panels, playhead } from "../state/app.ts";

/** While a run plays, a sentence gets this long to be spoken before the next replaces it. */
const SPEAKING_MILLISECONDS = 7000;

function announce(region: HTMLElement): () => void {
  let spokenAt = Number.NEGATIVE_INFINITY;
  return effect(() => {
    const { position, narration, selected } = panels.value ?? {};
    if (position === undefined) return;
    const step = narration ? `Step ${position}. ${narration}` : "At the start.";
    const text = selected
      ? `${selected.title}. ${selected.status} ${playhead.isPlaying.value ? "" : step}`
      : step;
    const isTooSoon = playhead.isPlaying.value && performance.now() - spokenAt < SPEAKING_MILLISECONDS;
    if (isTooSoon || text === region.textContent) return;
    spokenAt = performance.now();
    region.textContent = text;
  });
}

/** Tells a screen reader of each step, and of the selection. */
export function Announcer(): JSX.Element {
  const region = useRef<HTMLParagraphElement>(null);
  useEffect(() => (region.current ? announce(region.current) : undefined), []);
  return <p ref={region} class="unseen" aria-live="polite" aria-atomic="true" />;
}
