// How smooth the page is on a real network, beside Cytoscape.js with the same graph and positions.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type cytoscape from "cytoscape";
import type { Page } from "playwright-core";
import type { PlacedGraph } from "#engine";
import { communities, edgeList } from "./graphs.ts";
import { longestTaskRow, open, play, rateRow } from "./playing.ts";
import { atLeast, median, type Row, rounded } from "./row.ts";
import { withFile } from "./timing.ts";
import { inBrowser } from "./visit.ts";

/** With its fastest edges and no labels. A frame of playing restyles the three edges of a short cycle. */
async function peerTimes({
  graph,
  width,
  height,
}: {
  graph: PlacedGraph;
  width: number;
  height: number;
}): Promise<number[]> {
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
  const [times, all]: [number[], cytoscape.EdgeCollection] = [[], peer.edges()];
  await frame(() => peer.fit());
  for (let index = 0; index < 12; index++)
    times.push(await frame(() => all.slice(3 * index, 3 * index + 3).addClass("cycle")));
  return times;
}

async function graphOf(page: Page): Promise<PlacedGraph> {
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  return JSON.parse(readFileSync(await download.path(), "utf8")).graph;
}

async function rowsOn(name: string, path: string): Promise<Row[]> {
  const rows = await inBrowser(async ({ page, openBlank, address }) => {
    await open(page, address, path);
    const ours = await play(page);
    const [graph, size] = [await graphOf(page), await page.locator("canvas").boundingBox()];
    await page.close();
    const scene = { graph, width: size?.width ?? 0, height: size?.height ?? 0 };
    const [own, peer] = [median(ours), median(await (await openBlank()).evaluate(peerTimes, scene))];
    const detail = `${rounded(own)} ms against ${rounded(peer)} ms`;
    return [
      rateRow(name, ours),
      atLeast(`a frame of playing ${name}, against Cytoscape.js`, peer / own, 50, "times shorter", detail),
    ];
  });
  return [...rows, await longestTaskRow(name, path)];
}

/** Without a `file`, a generated network of the size of SNAP's Facebook graph stands in. */
export function frameRows(file: string | undefined): Promise<Row[]> {
  if (file) return rowsOn(basename(file), file);
  return withFile(edgeList(communities(4039, 88_234, 12, 0.03)), (path) => rowsOn("88,234 edges", path));
}
