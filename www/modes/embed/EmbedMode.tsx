import type { JSX } from "preact";
import { Picture } from "../../panels/Picture.tsx";
import { Timeline } from "../../panels/Timeline.tsx";
import { Buttons } from "../../panels/Transport.tsx";
import { panels, session } from "../../state/app.ts";
import { algorithm } from "../../state/workspace.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { hasCaptions } from "./embedding.ts";
import { WayToPage } from "./WayToPage.tsx";

export function EmbedMode(): JSX.Element {
  return (
    <main class="embed">
      <h1 class="unseen">{algorithm.value?.title}</h1>
      <Picture />
      <Problem text={session.refusal.value} />
      {hasCaptions && <p class="sentence">{panels.value?.narration ?? algorithm.value?.summary}</p>}
      <section class="transport" aria-label="Playback">
        <Buttons isBrief />
        <Timeline />
        <WayToPage />
      </section>
    </main>
  );
}
