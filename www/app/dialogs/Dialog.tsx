import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Progress } from "../../panels/Messages.tsx";
import { dialog } from "../../state/app.ts";
import { backgroundWork } from "../../state/background.ts";

function close(): void {
  dialog.value = undefined;
}

export function Dialog({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} aria-label={title} closedby="any" onClose={close}>
      <header>
        <h2>{title}</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={() => element.current?.close()}>
          <X size={20} aria-hidden />
        </button>
      </header>
      {children}
      {backgroundWork.value && <Progress {...backgroundWork.value} />}
    </dialog>
  );
}
