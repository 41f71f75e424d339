import { CircleCheck, CircleX, Ruler } from "lucide-preact";
import type { JSX } from "preact";
import type { Check } from "#engine";
import { playhead, session } from "../state/app.ts";
import { Formula } from "../widgets/Formula.tsx";
import { count, formatNumber } from "../widgets/format.ts";

function CheckRow({ claim, measured, bound, holds, note }: Check): JSX.Element {
  const hasVerdict = !holds || Number.isFinite(bound);
  const [Icon, verdict] = !hasVerdict
    ? [Ruler, "No verdict"]
    : holds
      ? [CircleCheck, "Holds"]
      : [CircleX, "Fails"];
  const isYesOrNo = bound === 0 && measured === 0;
  return (
    <li data-holds={hasVerdict ? holds : undefined}>
      <Icon size={18} role="img" aria-label={verdict} />
      <div>
        <Formula text={claim} />
        {!isYesOrNo && (
          <p class="figures">
            <strong>{formatNumber(measured)}</strong> measured
            {hasVerdict && `, ${formatNumber(bound)} allowed`}
          </p>
        )}
        {note && <p class="note">{note}</p>}
      </div>
    </li>
  );
}

export function Results(): JSX.Element | null {
  const verdict = session.verdict.value;
  if (!verdict || !playhead.isAtEnd.value) return null;
  const isVerified = verdict.checks.every(({ holds }) => holds);
  return (
    <section class="results">
      <h2>
        Measured against promised{" "}
        <span data-holds={isVerified}>{isVerified ? "verified" : "a check fails"}</span>
      </h2>
      <ul>
        {verdict.checks.map((check) => (
          <CheckRow key={check.claim} {...check} />
        ))}
      </ul>
      {verdict.idleChecks.length > 0 && (
        <details class="provenance">
          <summary>{count(verdict.idleChecks.length, "bound")} for larger graphs</summary>
          <ol>
            {verdict.idleChecks.map((check) => (
              <CheckRow key={check.claim} {...check} />
            ))}
          </ol>
        </details>
      )}
    </section>
  );
}
