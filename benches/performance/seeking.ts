import type * as Engine from "#engine";
import { communities, seeded } from "./graphs.ts";
import { atMost, median, type Row, rounded } from "./row.ts";
import { inBrowser } from "./visit.ts";

const STEPS = 1_000_000;

interface Figures {
  steps: number;
  times: number[];
  recorded: number;
  afterwards: number;
}

/** Runs in the browser. A seek is what the page's worker does for one: the picture, and the panels' content. */
async function seekAround({ json, shares }: { json: string; shares: number[] }): Promise<Figures> {
  const path = "/project/pkg/engine.js";
  const engine: typeof Engine = await import(path);
  const { memory } = await engine.default({ module_or_path: "/project/pkg/engine_bg.wasm" });
  const viewer = new engine.Viewer(JSON.parse(json));
  viewer.start("faster-longer-cycles", {});
  let steps = 0;
  for (let isComplete = false; !isComplete; ) {
    const recording = viewer.record(1000);
    [steps, isComplete] = [steps + recording.depths.length, recording.isComplete];
  }
  const camera = { x: 500, y: 500, scale: 0.58 };
  const view: Engine.View = {
    framing: { width: 840, height: 640, camera, home: camera },
    theme: "light",
    progress: 1,
    showsWeights: false,
    showsArrows: false,
    showsBaseline: false,
    hovered: undefined,
    selected: undefined,
    pickedTree: undefined,
    asked: undefined,
  };
  const seek = async (share: number): Promise<number> => {
    const start = performance.now();
    (await createImageBitmap(viewer.paint(Math.round(share * steps), view, 1))).close();
    viewer.panels();
    return performance.now() - start;
  };
  const seekEach = async (): Promise<number[]> => {
    const times: number[] = [];
    for (const share of shares) times.push(await seek(share));
    return times;
  };
  // The first pass lets the browser optimise. The least of the others leaves out what else the machine was doing.
  await seekEach();
  const recorded = memory.buffer.byteLength;
  const passes = [await seekEach(), await seekEach(), await seekEach()];
  const times = shares.map((_, index) => Math.min(...passes.map((pass) => pass[index] ?? 0)));
  return { steps, times, recorded, afterwards: memory.buffer.byteLength };
}

/** `frame` is the milliseconds that one of playing takes. */
export function seekingRows(frame: number): Promise<Row[]> {
  const { xs, ys, edges } = communities(50_000, 1_050_000, 1, 0);
  const [sources, targets, weights] = [0, 1, 2].map((column) => edges.map((edge) => edge[column]));
  const json = JSON.stringify({
    directed: false,
    labels: xs.map((_, vertex) => `${vertex}`),
    xs,
    ys,
    sources,
    targets,
    weights,
    notes: [],
  });
  const shares = [0, 1, 0, ...Array.from({ length: 30 }, seeded(3))];
  return inBrowser(async ({ openBlank }) => {
    const { steps, times, recorded, afterwards } = await (await openBlank()).evaluate(seekAround, {
      json,
      shares,
    });
    if (steps < STEPS) throw new Error(`The run has only ${steps} steps.`);
    const run = `${steps.toLocaleString("en")} steps`;
    return [
      atMost(
        "the slowest seek in a million steps, with its picture",
        Math.max(...times) / frame,
        1,
        "frames of playing",
        `${rounded(Math.max(...times))} ms against ${rounded(frame)} ms; the median seek takes ${rounded(median(times))} ms`,
      ),
      atMost(
        "memory of a recorded step, with its share of the graph and the algorithm",
        recorded / steps,
        150,
        "bytes",
        `${rounded(recorded / 1e6)} MB for ${run}`,
      ),
      atMost("memory that 99 further seeks add", (afterwards - recorded) / 1e6, 0, "MB", run),
    ];
  });
}
