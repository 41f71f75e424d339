import type { JSX } from "preact";
import type { Session } from "../state/session.ts";

export function RunAgain({ session }: { session: Session }): JSX.Element {
  return (
    <button type="button" class="outlined" onClick={() => session.restart()}>
      {session.isWarned.value ? "Run anyway" : "Run again"}
    </button>
  );
}
