import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { encode, encodeInSlices } from "../../www/state/stored/format.ts";
import { restore } from "../../www/state/stored/restore.ts";

test("a graph that is written in slices has the same text as one written at once", async () => {
  const stored = restore(readFileSync(new URL("../fixtures/saved-v2.cyclescope", import.meta.url), "utf8"));
  const { graph } = stored.document;
  Object.assign(graph, { notes: [], statuses: undefined });
  graph.labels[0] = '"]}\\';
  graph.weights.splice(0, 2, Number.NaN, Number.NEGATIVE_INFINITY);
  for (const length of [1, 3, graph.labels.length, 1000])
    assert.equal(await (await encodeInSlices(stored, length)).text(), encode(stored));
});
