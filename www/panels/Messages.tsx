import type { Signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { dialog, session } from "../state/app.ts";
import { type BackgroundWork, backgroundWork } from "../state/background.ts";
import { failedImport } from "../state/importing.ts";
import { refining } from "../state/layout.ts";
import { notice } from "../state/notices.ts";
import type { Session } from "../state/session.ts";
import { count } from "../widgets/format.ts";
import { Choices } from "./Choices.tsx";
import { OpenDoubt } from "./Doubts.tsx";

export function Progress({ label, share, cancel }: BackgroundWork): JSX.Element {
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

export function Running({ session }: { session: Session }): JSX.Element | null {
  if (!session.isRecording.value) return null;
  const label = `Running: ${count(session.playhead.length.value, "step")} so far`;
  return <Progress label={label} share={undefined} cancel={() => session.cancel()} />;
}

function Dismiss({ message }: { message: Signal<object | undefined> }): JSX.Element {
  const dismiss = (): void => {
    message.value = undefined;
  };
  return (
    <button type="button" class="quiet" aria-label="Dismiss" onClick={dismiss}>
      <X size={16} aria-hidden />
    </button>
  );
}

export function FailedImport(): JSX.Element | null {
  const failed = failedImport.value;
  if (!failed) return null;
  return (
    <div class="message error" role="alert">
      <div>
        <strong>{failed.file.name} was not opened.</strong> {failed.reason}
        <Choices origin={failed} />
      </div>
      <Dismiss message={failedImport} />
    </div>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class={`message ${notice.value.kind}`} role="alert">
      <span>{notice.value.text}</span>
      <Dismiss message={notice} />
    </div>
  );
}

/** For the modes that do not show the page's own picture. */
export function FloatingMessages(): JSX.Element {
  return (
    <div class="messages floating">
      {backgroundWork.value && <Progress {...backgroundWork.value} />}
      <FailedImport />
      <OpenDoubt />
      <Notice />
    </div>
  );
}

/** Work in progress and notices, over the top of the picture. */
export function Messages(): JSX.Element {
  return (
    <div class="messages">
      {backgroundWork.value && <Progress {...backgroundWork.value} />}
      {refining.value && <Progress {...refining.value} />}
      <Running session={session} />
      {!dialog.value && <FailedImport />}
      <OpenDoubt />
      <Notice />
    </div>
  );
}
