import type { JSX } from "preact";
import { dialog } from "../state/app.ts";
import { mode } from "../state/mode.ts";
import { Dialog } from "./Dialog.tsx";

export function LearnDialog(): JSX.Element {
  const enter = (): void => {
    dialog.value = undefined;
    mode.value = "experiment";
  };
  return (
    <Dialog title="Learn">
      <button type="button" class="card" aria-label="Experiment" onClick={enter}>
        Experiment
      </button>
    </Dialog>
  );
}
