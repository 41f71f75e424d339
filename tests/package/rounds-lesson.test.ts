// Each run of the lesson on rounds shows what its caption says.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Graph, init, Run } from "cyclescope";
import { initSync, readCatalog } from "#engine";
import { rounds } from "../../www/lessons/library/rounds.ts";

initSync({ module: readFileSync(new URL("../../pkg/engine_bg.wasm", import.meta.url)) });
await init();

/** Each part's graph, steps and outcome, and the step and caption of each of its stops. */
const [broadcast, gatherWeb, gatherCliques, doryWeb, doryCliques] = rounds.parts.map((part) => {
  const { examples } = readCatalog().algorithms.find(({ id }) => id === part.algorithm);
  const source = part.graph.graph ? part.graph : examples.find(({ title }) => title === part.graph);
  const { labels, sources, targets, weights } = source.graph;
  const graph = Graph.fromJSON({
    directed: false,
    vertices: labels.map((label) => ({ label })),
    edges: sources.map((end, edge) => ({ source: end, target: targets[edge], weight: weights[edge] })),
  });
  const run = new Run(graph, part.algorithm, part.options ?? source.options);
  const steps = [...run];
  const stops = part.stops.map(({ at, caption }) => {
    const wanted = Object.entries({ kind: at.event, ...at.with });
    const step = steps.filter((each) => wanted.every(([field, value]) => each[field] === value))[
      (at.nth ?? 1) - 1
    ];
    assert.ok(step, caption);
    return { step, caption };
  });
  return { steps, stops, outcome: run.finish() };
});

const news = ({ messages = [] }) => messages.filter(({ signal }) => !signal);

test("pipelining has a different name on each of four levels, and takes the rounds that are claimed", () => {
  const { step, caption } = broadcast.stops[2];
  const depths = broadcast.steps.find(({ topic }) => topic === "Breadth-first tree").facts;
  const named = (name) => new Set(step.messages.map(name)).size;
  const sizes = [
    named(({ to }) => depths[to]),
    named(({ text }) => text),
    named(({ to, text }) => depths[to] + text),
  ];
  assert.deepEqual(sizes, [4, 4, 4]);
  const busy = broadcast.steps.filter((each) => each.purpose === "broadcast" && news(each).length > 0);
  const names = new Set(busy.flatMap(news).map(({ text }) => text)).size;
  assert.match(caption, new RegExp(`${names} × 4 = ${names * 4} rounds.* in ${busy.length} rounds`));
});

test("gathering is quick on the web, and queues at one link between the cliques", () => {
  assert.match(gatherWeb.stops[1].caption, new RegExp(`only ${gatherWeb.outcome.rounds} rounds`));
  assert.deepEqual(gatherWeb.stops[1].step.edges, [...Array(24).keys()]);
  const across = news(gatherCliques.stops[0].step).filter(({ from, to }) => from >= 30 && to < 30);
  assert.equal(across.length, 1);
  const sent = gatherCliques.steps.flatMap(news).filter(({ edge, to }) => edge === across[0].edge && to < 30);
  assert.ok(sent.length > 400);
});

test("the segments are the five fragments, and the edges between them", () => {
  const { fragments } = doryWeb.stops[0].step;
  assert.equal(
    doryWeb.stops[0].step,
    doryWeb.steps.findLast(({ kind }) => kind === "fragments"),
  );
  assert.deepEqual(
    fragments.map(({ vertices }) => Math.abs(vertices.length - 5) <= 1),
    Array(5).fill(true),
  );
  assert.equal(
    doryWeb.stops[1].step,
    doryWeb.steps.findLast(({ kind }) => kind === "segment"),
  );
  const segments = doryWeb.steps.filter(({ kind }) => kind === "segment").map(({ segment }) => segment.edges);
  const owners = segments.map((edges) => [
    ...new Set(edges.map((edge) => fragments.findIndex(({ tree }) => tree.includes(edge)))),
  ]);
  assert.ok(owners.every((own) => own.length === 1) && segments.length <= 2 * fragments.length);
  const between = segments.filter((_, index) => owners[index][0] === -1);
  assert.deepEqual(
    between.map((edges) => edges.length),
    [1, 1, 1, 1],
  );
  assert.ok(new Set(news(doryWeb.stops[2].step).map(({ text }) => text)).size >= 4);
});

test("gathering wins on the web, and Dory's algorithm on the cliques", () => {
  assert.ok(5 * gatherWeb.outcome.rounds < doryWeb.outcome.rounds);
  assert.ok(2 * doryCliques.outcome.rounds < gatherCliques.outcome.rounds);
});
