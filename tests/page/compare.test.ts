import assert from "node:assert/strict";
import { Graph, init, Run } from "cyclescope";
import { visit } from "./visitor.ts";

await init();

const COMPLETE = Array.from({ length: 10 }, (_, u) =>
  Array.from({ length: u }, (_, v) => `${v} ${u}\n`).join(""),
).join("");

visit("two runs stand side by side, with their results and one camera", async (visitor, page) => {
  const leftover = (id, options) => new Run(Graph.parse(COMPLETE), id, options).finish().leftover.length;
  const shows = (...figures) =>
    visitor.sees(".scores tr", new RegExp(`^Edges left over${figures.join("")}$`));
  const [a, b] = ["A", "B"].map((name) => page.getByRole("region", { name: `Run ${name}` }));
  const pictures = async () => {
    await visitor.settled();
    return page.evaluate('[...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL())');
  };
  await visitor.opens("complete.txt", COMPLETE);
  await visitor.hasGraph("45 edges");
  await visitor.learns("Compare");
  await shows(leftover("faster-longer-cycles"), leftover("naive"));

  await b.getByLabel("Algorithm").selectOption("faster-longer-cycles");
  await b.getByLabel("Blocks").fill("10");
  await visitor.press("Enter");
  await shows(leftover("faster-longer-cycles"), 45);
  await b.getByLabel("Blocks").fill("1");
  await visitor.press("Enter");
  await b.getByRole("alert").filter({ hasText: "blocks" }).waitFor();
  await b.getByLabel("Blocks").fill("");
  await visitor.press("Enter");
  await shows(leftover("faster-longer-cycles"), leftover("faster-longer-cycles"));

  // The same run twice gives the same picture twice, wherever either is dragged.
  const [before] = await pictures();
  const { x, y } = await a.locator("canvas").boundingBox();
  await visitor.dragBetween([x + 10, y + 10], [x + 90, y + 60]);
  await page.mouse.wheel(0, -200);
  await page.mouse.move(0, 0);
  const [left, right] = await pictures();
  assert.ok(left === right && left !== before);

  await visitor.press("Home", "ArrowRight", "ArrowRight");
  for (const pane of [a, b]) await pane.locator('canvas[data-position="2"]').waitFor();
  await visitor.withClockStopped(async () => {
    await visitor.button("Play both").click();
    for (const pane of [a, b]) await pane.locator('canvas[data-position="3"]').waitFor();
    await visitor.button("Pause both").waitFor();
  });
  await visitor.button("Leave").click();
  assert.equal(await page.getByLabel("Algorithm").inputValue(), "faster-longer-cycles");
  await visitor.playsToAVerifiedEnd();
});

visit("a random algorithm is compared with another seed", async (visitor, page) => {
  await visitor.choose("Algorithm", "tap");
  await visitor.learns("Compare");
  await visitor.sees(".scores", "Weight added");
  assert.deepEqual(await Promise.all([0, 1].map((side) => page.getByLabel("Seed").nth(side).inputValue())), [
    "2",
    "3",
  ]);
});
