import { ExternalLink } from "lucide-preact";
import type { JSX } from "preact";
import { Picture } from "../../panels/Picture.tsx";
import { Timeline } from "../../panels/Timeline.tsx";
import { Buttons } from "../../panels/Transport.tsx";
import { panels, session } from "../../state/app.ts";
import { algorithm } from "../../state/workspace.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { hasCaptions } from "./embedding.ts";

export function EmbedMode(): JSX.Element {
  const label = "Open in Cyclescope";
  return (
    <main class="embed">
      <h1 class="unseen">{algorithm.value?.title}</h1>
      <Picture />
      <Problem text={session.refusal.value} />
      {hasCaptions && <p class="sentence">{panels.value?.narration ?? algorithm.value?.summary}</p>}
      <section class="transport" aria-label="Playback">
        <Buttons isBrief />
        <Timeline />
        <a
          class="quiet"
          href={location.pathname + location.hash}
          target="_blank"
          rel="noopener"
          title={label}
        >
          <ExternalLink size={18} aria-hidden />
          <span class="unseen">{label}</span>
        </a>
      </section>
    </main>
  );
}
