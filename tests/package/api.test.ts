import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithms, Graph, init, Run } from "cyclescope";

assert.throws(() => algorithms(), /await init\(\)/);
await Promise.all([init(), init()]);

const SQUARE = "a b 1\nb c 1\nc d 1\nd a 2\na c 9\n";

function complete(size) {
  const vertices = [...Array(size).keys()];
  return Graph.parse(vertices.flatMap((u) => vertices.slice(u + 1).map((v) => `v${u} v${v}`)).join("\n"));
}

test("a graph is read from text or bytes, and comes back as plain data", () => {
  const gml =
    'graph [ node [ id 0 label "Köln" lon 6.9 lat 50.9 ] node [ id 1 ] edge [ source 0 target 1 dist 2.5 ] ]';
  const { notes, ...data } = Graph.parse(new TextEncoder().encode(gml), { name: "net.gml" }).toJSON();
  assert.deepEqual(data, {
    directed: false,
    vertices: [
      { label: "Köln", x: 6.9, y: 50.9 },
      { label: "1", x: null, y: null },
    ],
    edges: [{ source: 0, target: 1, weight: 2.5 }],
  });
  assert.match(notes.join(" "), /dist/);
  assert.deepEqual(JSON.parse(JSON.stringify(Graph.parse(gml))), { ...data, notes });
});

test("opposite arcs merge unless the graph is read as directed", () => {
  const count = (options) => Graph.parse("a b\nb a\nb c", options).toJSON().edges.length;
  assert.deepEqual([count({}), count({ directed: true })], [2, 3]);
});

test("steps expose blocks, virtual edges, walks, cycles and leftover edges", () => {
  const graph = complete(10);
  const { edges } = graph.toJSON();
  const steps = [...new Run(graph, "faster-longer-cycles", { blocks: 2 })];
  const ofKind = (kind) => steps.filter((step) => step.kind === kind);
  assert.deepEqual(ofKind("blocks")[0].blocks, [
    [0, 1, 2, 3, 4],
    [5, 6, 7, 8, 9],
  ]);
  assert.ok(ofKind("virtual-edge").length > 0);
  for (const { ends, walk } of ofKind("virtual-edge")) {
    assert.equal(
      walk.reduce((at, edge) => edges[edge].source + edges[edge].target - at, ends[0]),
      ends[1],
    );
  }
  assert.equal([...ofKind("cycle"), ...ofKind("leftover")].flatMap((step) => step.edges).length, 45);
});

test("a step names its line of pseudocode, and votes name their edges", () => {
  const { pseudocode } = algorithms().find(({ id }) => id === "tap");
  const step = [...new Run(Graph.parse(SQUARE), "tap")].find(({ kind }) => kind === "votes");
  assert.match(pseudocode[step.line], /votes/);
  assert.deepEqual(
    step.votes.toSorted((a, b) => a.treeEdge - b.treeEdge),
    [0, 1, 2].map((treeEdge) => ({ treeEdge, candidate: 3 })),
  );
});

test("a run finishes from wherever it stands", () => {
  const graph = Graph.parse(SQUARE);
  const run = new Run(graph, "two-ecss", { seed: 3 });
  for (const step of run) if (step.kind === "tree") break;
  assert.equal(run.next().value.kind, "iteration");
  const outcome = run.finish();
  assert.deepEqual([outcome.edges, outcome.weight, outcome.bridges], [[0, 1, 2, 3], 5, []]);
  assert.ok(outcome.checks.every(({ holds, measured, bound }) => holds && measured <= bound));
  assert.deepEqual(new Run(graph, "two-ecss", { seed: 3, tree: undefined }).finish(), outcome);
  assert.deepEqual([[...run], run.finish()], [[], outcome]);
  run.finish().edges.pop();
  assert.equal(run.finish().edges.length, 4);
});

test("failures are errors that name the cause, and the engine goes on", () => {
  const graph = Graph.parse(SQUARE);
  const failures = [
    [() => Graph.parse("a b 1\nb c heavy\n"), /Line 2.*heavy/],
    [() => Graph.parse(42), /Uint8Array or a string/],
    [() => new Run(graph, "nope"), /no algorithm "nope"/],
    [() => new Run({}, "tap"), /Graph\.parse/],
    [() => new Run(graph, "tap", 7), /must be an object/],
    [() => new Run(graph, "tap", { seed: "one" }), /seed must be a whole number/],
    [() => new Run(graph, "tap", { tree: [-1] }), /option tree/],
    [() => new Run(Graph.parse("a b -1"), "tap"), /a–b.*weight -1/],
  ];
  for (const [attempt, message] of failures) assert.throws(attempt, { name: "Error", message });
  assert.equal(new Run(graph, "tap").finish().weight, 2);
});

test("plain data makes the same graph again, and a map keeps its kilometres", () => {
  const map = Graph.parse("name,lat,lon\nnorth,90,0\nsouth,-90,0\nlost,,");
  const again = Graph.fromJSON(JSON.parse(JSON.stringify(map)));
  assert.deepEqual(again.toJSON(), map.toJSON());
  for (const graph of [again, Graph.fromJSON(again.withCandidates().toJSON())])
    assert.ok(Math.abs(graph.withCandidates().toJSON().edges[0].weight - 6371 * Math.PI) < 1e-6);
  const plane = Graph.fromJSON({
    vertices: [
      { x: 0, y: 0 },
      { x: 3, y: 4 },
    ],
    edges: [],
  });
  assert.deepEqual(plane.withCandidates({ nearest: 1 }).toJSON().edges, [
    { source: 0, target: 1, weight: 5 },
  ]);
  assert.throws(() => plane.withCandidates({ nearest: 0.5 }), /nearest must be a whole number/);
});

test("data that is no graph is refused with its place", () => {
  for (const [data, message] of [
    [undefined, /data must be an object/],
    [{ vertices: [] }, /data\.edges must be an array/],
    [{ vertices: [{}, { label: 1 }], edges: [] }, /vertices\[1\]\.label must be a string/],
    [
      { vertices: [{}], edges: [{ source: 0, target: 1 }] },
      /edges\[0\]\.target must be the index of a vertex/,
    ],
    [
      { vertices: [{}], edges: [{ source: 0, target: 0, weight: null }] },
      /edges\[0\]\.weight must be a number/,
    ],
  ])
    assert.throws(() => Graph.fromJSON(data), message);
});
