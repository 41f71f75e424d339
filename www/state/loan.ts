// A lesson borrows the workspace. What the user had there is neither overwritten in storage nor put in the undo history.

import { batch } from "@preact/signals";
import { fit, playhead, selected, session } from "./app.ts";
import type { Stored } from "./stored-format.ts";
import { algorithmId, allOptions, graphDocument, sheet } from "./workspace.ts";

let own: Stored | undefined;

function install({ document, algorithm, options }: Stored): void {
  const isAnotherGraph = document.sheet !== sheet.value;
  batch(() => {
    graphDocument.value = document;
    algorithmId.value = algorithm;
    allOptions.value = options;
    selected.value = undefined;
    if (isAnotherGraph) fit();
  });
}

export function lend(run: Stored): void {
  own ??= {
    document: graphDocument.value,
    algorithm: algorithmId.value,
    options: allOptions.value,
    step: playhead.position.value,
  };
  install({ ...run, document: { ...run.document, isLinked: true } });
}

export function giveBack(): void {
  if (!own) return;
  install(own);
  session.seekWhenRecorded(own.step ?? 0);
  own = undefined;
}
