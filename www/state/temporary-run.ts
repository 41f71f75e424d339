// A lesson's run stands in the workspace for a while. What the user had there is neither overwritten in storage nor put in the undo history.

import { batch } from "@preact/signals";
import { fit, playhead, selected, session } from "./app.ts";
import type { Stored } from "./stored/format.ts";
import { algorithmId, allOptions, graph, graphDocument } from "./workspace.ts";

let own: Stored | undefined;
let ownPosition = 0;

function install({ document, algorithm, options }: Stored): void {
  const isAnotherGraph = document.graph !== graph.value;
  batch(() => {
    graphDocument.value = document;
    algorithmId.value = algorithm;
    allOptions.value = options;
    selected.value = undefined;
    if (isAnotherGraph) fit();
  });
}

export function showTemporarily(run: Stored): void {
  if (!own) ownPosition = playhead.position.value;
  own ??= {
    document: graphDocument.value,
    algorithm: algorithmId.value,
    options: allOptions.value,
  };
  install({ ...run, document: { ...run.document, isLinked: true } });
}

export function restoreOwnRun(): void {
  if (!own) return;
  install(own);
  session.seekWhenRecorded(ownPosition);
  own = undefined;
}
