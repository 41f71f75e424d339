import { CircleHelp, Download, Maximize, Share2, ZoomIn, ZoomOut } from "lucide-preact";
import type { JSX } from "preact";
import { CommandButton } from "../../panels/CommandButton.tsx";
import { LegendList } from "../../panels/Legend.tsx";
import { RunCanvas } from "../../panels/RunCanvas.tsx";
import { general } from "../../state/input/commands.ts";
import { proposals, session, shown } from "../../state/strengthening.ts";
import { graphDocument } from "../../state/workspace.ts";
import { ModeBar } from "../ModeBar.tsx";
import { Proposals } from "./Proposals.tsx";
import { WeakSpots } from "./WeakSpots.tsx";

export function StrengthenMode(): JSX.Element {
  const [proposal] = proposals.value[shown.value] ?? [];
  const panels = session.panels.value;
  return (
    <>
      <ModeBar title={graphDocument.value.name}>
        <div class="mode-tools">
          <CommandButton command={general.share} icon={Share2} showsLabel variant="outlined" />
          <CommandButton command={general.export} icon={Download} showsLabel variant="outlined" />
          <CommandButton command={general.help} icon={CircleHelp} />
        </div>
      </ModeBar>
      <main class="workbench strengthen">
        <section class="picture" aria-label="Picture">
          <div class="picture-bar">
            <p class="trail">
              {proposal ? `${proposal.title}: ${proposal.summary}` : "The network as it is"}
            </p>
            <div class="camera">
              <CommandButton command={general.zoomOut} icon={ZoomOut} />
              <CommandButton command={general.zoomIn} icon={ZoomIn} />
              <CommandButton command={general.fit} icon={Maximize} />
            </div>
          </div>
          <RunCanvas session={session} />
          <LegendList entries={panels?.legend ?? []} />
          <p class="unseen" aria-live="polite">
            {panels?.selected && `${panels.selected.title}. ${panels.selected.status}`}
          </p>
        </section>
        <WeakSpots />
        <Proposals />
      </main>
    </>
  );
}
