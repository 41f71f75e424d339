import assert from "node:assert/strict";
import { deflateSync, gzipSync } from "node:zlib";
import { Graph, init } from "cyclescope";
import { fixture, visit } from "./visitor.ts";

await init();

const LABELS = ["<script>", "=1+1", "\\input{x}", 'a"b'];
const AWKWARD =
  'source,target,weight\n<script>,=1+1,1\n=1+1,\\input{x},2\n\\input{x},"a""b",1\n"a""b",<script>,5\n';

async function showsRhineland(visitor, page) {
  await visitor.sees(".graph-summary", /Rhineland.*3 vertices, 3 edges/s);
  await visitor.isAt(3);
  await visitor.sees(".counters", /Tree weight\s*105\.5/);
  assert.equal(await page.getByLabel("Seed").inputValue(), "4");
}

visit("a version-1 saved file opens whole", async (visitor, page) => {
  await visitor.opens("any name", fixture("saved-v1.cyclescope"));
  await showsRhineland(visitor, page);
});

visit(
  "a version-1 link opens whole, and leaves the user's own drawing alone",
  async (visitor, page) => {
    await visitor.follows(fixture("link-v1.txt"));
    await showsRhineland(visitor, page);
    await visitor.follows("");
    await visitor.hasGraph("My drawing");
  },
  { storage: { "cyclescope/current": fixture("stored-v1.json") } },
);

visit("a version-2 file and link open whole", async (visitor, page) => {
  await visitor.opens("any name", fixture("saved-v2.cyclescope"));
  await showsRhineland(visitor, page);
  await visitor.follows(fixture("link-v2.txt"));
  await showsRhineland(visitor, page);
});

visit("a place that the run no longer has opens at the nearest, and says so", async (visitor) => {
  const at = { event: "done", nth: 2 };
  await visitor.opens("any name", JSON.stringify({ ...JSON.parse(fixture("saved-v2.cyclescope")), at }));
  await visitor.sees(".message", "the nearest one is shown");
  await visitor.sees(".results h2", "verified");
});

visit("a link and a saved file bring back the very picture", async (visitor, page) => {
  await visitor.choose("Algorithm", "tap");
  const position = await visitor.stepUntil(/Each votes/);
  const picture = await visitor.picture();
  await visitor.button("Share").click();
  const [link, file] = [await page.getByLabel("Link").inputValue(), await visitor.downloads("Save a file")];
  for (const restore of [
    () => visitor.follows(new URL(link).hash),
    () => visitor.opens("saved.cyclescope", file),
  ]) {
    await page.evaluate("instruments.stored((work) => work.clear())");
    await visitor.follows("");
    await visitor.hasGraph("Twelve vertices");
    await restore();
    await visitor.isAt(position);
    assert.ok((await visitor.picture()) === picture);
  }
});

visit("a link that is cut short, expands hugely or is too new says so", async (visitor) => {
  const huge = `#v1=${deflateSync(Buffer.alloc(20e6)).toString("base64url")}`;
  for (const [hash, reason] of [
    [fixture("link-v1.txt").slice(0, -30), "cut short"],
    [huge, "more than 16 MB"],
    ["#v9=abc", "later release"],
  ]) {
    await visitor.follows(hash);
    await visitor.sees(".message.error", reason);
    await visitor.hasGraph("Twelve vertices");
  }
});

visit("a graph too big for a link is offered as a file", async (visitor) => {
  await visitor.opens(
    "big.txt",
    Array.from({ length: 5000 }, (_, index) => `v${index} v${(index * index) % 4999}`).join("\n"),
  );
  await visitor.hasGraph("5,000 vertices");
  await visitor.button("Share").click();
  await visitor.sees("dialog", "too big for a link");
  assert.equal(JSON.parse(await visitor.downloads("Save a file")).graph.labels.length, 5000);
});

visit("each choice made in reading a file can be changed", async (visitor) => {
  await visitor.opens("roads.csv.gz", gzipSync("from,to,km,toll\na,b,5,1\nb,a,5,1\nb,c,7,2\nc,c,1,1\n"));
  await visitor.hasGraph("3 vertices, 3 edges");
  await visitor.choose("Opposite arcs", { index: 1 });
  await visitor.hasGraph("3 vertices, 4 edges");
  await visitor.choose("Loops", { index: 1 });
  await visitor.hasGraph("3 vertices, 3 edges");
  await visitor.choose("Weights", { label: "toll" });
  await visitor.sees(".graph-summary li", "“toll”");
});

visit("a table with unclear columns asks for them", async (visitor) => {
  await visitor.opens("routes.dat", "XY,1,AAA,11,BBB,12,,0\nXY,1,BBB,12,CCC,13,,0\nZZ,2,CCC,13,AAA,11,,0\n");
  await visitor.sees(".message.error", "routes.dat was not opened");
  await visitor.choose("Source column", { index: 3 });
  await visitor.choose("Target column", { index: 5 });
  await visitor.hasGraph("3 vertices, 3 edges");
});

/** Chromium drops an eleventh download within a second, so no test makes more than ten. Returns the run's length. */
async function exportsAwkwardLabels(visitor) {
  await visitor.choose("Algorithm", "tap");
  await visitor.opens("awkward.csv", AWKWARD);
  await visitor.hasGraph("4 vertices");
  await visitor.stepUntil(/joins/);
  const length = await visitor.length();
  await visitor.button("Export").click();
  return length;
}

visit("every export of data holds the graph, and labels stay plain text", async (visitor) => {
  const length = await exportsAwkwardLabels(visitor);
  for (const format of ["GraphML", "GML", "DOT", "CSV", "JSON"]) {
    const file = await visitor.downloads(format);
    const { vertices, edges } = Graph.parse(file).toJSON();
    assert.deepEqual(
      [vertices.map(({ label }) => label), edges.map(({ weight }) => weight)],
      [LABELS, [1, 2, 1, 5]],
      format,
    );
    assert.match(String(file), /added/, format);
    if (format === "CSV") assert.doesNotMatch(String(file), /(^|,)"?=/m);
  }
  const steps = String(await visitor.downloads("JSON Lines"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual([steps.length, steps.at(-1).kind], [length, "done"]);
});

visit("every export of pictures shows the graph, and labels stay plain text", async (visitor, page) => {
  await exportsAwkwardLabels(visitor);
  assert.equal(String((await visitor.downloads("PNG")).subarray(1, 4)), "PNG");
  assert.doesNotMatch(String(await visitor.downloads("TikZ")), /\\input/);

  await page.getByLabel("to step").fill("3");
  const [svg, slides, gif] = [
    await visitor.downloads("SVG"),
    await visitor.downloads("Slides"),
    await visitor.downloads("Animated GIF"),
  ];
  const read = ([text, type]) => {
    const parsed = new DOMParser().parseFromString(text, type);
    return [
      parsed.querySelectorAll("script, parsererror").length,
      parsed.querySelectorAll("section").length,
      parsed.documentElement.textContent,
    ];
  };
  for (const [file, type, sheets] of [
    [svg, "image/svg+xml", 0],
    [slides, "text/html", 4],
  ]) {
    const [scripts, sections, text] = await page.evaluate(read, [String(file), type]);
    assert.deepEqual(
      [scripts, sections, LABELS.filter((label) => text.includes(label))],
      [0, sheets, LABELS],
    );
  }
  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...gif],
  );
  assert.equal(frames, 31);
});
