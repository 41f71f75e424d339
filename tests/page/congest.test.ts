import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

const PAIR = `graph [ node [ id 0 label "a" graphics [ x 0 y 0 ] ] node [ id 1 label "b" graphics [ x 9 y 0 ] ]
  edge [ source 0 target 1 ] ]`;

visit("a message says what it is when pointed at, and its receiver recalls it", async (visitor) => {
  await visitor.choose("Algorithm", "congest-bfs");
  await visitor.opens("pair.gml", PAIR);
  await visitor.hasGraph("2 vertices");
  await visitor.stepUntil(/Round 1: 1 message/);
  const message = await visitor.hunts("Message from a to b", [0.5, 0.5], [1, 0]);
  await visitor.sees(".tooltip", /I am in the tree, at depth 0.*10 bits/s);
  await visitor.click(await visitor.hunts("Degree 1", message, [1, 0]));
  await visitor.sees(".knowledge", /Heard from a in round 1/);
  await visitor.playsToAVerifiedEnd();
  await visitor.sees(".knowledge", /Breadth-first tree\s*depth 1/);
});

visit("rounds are charted, and a run steps by round, phase or iteration", async (visitor, page) => {
  await visitor.choose("Algorithm", "congest-two-ecss");
  const units = await page.getByRole("combobox", { name: "Step by" }).locator("option").allInnerTexts();
  assert.deepEqual(units, ["round", "phase", "iteration"]);
  await visitor.playsToAVerifiedEnd();
  await visitor.isAt(await visitor.length());
  const figures = async (kind) =>
    (await page.locator(`.rounds [data-kind=${kind}] b`).allInnerTexts()).map(Number);
  const [total] = await figures("total");
  assert.equal(
    (await figures("part")).reduce((sum, rounds) => sum + rounds),
    total,
  );
  await visitor.sees(".counters", new RegExp(`Rounds\\s*${total}`));
});

visit(
  "a stretch of end signals is one step, forwards and back, and its rounds still count",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "congest-two-ecss");
    // Only the breadth-first tree comes before the first stretch.
    const before = await visitor.stepUntil(/lightest edge that leaves it/);
    await visitor.press("ArrowRight");
    await visitor.sees(".narration", /Rounds \d+ to \d+/);
    const said = await page.locator(".narration").innerText();
    const [first, last] = said.match(/\d+/g).map(Number);
    await visitor.sees(".counters", new RegExp(`Rounds\\s*${last}`));
    await visitor.isAt(before + 1 + last - first);
    await visitor.press("ArrowLeft");
    await visitor.isAt(before);
    await visitor.sees(".counters", new RegExp(`Rounds\\s*${first - 1}`));
    await visitor.press("ArrowRight");
    await visitor.sees(".narration", `Rounds ${first} to ${last}`);
  },
);

visit("gathering is charted beside a run, and the winner is named", async (visitor, page) => {
  await visitor.choose("Algorithm", "congest-two-ecss");
  await visitor.sees(".rounds", "Gathering everything at the leader wins here");
  const charted = await page.locator(".rounds [data-kind=baseline] b").innerText();
  await visitor.press("End");
  await visitor.sees(".narration", `wins here: ${charted} rounds against`);
  await visitor.button("Examples").click();
  await page.getByRole("button", { name: /Two cliques/ }).click();
  await visitor.sees(".rounds", "This run wins");
});

visit("while presenting, the chart of rounds is in sight", async (visitor, page) => {
  const showsTheChart = async () => {
    await visitor.settled();
    const [coach, last] = [
      await page.locator(".coach").boundingBox(),
      await page.locator(".rounds li").last().boundingBox(),
    ];
    assert.ok(last.y + last.height <= coach.y + coach.height);
  };
  await visitor.choose("Algorithm", "congest-two-ecss");
  await visitor.press("m", "5");
  await showsTheChart();
  await visitor.follows("#learn=rounds");
  await visitor.button("Present").click();
  for (const stop of [9, 11]) {
    await visitor.button(`Stop ${stop}`).click();
    await showsTheChart();
  }
});

visit("a disconnected network is offered its largest component", async (visitor, page) => {
  await visitor.choose("Algorithm", "congest-mst");
  await visitor.opens("parts.txt", "a b\nb c\nc a\nx y\n");
  await visitor.sees(".refusal", "The network is disconnected");
  await page.getByRole("button", { name: /largest.*3 vertices/ }).click();
  await visitor.hasGraph("3 vertices, 3 edges");
  await visitor.playsToAVerifiedEnd();
});
