// What the page can ask of an engine in a worker. Calls that change the viewer are synchronous, so they keep their order.

import { transfer } from "comlink";
import type * as engine from "#engine";
import type { Answer, Options, Panels, PlacedGraph, TableName, Target, Topic, View } from "#engine";
import { gif } from "../export/gif.ts";
import type { Progress, Reel } from "../export/reel.ts";
import { type Sheet, sheet, slides } from "../export/slides.ts";
import { png, trace } from "../export/stills.ts";
import { type Cue, cueOf, type Place } from "../stored/place.ts";
import type { Found } from "./places.ts";
import { locate } from "./places.ts";
import { type PlacedQuestion, questionsOf } from "./questions.ts";

let viewer: engine.Viewer | undefined;

function loaded(): engine.Viewer {
  if (!viewer) throw new Error("No graph is loaded.");
  return viewer;
}

export interface PaintedFrame {
  bitmap: ImageBitmap;
  panels: Panels;
  framing: View["framing"];
}

/** What both builds of the engine have. */
type Engine = Omit<typeof engine, "algorithms" | "GraphHandle" | "RunHandle" | "default" | "initSync">;

export const apiOf = (build: Engine) => ({
  readCatalog: build.readCatalog,
  async readFile(file: File, options: engine.ParseOptions, progress: Progress): Promise<engine.Reading> {
    build.checkFileSize(file.size);
    return build.readGraph(new Uint8Array(await file.arrayBuffer()), options, progress);
  },
  generateGraph: build.generateGraph,
  layOutGraph: build.layOutGraph,
  compareWithBest: build.compareWithBest,
  strengthen: build.strengthen,
  nearestSize: build.nearestSize,
  measureGenerated: build.measureGenerated,
  measureGraph: build.measureGraph,

  load(graph: PlacedGraph): void {
    viewer?.free();
    viewer = undefined;
    viewer = new build.Viewer(graph);
  },
  moveVertices: ({ xs, ys }: engine.Layout): void =>
    loaded().moveVertices(new Float64Array(xs), new Float64Array(ys)),
  treeWith: (picked: number[]): number[] => [...loaded().treeWith(new Uint32Array(picked))],
  costWarning: (algorithm: string, options: Options): string | undefined =>
    loaded().costWarning(algorithm, options),
  start: (algorithm: string, options: Options): void => loaded().start(algorithm, options),
  record: (milliseconds: number): engine.Recording => loaded().record(milliseconds),
  verdict: (): engine.Verdict | undefined => loaded().verdict(),
  remedy: (): engine.Remedy | undefined => loaded().remedy(),
  fail: (test: engine.FailureTest | undefined): engine.Damage => loaded().fail(test),
  survey: (failures: engine.Failures): engine.SurveyReport => loaded().survey(failures),
  showRival: (edges: number[] | undefined): void => loaded().showRival(edges && new Uint32Array(edges)),
  standing: (options: Options): engine.Standing | undefined => loaded().standing(options),
  suggestions: (): engine.Suggestion[] => loaded().suggestions(),
  cycleLengths: (): Uint32Array => loaded().cycleLengths(),
  history: (target: Target): engine.TargetHistory | undefined => loaded().history(target),
  pick: (view: View, x: number, y: number, reach: number): Target | undefined =>
    loaded().pick(view, x, y, reach),

  question: (from: number, to: number, skipped: Topic[]): engine.Question | undefined =>
    loaded().question(from, to, skipped),
  questions: (skipped: Topic[]): PlacedQuestion[] => questionsOf(loaded(), skipped),
  judge: (position: number, answer: Answer): engine.Judgement | undefined => loaded().judge(position, answer),
  table: (name: TableName, skipped: number, count: number): engine.Table =>
    loaded().table(name, skipped, count),
  locate: (place: Place): Found => locate(loaded(), place),
  cueAt: (position: number): Cue | undefined => cueOf(loaded().nameOfStep(position)),

  graphFile: (format: string): string => loaded().graphFile(format),
  vectorPicture: (position: number, view: View, format: "svg" | "tikz"): string =>
    loaded().vectorPicture(position, view, format),
  png: (position: number, view: View): Promise<Blob> => png(loaded(), position, view),
  trace: (): Blob => trace(loaded()),
  slides: (reel: Reel, progress: Progress): Blob => slides(loaded(), reel, progress),
  sheet: (content: Sheet): string => sheet(loaded(), content),
  gif: (reel: Reel, progress: Progress): Blob => gif(loaded(), reel, progress),

  async frame(position: number, view: View, density: number): Promise<PaintedFrame> {
    const [picture, panels] = [loaded().paint(position, view, density), loaded().panels()];
    // Unlike a transfer, this leaves the canvas its memory.
    const bitmap = await createImageBitmap(picture);
    return transfer({ bitmap, panels, framing: view.framing }, [bitmap]);
  },
});

export type Api = ReturnType<typeof apiOf>;
