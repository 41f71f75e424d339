import assert from "node:assert/strict";
import { PATIENCE_MILLISECONDS } from "../../scripts/browser.ts";
import { visit } from "./visitor.ts";

const SIDE = 40;
/** A grid whose lightest edges lie in opposite corners, so that Kruskal's algorithm jumps from one to the other. */
const GRID = Array.from({ length: SIDE * SIDE }, (_, at) => {
  const weight = at === 0 ? 1 : at === SIDE * SIDE - 2 ? 2 : 9;
  const across = (at + 1) % SIDE > 0 ? `v${at} v${at + 1} ${weight}\n` : "";
  return across + (at + SIDE < SIDE * SIDE ? `v${at} v${at + SIDE} 9\n` : "");
}).join("");

visit("on a large graph the camera goes to each step, and names appear with zoom", async (visitor, page) => {
  const names = async () => {
    await visitor.picture();
    await visitor.button("Export").click();
    const svg = (await visitor.downloads("SVG")).toString();
    await visitor.button("Close").click();
    return new Set(svg.match(/(?<=>)v\d+(?=<)/g));
  };
  await visitor.choose("Algorithm", "two-ecss");
  await visitor.opens("grid.txt", GRID);
  await visitor.hasGraph("1,600 vertices");
  await visitor.settled();
  const fromAfar = await names();
  await visitor.press("+", "+", "+", "+", "+");
  assert.ok(fromAfar.size > 0 && (await names()).size > 2 * fromAfar.size);

  await visitor.stepUntil(/v0–v1/);
  await visitor.button("Zoom to this step").click();
  assert.ok((await names()).has("v0"));
  await visitor.stepUntil(/v1598–v1599/);
  const there = await names();
  assert.ok(there.has("v1599") && !there.has("v0"));
  assert.equal(await page.locator(".refusal").count(), 0);
});

visit("a run that may take minutes says so first, can be insisted on, and cancels", async (visitor, page) => {
  await visitor.choose("Algorithm", "best-design");
  await visitor.button("Examples").click();
  await page.getByRole("combobox", { name: "Family" }).selectOption("random");
  await page.getByLabel("Vertices").fill("30");
  await page.getByLabel("Edges").fill("200");
  await visitor.button("Generate").click();
  await visitor.hasGraph("30 vertices");
  await page.getByLabel(/budget|work/i).fill("1000000");
  await visitor.press("Enter");
  await visitor.sees(".refusal", "may take minutes");
  await visitor.button("Run anyway").click();
  await visitor.playsToAVerifiedEnd();

  await page.getByLabel("k", { exact: true }).fill("3");
  await visitor.press("Enter");
  await visitor.sees(".refusal", "may take minutes");
  await visitor.allows("record", 0);
  await visitor.button("Run anyway").click();
  await visitor.sees(".working", "Running");
  await visitor.button("Cancel").click();
  await visitor.sees(".refusal", "cancelled");
  await visitor.allows("record", Number.POSITIVE_INFINITY);
  await visitor.choose("Algorithm", "naive");
  await visitor.playsToAVerifiedEnd();
});

/** Just large enough for a rough layout, and for being sent packed and saved in slices. */
const RING = Array.from({ length: 101_000 }, (_, edge) => {
  const [at, stride] = [Math.floor(edge / 10), 1 + (edge % 10)];
  return `v${at} v${(at + stride) % 10_100} ${edge % 7}\n`;
}).join("");

async function storedGraph(visitor, isWanted) {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; ) {
    assert.ok(Date.now() < deadline, "the graph is never stored");
    const stored = await visitor.stored();
    const graph = JSON.parse(stored[JSON.parse(stored.current).key]).graph;
    if (graph.labels.length > 10_000 && isWanted(graph)) return graph;
  }
}

const isRough = ({ notes }) => notes.some((note) => note.includes("rough"));

visit(
  "a large graph is stepped while its layout is refined, and a reload keeps both",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "segments");
    await visitor.allows("layOutGraph", 0);
    await visitor.opens("ring.txt", RING);
    await visitor.sees(".working", "Refining the layout");
    await page.locator(".working", { hasText: "Running" }).waitFor({ state: "detached" });
    await page.keyboard.press("ArrowRight");
    await visitor.sees(".narration", "The aim");
    const rough = await storedGraph(visitor, isRough);

    await page.reload();
    const fine = await storedGraph(visitor, (graph) => !isRough(graph));
    assert.notDeepEqual(fine.xs, rough.xs);
    assert.deepEqual([fine.sources, fine.weights.slice(0, 3)], [rough.sources, [0, 1, 2]]);
    await visitor.isAt(1);
    const picture = await visitor.picture();

    await page.addInitScript(
      'addEventListener("DOMContentLoaded", () => instruments.allow("layOutGraph", 0))',
    );
    await page.reload();
    await visitor.isAt(1);
    assert.deepEqual(await visitor.picture(), picture);
  },
);

visit("a rough layout that was edited is no longer marked for refining", async (visitor, page) => {
  await visitor.allows("layOutGraph", 0);
  await visitor.opens("ring.txt", RING);
  await visitor.sees(".working", "Refining the layout");
  const rough = await storedGraph(visitor, isRough);
  await visitor.button("Draw").click();
  await page.mouse.click(...(await visitor.point(0.02, 0.5)));
  const edited = await storedGraph(visitor, ({ labels }) => labels.length > rough.labels.length);
  assert.ok(!isRough(edited));
});

visit(
  "refining waits while runs are compared, and cancelling it keeps the rough layout",
  async (visitor, page) => {
    const refining = page.locator(".working", { hasText: "Refining the layout" });
    await visitor.allows("layOutGraph", 0);
    await visitor.opens("ring.txt", RING);
    await refining.waitFor();
    const rough = await storedGraph(visitor, isRough);
    await visitor.learns("Compare");
    // This would never end with a layout on its way.
    await visitor.settled();
    await page.goBack();
    await refining.getByRole("button", { name: "Cancel" }).click();
    assert.deepEqual((await storedGraph(visitor, (graph) => !isRough(graph))).xs, rough.xs);
  },
);

visit(
  "a change that is taken back while it is being stored does not replace the drawing",
  async (visitor, page) => {
    await visitor.allows("layOutGraph", 0);
    await visitor.opens("ring.txt", RING);
    await visitor.sees(".working", "Refining the layout");
    await visitor.button("Draw").click();
    await page.mouse.click(...(await visitor.point(0.02, 0.3)));
    await visitor.click([0.02, 0.7]);
    await visitor.hasGraph("10,102 vertices");
    await visitor.opens("pair.txt", "a b");
    await visitor.hasGraph("2 vertices");
    await visitor.press("Control+z");
    await storedGraph(visitor, ({ labels }) => labels.length === 10_102);
    await page.evaluate(() => {
      for (const key of "zyy") dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey: true }));
    });
    await visitor.hasGraph("2 vertices");
    await visitor.settled();
    const drawings = Object.entries(await visitor.stored()).filter(([key]) => key.startsWith("drawing/"));
    assert.deepEqual(
      drawings.map(([, text]) => JSON.parse(text).graph.labels.length),
      [10_102],
    );
  },
);
