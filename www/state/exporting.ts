// The ways in which work leaves the page as a file.

import type { View } from "#engine";
import { playhead, session, shownSession, view } from "./app.ts";
import { inBackground, recordWhole } from "./background.ts";
import { portable } from "./document.ts";
import { explain } from "./engine/thread.ts";
import { pseudocodeOf } from "./export/pseudocode.ts";
import { ifShared, noteMode } from "./mode.ts";
import { notify } from "./notices.ts";
import { encode } from "./stored/format.ts";
import { algorithm, algorithmId, allOptions, graphDocument, presentRun } from "./workspace.ts";

export const GRAPH_FORMATS = { graphml: "GraphML", gml: "GML", dot: "DOT", csv: "CSV", json: "JSON" };
export const PICTURE_FORMATS = { png: "PNG", svg: "SVG", tikz: "TikZ" };
export const REELS = {
  slides: { extension: "html", mostSteps: 300, label: "Making the slides" },
  gif: { extension: "gif", mostSteps: 100, label: "Making the GIF" },
};

/** Makes the file and hands it to the browser. Nothing happens if making it is cancelled. */
export async function download(
  suffix: string,
  make: () => Promise<Blob | string | undefined>,
  name = graphDocument.value.name.replace(/\.\w+(\.gz)?$/, ""),
): Promise<void> {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
  try {
    const content = await make();
    if (content === undefined) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content]));
    link.download = `${stem || "graph"}${suffix}`;
    link.click();
    // Some browsers start to read it only after a while.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    notify(`The file could not be made. ${explain(error)}`, "error");
  }
}

/** All that a saved file or a link restores. */
export async function savedText(): Promise<string> {
  const run = {
    document: portable(graphDocument.value),
    algorithm: algorithmId.value,
    options: allOptions.value,
  };
  return encode({ ...run, mode: ifShared(noteMode()), at: await session.cueAt(playhead.position.value) });
}

export function saveFile(): Promise<void> {
  return download(".cyclescope", savedText);
}

export function exportGraph(format: string): Promise<void> {
  const shown = shownSession.value;
  return download(`-${shown.job?.algorithm ?? "plan"}.${format}`, () =>
    shown.ask((api) => api.graphFile(format)),
  );
}

export function exportTrace(): Promise<void> {
  return download(`-${algorithmId.value}.jsonl`, () => session.ask((api) => api.trace()));
}

export const stillView = (): View => ({ ...view.value, progress: 1, hovered: undefined, isRushing: false });

export function exportPicture(format: keyof typeof PICTURE_FORMATS): Promise<void> {
  const shown = shownSession.value;
  const position = shown.playhead.position.value;
  const still = { ...stillView(), ...(shown !== session && { showsWeights: false, showsArrows: false }) };
  return download(
    `-${shown === session ? `step-${position}` : "plan"}.${format === "tikz" ? "tex" : format}`,
    () =>
      shown.ask<Blob | string>((api) =>
        format === "png" ? api.png(position, still) : api.vectorPicture(position, still, format),
      ),
  );
}

/** A long job, so it runs the algorithm again in a thread that can be cancelled. */
export function exportReel(
  kind: keyof typeof REELS,
  from: number,
  to: number,
  hasPseudocode: boolean,
): Promise<void> {
  const { title = "", summary = "" } = algorithm.value ?? {};
  // The user may choose others while the thread starts.
  const run = presentRun();
  // Slides are for paper.
  const theme = kind === "slides" ? "light" : view.value.theme;
  const reel = {
    from,
    to,
    view: { ...stillView(), theme },
    title: `${title}: ${run.document.name}`,
    introduction: summary,
    pseudocode: hasPseudocode ? pseudocodeOf(run.algorithm) : undefined,
  };
  return download(`-steps-${from}-${to}.${REELS[kind].extension}`, () =>
    inBackground(REELS[kind].label, async (api, progress) => {
      await recordWhole(api, run);
      return api[kind](reel, progress);
    }),
  );
}
