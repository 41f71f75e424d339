import type { JSX } from "preact";
import { ExamplesDialog } from "./dialogs/ExamplesDialog.tsx";
import { ExportDialog } from "./dialogs/ExportDialog.tsx";
import { HelpDialog } from "./dialogs/HelpDialog.tsx";
import { LearnDialog } from "./dialogs/LearnDialog.tsx";
import { OpenDialog } from "./dialogs/OpenDialog.tsx";
import { ShareDialog } from "./dialogs/ShareDialog.tsx";
import { isFileOverhead } from "./input/transfers.ts";
import { ExperimentMode } from "./modes/experiment/ExperimentMode.tsx";
import { Counters } from "./panels/Counters.tsx";
import { CutList } from "./panels/CutList.tsx";
import { CycleList } from "./panels/CycleList.tsx";
import { DesignVerdicts } from "./panels/DesignVerdicts.tsx";
import { DrawPanel } from "./panels/DrawPanel.tsx";
import { ErrorChart } from "./panels/ErrorChart.tsx";
import { GraphSummary } from "./panels/GraphSummary.tsx";
import { Header } from "./panels/Header.tsx";
import { Inspector } from "./panels/Inspector.tsx";
import { Narration } from "./panels/Narration.tsx";
import { Outline } from "./panels/Outline.tsx";
import { Picture } from "./panels/Picture.tsx";
import { Pseudocode } from "./panels/Pseudocode.tsx";
import { Results } from "./panels/Results.tsx";
import { RoundsChart } from "./panels/RoundsChart.tsx";
import { Transport } from "./panels/Transport.tsx";
import { dialog, tool } from "./state/app.ts";
import { mode } from "./state/mode.ts";

export function App(): JSX.Element {
  if (mode.value === "experiment") return <ExperimentMode />;
  return (
    <>
      <Header />
      <main class="workbench">
        <Picture />
        <section class="side explanation" aria-label="Explanation">
          <Pseudocode />
          <Narration />
          <DesignVerdicts />
          <Counters />
          <Results />
        </section>
        <section class="side navigation" aria-label={tool.value ? "Drawing" : "Structure of the run"}>
          <GraphSummary />
          {tool.value ? (
            <DrawPanel />
          ) : (
            <>
              <Inspector />
              <RoundsChart />
              <ErrorChart />
              <Outline />
              <CycleList />
              <CutList />
            </>
          )}
        </section>
        <Transport />
      </main>
      {dialog.value === "examples" && <ExamplesDialog />}
      {dialog.value === "learn" && <LearnDialog />}
      {dialog.value === "open" && <OpenDialog />}
      {dialog.value === "share" && <ShareDialog />}
      {dialog.value === "export" && <ExportDialog />}
      {dialog.value === "help" && <HelpDialog />}
      {isFileOverhead.value && <div class="drop-veil">Drop the file to open it</div>}
    </>
  );
}
