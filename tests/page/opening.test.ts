import assert from "node:assert/strict";
import { fixture, visit } from "./visitor.ts";

const MAP = `graph [
  node [ id 0 label "Nord" lon 10 lat 54 ] node [ id 1 label "West" lon 7 lat 51 ] node [ id 2 label "Süd" lon 11 lat 48 ]
  edge [ source 0 target 1 dist 3.25 ] edge [ source 1 target 2 dist 4 ] edge [ source 2 target 0 dist 6 ]
]`;

visit("a file's weights and positions are found and named", async (visitor) => {
  await visitor.choose("Algorithm", "two-ecss");
  await visitor.opens("map.gml", MAP);
  await visitor.sees(".graph-summary", /dist.*lon/s);
  await visitor.playsToAVerifiedEnd();
  await visitor.sees(".counters", /Tree weight\s*7\.25.*Total weight\s*13\.25/s);
});

visit("a bad file names its line and leaves the graph alone", async (visitor) => {
  const before = await visitor.picture();
  await visitor.opens("bad.txt", "a b 1\nb c 2\nc a heavy\n");
  await visitor.sees(".message.error", /bad\.txt.*Line 3/);
  assert.ok((await visitor.picture()) === before);
});

visit("a file can be dropped", async (visitor) => {
  const graphml =
    '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>';
  await visitor.drops({ "pair.graphml": graphml });
  await visitor.hasGraph("2 vertices, 1 edge");
});

visit(
  "where pasted text gives no cycle, the page says why and offers a run that does",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "naive");
    await visitor.button("Open").click();
    await page.getByLabel("Or type or paste").fill("a b\nb c\nc a");
    await visitor.button("Open the text").click();
    await visitor.sees(".advice", "degree 3 or more");
    await page.locator(".advice button").first().click();
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".narration", "1 cycle");
  },
);

visit("a negative weight is refused with its edge named, and the graph stays", async (visitor) => {
  await visitor.choose("Algorithm", "tap");
  await visitor.opens("debt.txt", "a b 1\nb c -2\n");
  await visitor.sees(".refusal", "b–c");
  await visitor.hasGraph("3 vertices");
});

visit(
  "a large generated graph runs to its end, and impossible sizes are explained",
  async (visitor, page) => {
    await visitor.button("Examples").click();
    await page.getByLabel("Family").selectOption("random");
    await page.getByLabel("Edges").fill("20000");
    await visitor.button("Generate").click();
    await visitor.sees(".problem", "at most 276 edges");
    await page.getByLabel("Vertices").fill("1,000");
    await visitor.button("Generate").click();
    await visitor.hasGraph("1,000 vertices, 20,000 edges");
    await visitor.settled();
    await visitor.press("End");
    await visitor.sees(".results h2", "verified");
  },
);

visit(
  "what version 1 stored opens whole",
  async (visitor, page) => {
    assert.equal(await page.getByLabel("Seed").inputValue(), "4");
    await visitor.stepUntil(/The chosen tree has 2 edges and weighs 105\.5/);
  },
  {
    storage: {
      "cyclescope/current": fixture("stored-v1.json"),
    },
  },
);

visit(
  "damaged storage is reported, and the page opens on an example",
  async (visitor) => {
    await visitor.sees(".message.error", "cannot be opened");
    await visitor.playsToAVerifiedEnd();
  },
  { storage: { "cyclescope/current": '{"version":1,"graph":' } },
);

visit("typed text is pictured as it is typed, and a doubt is put as a question", async (visitor, page) => {
  await visitor.button("Open").click();
  const field = page.getByLabel("Or type or paste");
  await field.fill("A-B 4\nB-C 2");
  await visitor.sees(".preview", "3 vertices, 2 edges, 2 weights");
  await field.fill("[(0, 1), (1,");
  await visitor.sees(".preview", "ends too early");
  await field.fill("4 3\n1 2\n2 4\n3 1");
  await visitor.sees(".preview", "4 vertices, 3 edges");
  await visitor.findsNoBarrier("a preview with a doubt");
  await visitor.button("Open the text").click();
  await visitor.hasGraph("4 vertices, 3 edges");
  await visitor.sees(".picture .doubt", "Or is it one edge on each line");
  await visitor.button("Edge list").click();
  await visitor.hasGraph("4 vertices, 4 edges");
  await page.locator(".doubt").waitFor({ state: "detached" });
});
