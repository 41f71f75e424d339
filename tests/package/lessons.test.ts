// Each lesson's runs show what its captions claim.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Graph, init, Run } from "cyclescope";
import { readCatalog, Viewer } from "#engine";
import { lessonOf, SCRIPTS } from "../../www/lessons/library/index.ts";
import { locate } from "../../www/state/engine/places.ts";
import { algorithms } from "../../www/state/workspace.ts";

// A viewer wants a canvas, but nothing is painted here.
globalThis.OffscreenCanvasRenderingContext2D = class {};
globalThis.OffscreenCanvas = class {
  getContext = () => new OffscreenCanvasRenderingContext2D();
};
await init();
algorithms.value = readCatalog().algorithms;

function graphOf({ labels, sources, targets, weights, directed }) {
  return Graph.fromJSON({
    directed,
    vertices: labels.map((label) => ({ label })),
    edges: sources.map((source, edge) => ({ source, target: targets[edge], weight: weights[edge] })),
  });
}

/** A lesson's stops, each with its step, its whole run, and ways to read those. */
function play(id) {
  return lessonOf(SCRIPTS.find((script) => script.id === id)).stops.map(({ run, at, caption }) => {
    const { graph } = run.document;
    const existing = graph.statuses?.flatMap((status, edge) => (status === "built" ? [edge] : []));
    const options = { ...run.options[run.algorithm], ...(existing && { existing }) };
    const running = new Run(graphOf(graph), run.algorithm, options);
    const steps = [...running];
    const all = (kind, fields = {}) =>
      steps.filter((step) =>
        Object.entries({ kind, ...fields }).every(([key, value]) => step[key] === value),
      );
    const ends = (edge) => [graph.sources[edge], graph.targets[edge]];
    return {
      at,
      graph,
      all,
      ends,
      step: at && all(at.event, at.with)[(at.nth ?? 1) - 1],
      outcome: running.finish(),
      names: (edges) =>
        edges
          .map((edge) => ends(edge).map((end) => graph.labels[end]))
          .map((pair) => pair.sort().join("–"))
          .sort(),
      labels: (vertices) => vertices.map((vertex) => graph.labels[vertex]).join(""),
      weigh: (edges) => edges.reduce((sum, edge) => sum + graph.weights[edge], 0),
      /** Asserts that the caption has a phrase, into which the run's figures have been set. */
      says: (phrase) => assert.ok(caption.includes(phrase), `“${phrase}” is not in “${caption}”`),
    };
  });
}

const longest = (cycles) => Math.max(...cycles.map((cycle) => cycle.length));
const grouped = (number) => number.toLocaleString("en");
const edgesOf = (candidates) => candidates.map(({ edge }) => edge);
const isDisjoint = (lists) => new Set(lists.flat()).size === lists.flat().length;

for (const script of SCRIPTS) {
  test(`the lesson ${script.id} stops at moments of its runs, and asks only where there is a question`, () => {
    for (const { run, at, asks, caption } of lessonOf(script).stops.filter((stop) => stop.at)) {
      const viewer = new Viewer(run.document.graph);
      viewer.start(run.algorithm, run.options[run.algorithm]);
      viewer.record(Number.POSITIVE_INFINITY);
      const { position, isExact } = locate(viewer, at);
      assert.ok(isExact, caption);
      if (asks) assert.ok(viewer.question(position - 1, position, []), caption);
      viewer.free();
    }
  });
}

test("why-cycles: a tree splits, cycles protect it, and short ones are quicker ways round", () => {
  const [, tree, cut, first, safe, ring, loops] = play("why-cycles");
  tree.says(`for ${tree.weigh(tree.outcome.tree)}.`);
  assert.equal(tree.step, tree.all("tree-edge").at(-1));
  cut.says(`${cut.names(cut.step.edges)} fails`);
  assert.equal(cut.step.side.length, 4);
  first.says(`Buy ${first.names(first.all("added")[0].edges)} too`);
  assert.deepEqual(first.names(first.step.edges), ["A–B", "B–D", "C–D"]);
  assert.equal(safe.step, safe.all("covered").at(-1));
  safe.says(`cost ${safe.outcome.weight} more`);
  assert.deepEqual(
    loops.names([...loops.graph.sources.keys()]),
    safe.names([...safe.outcome.tree, ...safe.outcome.edges]),
  );
  ring.says(`all ${ring.step.edges.length - 1} other links`);
  loops.says(`only ${longest(loops.outcome.cycles) - 1} others`);
  assert.deepEqual([loops.outcome.cycles.length, loops.outcome.uncovered], [3, []]);
});

