import type { JSX } from "preact";
import { isEmbedded } from "../state/mode.ts";
import { openPart } from "../state/opening.ts";
import type { Session } from "../state/session.ts";
import { startStrengthening } from "../state/strengthening.ts";
import { count } from "../widgets/format.ts";
import { RunAgain } from "./RunAgain.tsx";

export function StrengthenButton({ k }: { k: number }): JSX.Element | null {
  if (isEmbedded) return null;
  return (
    <button type="button" class="outlined" onClick={() => startStrengthening(k)}>
      Find the links to add
    </button>
  );
}

/** What can be done about a run that was refused, held up or cancelled. */
export function WayOut({ session }: { session: Session }): JSX.Element {
  const remedy = session.remedy.value;
  if (!remedy) return <RunAgain session={session} />;
  return (
    <>
      <StrengthenButton k={remedy.k} />
      {remedy.vertices.length > 0 && (
        <button type="button" class="outlined" onClick={() => openPart(remedy)}>
          Go on with the largest {remedy.k}-edge-connected part (
          {count(remedy.vertices.length, "vertex", "vertices")})
        </button>
      )}
    </>
  );
}
