import type { JSX } from "preact";
import { Counters } from "../../panels/Counters.tsx";
import { Narration } from "../../panels/Narration.tsx";
import { Picture } from "../../panels/Picture.tsx";
import { Pseudocode } from "../../panels/Pseudocode.tsx";
import { Results } from "../../panels/Results.tsx";
import { RoundsChart } from "../../panels/RoundsChart.tsx";
import { Transport } from "../../panels/Transport.tsx";
import { showsCode } from "../../state/presenting.ts";

/** The workbench as the back of the hall sees it. */
export function Slide(): JSX.Element {
  return (
    <main class="coached slide">
      <Picture />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus. */}
      <section class="side coach" aria-label="Explanation" tabIndex={0}>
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
      </section>
      <Transport />
    </main>
  );
}