test("short-cycles: a search doubles until it closes a short cycle, and only the dense graph has most of its edges in them", () => {
  const stops = play("short-cycles");
  const search = stops[2];
  const depths = new Map([[0, 0]]);
  for (const [parent, child] of search.step.edges.map(search.ends)) depths.set(child, depths.get(parent) + 1);
  const layers = [1, 2, 3].map((depth) => [...depths.values()].filter((each) => each === depth).length);
  search.says(`${layers[0]}, ${layers[1]} and ${layers[2]} vertices`);
  const [sparse, dense] = stops.filter(({ at }) => at?.event === "done");
  for (const { graph, outcome } of [sparse, dense]) {
    assert.ok(longest(outcome.cycles) <= 2 * Math.log2(graph.labels.length));
    assert.ok(outcome.leftover.length <= 2 * graph.labels.length);
  }
  sparse.says(`${sparse.outcome.leftover.length} of the ${sparse.graph.sources.length} edges are left over`);
  dense.says(`${dense.outcome.cycles.flat().length} of the ${dense.graph.sources.length}`);
});

test("virtual-edges: a smaller ε gives longer cycles and leaves fewer edges over", () => {
  const [, , real, unfolded, odd, , long, small, large] = play("virtual-edges");
  assert.deepEqual([real.step.edges.length, unfolded.step.edges.length], [3, 4]);
  assert.equal(odd.step.level, 2);
  long.says(`this cycle has ${long.step.edges.length} edges`);
  assert.equal(small.graph, large.graph);
  const [lengths, losses] = [({ cycles }) => longest(cycles), ({ leftover }) => leftover.length].map(
    (measure) => [small.outcome, large.outcome].map(measure),
  );
  assert.ok(lengths[0] >= 2 * lengths[1] && 1.5 * losses[0] <= losses[1]);
  small.says(`up to ${lengths[0]} edges. In return, only ${losses[0]} of the ${small.graph.sources.length}`);
  large.says(
    `from ${lengths[0]} edges to ${lengths[1]}, but the leftover rises from ${losses[0]} to ${losses[1]}`,
  );
});

test("contraction: the cycles are obvious when shrunk, and grow without colliding when pulled up", () => {
  const stops = play("contraction");
  const [shrunk, once, twice, done] = stops.slice(-4);
  const [before, between, after] = [shrunk, once, twice].map(({ step }) => step.cycles);
  assert.equal(done.all("contract").length, 2);
  assert.ok(before.length > 1 && longest(before) <= 2);
  assert.ok(before.flat().length < between.flat().length && between.flat().length < after.flat().length);
  assert.ok(isDisjoint(after));
  assert.ok(done.outcome.leftover.length <= 3 * done.graph.labels.length);
});

test("congestion: pairing beats fundamental cycles, and overlapping cycles give disjoint ones", () => {
  const [, tree, , , cover, , , , decomposition] = play("congestion");
  const [, fundamental] = tree.step.narration.match(/up to (\d+) cycles/);
  cover.says(
    `more than ${cover.outcome.congestion} cycles, where fundamental cycles would put ${fundamental}`,
  );
  assert.ok(3 * cover.outcome.congestion < Number(fundamental));
  assert.ok(!isDisjoint(cover.outcome.cycles));
  const { cycles, leftover } = decomposition.outcome;
  assert.ok(isDisjoint(cycles) && cycles.flat().length > leftover.length);
});

test("voting: several edges win at once, a rival loses, and it pays no more than greedy", () => {
  const [, best, greedy, candidates, , , loser, round, done] = play("voting");
  best.says(`that is ${best.names(best.all("added")[0].edges)}`);
  greedy.says(`pays ${greedy.outcome.weight}, but takes ${greedy.outcome.iterations} *iterations*`);
  const offered = edgesOf(candidates.step.candidates);
  assert.equal(offered.length, 6);
  candidates.says(`would cost ${candidates.weigh(offered)}`);
  loser.says(`${loser.names([loser.step.candidate])} lost eight of its nine`);
  assert.deepEqual([loser.step.votes, loser.step.uncovered], [1, 9]);
  assert.equal(round.all("tally", { level: 1, joins: true }).length, 4);
  round.says(`only ${round.names(round.outcome.tree.filter((edge) => !round.step.edges.includes(edge)))} is`);
  done.says(`${done.outcome.iterations} iterations where greedy took ${greedy.outcome.iterations}`);
  done.says(`the same ${done.outcome.weight}`);
  assert.equal(done.outcome.weight, greedy.outcome.weight);
});

