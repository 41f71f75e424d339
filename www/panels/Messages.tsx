import { X } from "lucide-preact";
import type { JSX } from "preact";
import { count } from "../format.ts";
import { dialog, playhead, session } from "../state/app.ts";
import { type Chore, chore } from "../state/chores.ts";
import { notice } from "../state/notices.ts";
import { FailedImport } from "./Choices.tsx";

export function Progress({ label, share, cancel }: Chore): JSX.Element {
  return (
    <div class="message working" role="status">
      <span>{label}</span>
      <progress aria-label={label} {...(share !== undefined && { value: share })} />
      <button type="button" class="outlined" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  const dismiss = (): void => {
    notice.value = undefined;
  };
  return (
    <div class={`message ${notice.value.kind}`} role="alert">
      <span>{notice.value.text}</span>
      <button type="button" class="quiet" aria-label="Dismiss" onClick={dismiss}>
        <X size={16} aria-hidden />
      </button>
    </div>
  );
}

/** For the modes that do not show the page's own picture. */
export function FloatingMessages(): JSX.Element {
  return (
    <div class="messages floating">
      {chore.value && <Progress {...chore.value} />}
      <FailedImport />
      <Notice />
    </div>
  );
}

/** Work in progress and notices, over the top of the picture. */
export function Messages(): JSX.Element {
  return (
    <div class="messages">
      {chore.value && <Progress {...chore.value} />}
      {session.isRecording.value && (
        <Progress
          label={`Running: ${count(playhead.length.value, "step")} so far`}
          share={undefined}
          cancel={() => session.cancel()}
        />
      )}
      {!dialog.value && <FailedImport />}
      <Notice />
    </div>
  );
}
