import type { JSX } from "preact";
import { AuthorPanel } from "../modes/lesson/AuthorPanel.tsx";
import { draft } from "../modes/lesson/authoring.ts";
import { Counters } from "../panels/Counters.tsx";
import { CutList } from "../panels/CutList.tsx";
import { CycleList } from "../panels/CycleList.tsx";
import { DrawPanel } from "../panels/DrawPanel.tsx";
import { ErrorChart } from "../panels/ErrorChart.tsx";
import { GraphSummary } from "../panels/GraphSummary.tsx";
import { Header } from "../panels/Header.tsx";
import { Inspector } from "../panels/Inspector.tsx";
import { Narration } from "../panels/Narration.tsx";
import { Outline } from "../panels/Outline.tsx";
import { Picture } from "../panels/Picture.tsx";
import { Pseudocode } from "../panels/Pseudocode.tsx";
import { Results } from "../panels/Results.tsx";
import { RoundsChart } from "../panels/RoundsChart.tsx";
import { Standing } from "../panels/Standing.tsx";
import { Transport } from "../panels/Transport.tsx";
import { Verdicts } from "../panels/Verdicts.tsx";
import { tool } from "../state/app.ts";

function Navigation(): JSX.Element {
  if (draft.value && !tool.value) {
    return (
      <section class="side navigation" aria-label="Your lesson">
        <AuthorPanel draft={draft.value} />
      </section>
    );
  }
  return (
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
  );
}

export function Workbench(): JSX.Element {
  return (
    <>
      <Header />
      <main class="workbench">
        <Picture />
        <section class="side explanation" aria-label="Explanation">
          <Pseudocode />
          <Narration />
          <Standing />
          <Verdicts />
          <Counters />
          <Results />
        </section>
        <Navigation />
        <Transport />
      </main>
    </>
  );
}
