import type { JSX } from "preact";
import { Counters } from "../../panels/Counters.tsx";
import { HINTS } from "../../panels/DrawPanel.tsx";
import { Narration } from "../../panels/Narration.tsx";
import { Picture } from "../../panels/Picture.tsx";
import { Pseudocode } from "../../panels/Pseudocode.tsx";
import { Results } from "../../panels/Results.tsx";
import { RoundsChart } from "../../panels/RoundsChart.tsx";
import { Transport } from "../../panels/Transport.tsx";
import { Damage } from "../../panels/Verdicts.tsx";
import { tool } from "../../state/app.ts";
import { showsCode } from "../../state/presenting.ts";
import { failureTest } from "../../state/verdicts.ts";

function Explanation(): JSX.Element {
  if (tool.value) return <p class="caption">{HINTS[tool.value]}</p>;
  if (failureTest.value) return <Damage {...failureTest.value} />;
  return (
    <>
      <Narration />
      {showsCode.value ? (
        <Pseudocode />
      ) : (
        <>
          <RoundsChart />
          <Counters />
        </>
      )}
      <Results />
    </>
  );
}

/** The workbench as the back of the hall sees it. */
export function Slide(): JSX.Element {
  return (
    <main class="coached slide">
      <Picture />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus. */}
      <section class="side coach" aria-label="Explanation" tabIndex={0}>
        <Explanation />
      </section>
      <Transport />
    </main>
  );
}
