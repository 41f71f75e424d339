import { Hammer, Scale, Send } from "lucide-preact";
import type { JSX } from "preact";
import type { FailureTest, Rival } from "#engine";
import { session } from "../state/app.ts";
import { playback } from "../state/input/commands.ts";
import {
  canBeTested,
  compareWithBest,
  comparison,
  damage,
  failureTest,
  showBaseline,
  shownRival,
  showRival,
  showRound,
} from "../state/verdicts.ts";
import { CommandButton } from "./CommandButton.tsx";
import { StrengthenButton } from "./WayOut.tsx";

const DESIGNS = ["The tree alone", "The result"];
const PLANS = ["The network before", "With the new links, it"];
const COVERS = ["Fundamental cycles.", "This cover."];

export function Damage({ showsBaseline, round }: FailureTest): JSX.Element {
  const [rounds, verdict] = [damage.value?.rounds ?? 0, session.verdict.value];
  return (
    <fieldset class="damage" aria-live="polite">
      <legend>
        {round === undefined
          ? "Click edges to fail them, and again to mend them."
          : "Every edge sends a message round its cycle. An edge carries one each way in a round."}
      </legend>
      {(verdict?.isCover ? COVERS : verdict?.isStrengthened ? PLANS : DESIGNS).map((title, index) => (
        <label key={title}>
          <input
            type="radio"
            name="network"
            checked={showsBaseline === (index === 0)}
            onChange={() => showBaseline(index === 0)}
          />
          <span>
            <strong>{title}</strong> {damage.value?.verdicts[index]}
          </span>
        </label>
      ))}
      {round !== undefined && rounds > 0 && (
        <input
          type="range"
          aria-label="Round"
          min={1}
          max={rounds}
          value={round}
          onInput={({ currentTarget }) => showRound(currentTarget.valueAsNumber, true)}
        />
      )}
    </fieldset>
  );
}

function Rivals({ rivals }: { rivals: Rival[] }): JSX.Element {
  return (
    <fieldset class="damage" aria-label="What is drawn" aria-live="polite">
      {[...rivals, undefined].map((rival) => (
        <label key={rival?.title}>
          <input
            type="radio"
            name="rival"
            checked={shownRival.value === rival}
            onChange={() => showRival(rival)}
          />
          <span>
            <strong>{rival?.title ?? "This result alone"}</strong> {rival?.verdict}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

export function Verdicts(): JSX.Element | null {
  if (!canBeTested.value) return null;
  return (
    <section class="design-verdicts" aria-label="Is it any good?">
      {typeof comparison.value === "string" && <p role="status">{comparison.value}</p>}
      {Array.isArray(comparison.value) && <Rivals rivals={comparison.value} />}
      {session.verdict.value?.canCompare && !comparison.value && (
        <button type="button" class="outlined" onClick={compareWithBest}>
          <Scale size={18} aria-hidden /> How far from optimal?
        </button>
      )}
      <CommandButton
        command={playback.failureTest}
        icon={Hammer}
        showsLabel
        variant="outlined"
        isPressed={failureTest.value !== undefined}
      />
      {session.verdict.value?.isCover && (
        <button type="button" class="outlined" onClick={() => showRound(1, false)}>
          <Send size={18} aria-hidden /> Send on all edges
        </button>
      )}
      {session.verdict.value?.leavesBridges && <StrengthenButton k={2} />}
      {failureTest.value && <Damage {...failureTest.value} />}
    </section>
  );
}
