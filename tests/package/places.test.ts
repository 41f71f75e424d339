// Stored places lead to the events that they were made at.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initSync, Viewer } from "#engine";
import { locate } from "../../www/state/engine/places.ts";
import { cueOf } from "../../www/state/stored/place.ts";
import { restoreRecord } from "../../www/state/stored/restore.ts";

// A viewer wants a canvas, but nothing is painted here.
globalThis.OffscreenCanvasRenderingContext2D = class {};
globalThis.OffscreenCanvas = class {
  getContext = () => new OffscreenCanvasRenderingContext2D();
};
initSync({ module: readFileSync(new URL("../../pkg/engine_bg.wasm", import.meta.url)) });

/** Version 1 wrote these: each algorithm's first example, and what some of its step numbers showed. */
const RUNS = readFileSync(new URL("../fixtures/steps-v1.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** These take other steps than they did in version 1, so the old events are gone. */
const REBUILT = ["congest-cycle-cover", "congest-decomposition", "resistances", "determinant", "best-design"];

function recorded(saved) {
  const { document, algorithm, options } = restoreRecord(saved);
  const viewer = new Viewer(document.graph);
  viewer.start(algorithm, options[algorithm]);
  viewer.record(Number.POSITIVE_INFINITY);
  return viewer;
}

test("a step number of version 1 leads to the event that it showed then, and so does that event's cue", () => {
  assert.equal(RUNS.length, 32);
  for (const { saved, shown } of RUNS) {
    const viewer = recorded(saved);
    for (const [step, kind, level, nth] of shown) {
      const found = locate(viewer, restoreRecord({ ...saved, step }).at);
      if (REBUILT.includes(saved.algorithm)) {
        const { among, isOutdated } = restoreRecord({ ...saved, step }).at;
        const known = viewer.positionsOf(among);
        assert.ok(isOutdated, `${saved.algorithm} must tell the user`);
        assert.equal(found.position, known[Math.min(step, known.length) - 1]);
        continue;
      }
      assert.deepEqual(
        viewer.nameOfStep(found.position),
        { kind, level, nth },
        `${saved.algorithm}, step ${step}`,
      );
      assert.deepEqual(locate(viewer, cueOf({ kind, level, nth })), found);
    }
    viewer.free();
  }
});

/** A run of a later release, as its steps' kinds and levels. */
function laterRun(...steps) {
  const positionsOf = (kinds, level) =>
    Uint32Array.from(steps.keys(), (index) => index + 1).filter((position) => {
      const [kind, own] = steps[position - 1].split(" ");
      return kinds.includes(kind) && (level === undefined || level === Number(own));
    });
  return { positionsOf };
}

const stepOfVersion1 = (step) => restoreRecord({ ...RUNS[0].saved, step }).at;

test("steps of a new kind move no stored place", () => {
  const run = laterRun("novelty 0", "level 1", "novelty 1", "cycle 1", "novelty 1", "cycle 1", "done 0");
  for (const place of [stepOfVersion1(3), { event: "cycle", with: { level: 1 }, nth: 2 }])
    assert.deepEqual(locate(run, place), { position: 6, isExact: true });
});

test("a place that is gone leads to the nearest", () => {
  const run = laterRun("level 1", "cycle 1", "level 2", "cycle 2", "done 0");
  for (const [place, position] of [
    [stepOfVersion1(9), 5],
    [{ event: "cycle", with: { level: 1 }, nth: 7 }, 2],
    [{ event: "cycle", with: { level: 3 } }, 4],
    [{ event: "coin" }, 0],
  ])
    assert.deepEqual(locate(run, place), { position, isExact: false });
});
