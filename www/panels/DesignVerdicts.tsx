import { Hammer, Scale } from "lucide-preact";
import type { JSX } from "preact";
import { session } from "../state/app.ts";
import { playback } from "../state/input/commands.ts";
import {
  compareWithBest,
  comparison,
  damage,
  type FailureTest,
  failureTest,
  isDesignAtEnd,
} from "../state/verdicts.ts";
import { CommandButton } from "./CommandButton.tsx";

const NETWORKS = [
  ["tree", "The tree alone"],
  ["result", "The result"],
] as const;

function Damage({ failed, network }: FailureTest): JSX.Element {
  return (
    <fieldset class="damage" aria-live="polite">
      <legend>Click edges to fail them, and again to mend them.</legend>
      {NETWORKS.map(([name, title], index) => (
        <label key={name}>
          <input
            type="radio"
            name="network"
            checked={network === name}
            onChange={() => {
              failureTest.value = { failed, network: name };
            }}
          />
          <span>
            <strong>{title}</strong> {damage.value[index]}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

export function DesignVerdicts(): JSX.Element | null {
  if (!isDesignAtEnd.value) return null;
  return (
    <section class="design-verdicts" aria-label="Is it any good?">
      {comparison.value && <p role="status">{comparison.value}</p>}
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
      {failureTest.value && <Damage {...failureTest.value} />}
    </section>
  );
}
