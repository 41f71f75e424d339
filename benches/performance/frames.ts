// How smooth the page is on a real network, beside Cytoscape.js with the same graph and positions.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type cytoscape from "cytoscape";
import type { Page } from "playwright-core";
import type { PlacedGraph } from "#engine";
import { communities, edgeList } from "./graphs.ts";
import { atLeast, atMost, median, type Row, rounded } from "./row.ts";
import { inBrowser } from "./visit.ts";

interface Probe {
  longestTask: number;
  /** Called when a frame has been put on the canvas. */
  onFrame: () => void;
  /** The times between animation frames, with `act` called in each. */
  intervals: (act: (index: number) => void) => Promise<number[]>;
}

declare const probe: Probe;

/** Milliseconds between frames. */
type Times = Record<"panning" | "repainting" | "playing", number[]>;

function installProbe(): void {
  const intervals: Probe["intervals"] = async (act) => {
    const times = [];
    for (let index = 0; index < 200; index++) {
      const start = performance.now();
      act(index);
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
    }
    return times;
  };
  const probe: Probe = { longestTask: 0, onFrame: () => undefined, intervals };
  Object.assign(globalThis, { probe });
  new PerformanceObserver((tasks) => {
    probe.longestTask = Math.max(probe.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
  // The peer's page is spared this wrapper.
  if (location.pathname.startsWith("/project/")) return;
  const { prototype } = CanvasRenderingContext2D;
  prototype.drawImage = new Proxy(prototype.drawImage, {
    apply(draw, context, parts) {
      Reflect.apply(draw, context, parts);
      probe.onFrame();
    },
  });
}

async function ownTimes(): Promise<Times> {
  const press = (key: string): void => void dispatchEvent(new KeyboardEvent("keydown", { key }));
  const frame = async (act: () => void): Promise<number> => {
    const start = performance.now();
    await new Promise<void>((resolve) => {
      probe.onFrame = resolve;
      act();
    });
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
  const times: Times = { panning: [], repainting: [], playing: [] };
  times.panning = await probe.intervals((index) => press(index % 4 < 2 ? "a" : "d"));
  // The moved picture comes at once, and the one that is painted afresh after it.
  for (let index = 0; index < 12; index++) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    press(index % 2 === 0 ? "a" : "d");
    times.repainting.push(await frame(() => undefined));
  }
  press(" ");
  while (document.querySelector('[aria-label="Pause"]') || times.playing.length === 0)
    times.playing.push(await frame(() => setTimeout(probe.onFrame, 3000)));
  return times;
}

/** With its fastest edges and no labels. A frame of playing restyles the three edges of a short cycle. */
async function peerTimes({
  graph,
  width,
  height,
}: {
  graph: PlacedGraph;
  width: number;
  height: number;
}): Promise<Times> {
  const path = "/project/node_modules/cytoscape/dist/cytoscape.esm.min.mjs";
  const create: typeof cytoscape = (await import(path)).default;
  const container = document.body.appendChild(document.createElement("div"));
  Object.assign(container.style, { width: `${width}px`, height: `${height}px` });
  const nodes = graph.xs.map((x, vertex) => ({
    data: { id: `${vertex}` },
    position: { x, y: graph.ys[vertex] ?? 0 },
  }));
  const edges = graph.sources.map((source, edge) => ({
    data: { source: `${source}`, target: `${graph.targets[edge]}` },
  }));
  const peer = create({
    container,
    elements: { nodes, edges },
    layout: { name: "preset" },
    style: [
      { selector: "node", style: { width: 4, height: 4 } },
      { selector: "edge", style: { width: 1, "curve-style": "haystack" } },
      { selector: ".cycle", style: { width: 3, "line-color": "red" } },
    ],
  });
  const frame = async (act: () => void): Promise<number> => {
    const start = performance.now();
    await new Promise((resolve) => {
      peer.one("render", resolve);
      act();
    });
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
  const [times, all]: [Times, cytoscape.EdgeCollection] = [
    { panning: [], repainting: [], playing: [] },
    peer.edges(),
  ];
  await frame(() => peer.fit());
  times.panning = await probe.intervals((index) => peer.panBy({ x: index % 4 < 2 ? 60 : -60, y: 0 }));
  for (let index = 0; index < 12; index++)
    times.playing.push(await frame(() => all.slice(3 * index, 3 * index + 3).addClass("cycle")));
  return times;
}

async function graphOf(page: Page): Promise<PlacedGraph> {
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  return JSON.parse(readFileSync(await download.path(), "utf8")).graph;
}

/** Without a `file`, a generated network of the size of SNAP's Facebook graph stands in. */
export function frameRows(file: string | undefined): Promise<Row[]> {
  const name = file ? basename(file) : "stand-in.txt";
  const buffer = file ? readFileSync(file) : Buffer.from(edgeList(communities(4039, 88_234, 12, 0.03)));
  return inBrowser(async ({ page, openBlank, address }) => {
    await page.context().addInitScript(installProbe);
    await page.goto(address);
    await page.getByRole("button", { name: "Open", exact: true }).click();
    await page.evaluate(() => Object.assign(probe, { longestTask: 0 }));
    await page.locator("input[type=file]").setInputFiles(file ?? { name, mimeType: "text/plain", buffer });
    await page.locator(".graph-summary", { hasText: name }).waitFor();
    await page.locator(".working").first().waitFor({ state: "detached" });
    const ours = await page.evaluate(ownTimes);
    const longest = await page.evaluate(() => probe.longestTask);
    const [graph, size] = [await graphOf(page), await page.locator("canvas").boundingBox()];
    await page.close();
    const theirs = await (await openBlank()).evaluate(peerTimes, {
      graph,
      width: size?.width ?? 0,
      height: size?.height ?? 0,
    });
    const against = (activity: keyof Times): Row => {
      const [own, peer] = [median(ours[activity]), median(theirs[activity])];
      const afresh =
        activity === "panning" ? `; painted afresh after ${rounded(median(ours.repainting))} ms` : "";
      const detail = `${rounded(own)} ms against ${rounded(peer)} ms${afresh}`;
      return atLeast(
        `a frame when ${activity} ${name}, against Cytoscape.js`,
        peer / own,
        5,
        "times shorter",
        detail,
      );
    };
    const playing = ours.playing.reduce((sum, time) => sum + time) / 1000;
    const detail = `${longest === 0 ? "none reached 50 ms; " : ""}the run played in ${rounded(playing)} s`;
    return [
      against("panning"),
      against("playing"),
      atMost(
        "the longest main-thread task, from opening it to the end of playing",
        longest,
        100,
        "ms",
        detail,
      ),
    ];
  });
}