test("cuts: cuts of size 1 and then 2 are covered, by only some of the candidates", () => {
  const [, , , thin, candidates, active, rejected, thicker, done] = play("cuts");
  assert.deepEqual([thin.step.edges.length, thicker.step.edges.length], [1, 2]);
  assert.ok(active.step.edges.length < candidates.step.candidates.length);
  assert.equal(rejected.step.edges.length, 1);
  assert.match(done.step.narration, /is 3-edge-connected/);
  assert.ok(done.outcome.edges.length < done.graph.sources.length);
});

test("cut-pairs: labels find the bridge and the cut pairs, and more bits end the false alarm", () => {
  const [bridge, pair, chance, done] = play("cut-pairs").slice(-4);
  assert.deepEqual(bridge.step.edges, done.outcome.bridges);
  assert.deepEqual(pair.step.falseAlarms, []);
  assert.ok(done.outcome.classes.some((edges) => String(edges) === String(pair.step.edges)));
  assert.ok(chance.step.falseAlarms.length > 0);
  assert.deepEqual(
    done.all("alarm").flatMap(({ falseAlarms }) => falseAlarms),
    [],
  );
});

test("real-map: the candidates cost their distances, and the proved plan beats the obvious one", () => {
  const [map, cut, obvious, dropped, relaxed, rounded, best, stronger] = play("real-map");
  const { labels, sites, statuses, weights } = map.graph;
  const built = Graph.fromJSON({
    geographic: true,
    vertices: sites.places.map(([x, y], city) => ({ label: labels[city], x, y })),
    edges: map.step.edges.map(map.ends).map(([source, target]) => ({ source, target })),
  });
  const distances = built
    .withCandidates()
    .toJSON()
    .edges.map(({ weight }) => Math.round(weight));
  assert.deepEqual(weights.toSorted(), distances.toSorted());
  map.says(`${labels.length} Spanish cities`);

  cut.says(
    `If ${cut
      .ends(cut.step.edges[0])
      .map((city) => labels[city])
      .join("–")} closes, four cities`,
  );
  assert.equal(cut.step.side.length, 4);
  const fresh = ({ step }) => step.edges.filter((edge) => statuses[edge] !== "built");
  const [first, saving] = [map.weigh(fresh(obvious)), map.weigh(dropped.step.removed)];
  obvious.says(`${fresh(obvious).length} new lines and ${grouped(first)} km`);
  dropped.says(`saves ${saving} km, and leaves ${grouped(first - saving)}`);
  relaxed.says(`under ${grouped(relaxed.step.lowerBound)} km`);
  rounded.says(`plan of ${grouped(map.weigh(fresh(rounded)))} km`);
  const { added, weight, lowerBound } = best.outcome;
  assert.equal(lowerBound, weight);
  best.says(`the bound to ${grouped(weight)} too. So these ${added.length} new lines`);
  best.says(`save ${first - weight} km`);
  stronger.says(`${grouped(stronger.outcome.weight)} km`);
});

test("coin-flips: a coin for each cycle keeps the degrees, which a coin for each edge does not", () => {
  const stops = play("coin-flips");
  const [edges, cycles] = [stops[0], stops.at(-1)].map(({ outcome }) => outcome.errors);
  assert.ok(edges.degree > 0.25);
  assert.equal(cycles.degree, 0);
  const done = stops.at(-1);
  done.says(`${cycles.edges} of ${done.graph.sources.length}`);
  for (const { errors, baseline } of done.all("measured")) assert.ok(errors.resistance < baseline.resistance);
});

test("counting-trees: two smaller counts multiply to nearly the true one", () => {
  const [, ladder, halves, walk, , complement, merged, product, large] = play("counting-trees");
  const counts = ({ outcome }) => [outcome.logDeterminant, outcome.exactLogDeterminant].map(Math.exp);
  const [estimate, exact] = counts(ladder);
  const [first, second] = [complement, merged].map(({ step }) => Math.exp(step.logarithm));
  ladder.says(`has ${Math.round(exact)},`);
  assert.deepEqual([halves.labels(halves.step.eliminated), walk.labels(walk.step.path)], ["ACE", "BAD"]);
  complement.says(`about ${first.toFixed(1)}.`);
  merged.says(`= ${Math.round(second)} trees`);
  product.says(`about ${(first * second).toFixed(1)},`);
  assert.ok(Math.abs(first * second - estimate) < 1e-9);
  const [guess, truth] = counts(large);
  large.says(`about ${Math.round(truth / 1e9)} billion`);
  assert.ok(Math.abs(guess / truth - 1) < 0.02);
});
