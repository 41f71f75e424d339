import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

async function reachesAQuestion(visitor, pattern) {
  await visitor.choose("Speed", "1024");
  await visitor.sees(".question", pattern);
}

visit("the run waits for each answer, and keeps the score", async (visitor, page) => {
  await visitor.learns("Predict");
  await reachesAQuestion(visitor, "A–G and A–H pair up");
  await visitor.press("End", "ArrowRight");
  await visitor.isAt(2);
  await visitor.button("No").click();
  await visitor.sees(".verdict", /Right.*has no edge G–H/);
  await visitor.isAt(3);
  await visitor.press("Enter");
  await visitor.sees(".question", "B–I and B–J pair up");
  await visitor.press("2");
  await visitor.sees(".verdict", /Not quite.*has an edge I–J/);
  await visitor.button("No more of this kind").click();

  // The run gives up C–D, but the paper would allow either of the other two.
  await visitor.sees(".question", "Which edge at C is left over?");
  await visitor.button("C–F").click();
  await visitor.sees(".verdict", /Right.*Any one of them/);
  await visitor.sees(".narration", "C–D finds no partner");
  await visitor.button("No more of this kind").click();
  await visitor.sees(".question", "You got 2 of 3 right");
  await visitor.button("Start again").click();
  await visitor.sees(".score", "0 of 0");
  await visitor.sees(".question", "A–G and A–H pair up");
  await visitor.press("Escape", "End");
  await visitor.isAt(30);
  assert.equal(await page.locator(".question").count(), 0);
});

const SQUARE = JSON.stringify({
  format: "cyclescope",
  version: 1,
  name: "Square",
  algorithm: "two-ecss",
  options: {},
  picked: [],
  graph: {
    labels: ["a", "b", "c", "d"],
    xs: [0, 900, 900, 0],
    ys: [0, 0, 900, 900],
    sources: [0, 1, 2, 3, 0],
    targets: [1, 2, 3, 0, 2],
    weights: [1, 2, 3, 4, 1],
    notes: [],
  },
});

visit(
  "on the user's own graph, an edge is chosen by a tap or by keyboard",
  async (visitor, page) => {
    await visitor.opens("square.cyclescope", SQUARE);
    await visitor.hasGraph("4 vertices");
    await visitor.learns("Predict");
    await reachesAQuestion(visitor, "minimum spanning tree");
    await visitor.tap([0.5, 0.5]);
    await visitor.sees(".verdict", /Right.*a–c joins two parts/);
    await visitor.button("Go on").tap();
    await visitor.sees(".question", "minimum spanning tree");
    await page.locator("canvas").focus();
    await visitor.press("n", "Enter");
    await visitor.sees(".verdict", "a–b is in the tree already");
  },
  { hasTouch: true, viewport: { width: 390, height: 844 } },
);

visit("it asks about votes and tallies, and says when there is nothing to ask", async (visitor) => {
  await visitor.choose("Algorithm", "congest-bfs");
  await visitor.learns("Predict");
  await visitor.sees(".question", "no step to predict");
  await visitor.page
    .locator(".offers button")
    .filter({ hasText: /augmentation|TAP/ })
    .click();
  await reachesAQuestion(visitor, "which edge becomes a candidate?");
  await visitor.button("Skip").click();
  await visitor.sees(".question", "Whom does the tree edge C–D vote for?");
  await visitor.button(/^F–I drew 0\.\d{3}$/).click();
  await visitor.sees(".verdict", /Not quite.*not on the tree path/);
  await visitor.button("Go on").click();
  await visitor.sees(".question", "B–K got 1 of 9 possible votes. Does it join?");
  await visitor.button("No").click();
  await visitor.sees(".verdict", "Right");
});
