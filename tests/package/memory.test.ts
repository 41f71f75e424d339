import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithms, Graph, init, Run } from "cyclescope";
import instantiate from "#engine";

await init();
const { memory } = await instantiate();

test("a thousand runs in a row do not grow the engine's memory", () => {
  const strides = [1, 2, 5];
  const edges = Array.from({ length: 24 }, (_, u) =>
    strides.map((stride) => `${u},${(u + stride) % 24},${stride}\n`),
  );
  const graph = Graph.parse(`source,target,weight\n${edges.flat().join("")}`, { directed: true });
  const ids = algorithms().map(({ id }) => id);
  const runAll = (times) => {
    for (let index = 0; index < times; index++) {
      const run = new Run(graph, ids[index % ids.length]);
      // Some are stepped to the end, some finished, and some given up.
      if (index % 7 === 0) Array.from(run);
      else if (index % 7 === 1) run.next() && run.free();
      else run.finish();
    }
    return memory.buffer.byteLength;
  };
  const warm = runAll(7 * ids.length);
  assert.equal(runAll(1000), warm);
});
