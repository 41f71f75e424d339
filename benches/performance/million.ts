// A million edges without positions, from the file to the end of playing.

import { readFileSync } from "node:fs";
import { Graph } from "cyclescope";
import { communities, edgeList } from "./graphs.ts";
import { longestTaskRow, open, play, rateRow } from "./playing.ts";
import { atMost, median, type Row, rounded } from "./row.ts";
import { seekingRows } from "./seeking.ts";
import { withFile } from "./timing.ts";
import { inBrowser } from "./visit.ts";

const NAME = "a million edges";

function secondsToParse(path: string): number {
  const bytes = readFileSync(path);
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    Graph.parse(bytes);
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

export function millionRows(): Promise<Row[]> {
  return withFile(edgeList(communities(200_000, 1_000_000, 40, 0.05)), async (path) => {
    const parsing = secondsToParse(path);
    const [wait, frames] = await inBrowser(
      async ({ page, address }) => [await open(page, address, path), await play(page)] as const,
    );
    const detail = `${rounded(wait)} s against ${rounded(parsing)} s`;
    return [
      atMost(`the first picture of ${NAME}, against \`Graph.parse\``, wait / parsing, 10, "times", detail),
      rateRow(NAME, frames),
      await longestTaskRow(NAME, path),
      ...(await seekingRows(median(frames))),
    ];
  });
}
