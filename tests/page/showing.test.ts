// Presenting, embedding and the offline file.

import assert from "node:assert/strict";
import { OFFLINE_FILE } from "../../scripts/browser.ts";
import { visit } from "./visitor.ts";

visit("presenting is full screen and large, with a clicker, a pointer and a pen", async (visitor, page) => {
  const typeSize = () =>
    page.evaluate('parseFloat(getComputedStyle(document.querySelector(".narration")).fontSize)');
  const usual = await typeSize();
  await visitor.button("Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
  await visitor.press("PageDown", "PageDown", "PageDown", "PageUp");
  await visitor.isAt(2);
  assert.ok((await typeSize()) > 1.3 * usual);

  await visitor.button("Pen").click();
  await visitor.drag([0.2, 0.2], [0.5, 0.5]);
  const [stroke, [right, bottom]] = [
    await page.locator(".ink path").boundingBox(),
    await visitor.point(0.5, 0.5),
  ];
  assert.ok(Math.hypot(stroke.x + stroke.width - right, stroke.y + stroke.height - bottom) < 25);
  await visitor.press("Enter", "ArrowDown", "ArrowRight", "Enter");
  await page.locator(".ink path").nth(1).waitFor();
  await visitor.press("l", "ArrowLeft");
  await page.locator(".ink circle").waitFor();
  await visitor.press("PageDown", "c");
  await visitor.isAt(3);
  await visitor.sees(".pseudocode [aria-current]", "virtual edge");
  assert.equal(await page.locator(".ink path").count(), 0);

  await visitor.press("Escape");
  await page.waitForFunction(() => !document.fullscreenElement);
  await visitor.learns("6. Why voting");
  await visitor.sees(".caption", "tree augmentation");
  await visitor.press("m", "PageDown");
  await visitor.sees(".caption", "covers");
  assert.equal(await visitor.button("Leave").isVisible(), false);
});

visit(
  "the embed code gives a frame with only picture and controls, which loops",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "naive");
    await visitor.button("Share").click();
    await page.getByLabel("Loop").check();
    await page.getByLabel("from step").fill("3");
    await page.getByLabel("to step").fill("99");
    await visitor.press("Enter");
    await visitor.sees(".problem", "between 0 and 17");
    await page.getByLabel("to step").fill("4");
    await visitor.press("Enter");
    await visitor.idle();
    const code = await page.getByLabel("Code", { exact: true }).inputValue();
    await visitor.button("Close").click();
    await visitor.choose("Algorithm", "tap");
    const stored = await visitor.stored();

    await page.setContent(`<h1>A course</h1>${code}`);
    const frame = page.frameLocator("iframe");
    for (const position of [4, 3, 4]) await frame.locator(`canvas[data-position="${position}"]`).waitFor();
    assert.equal(await frame.locator(".masthead, .side, .sentence").count(), 0);
    await frame.getByRole("button", { name: "Pause" }).click();
    await frame.locator("canvas").press("Home");
    await frame.locator('canvas[data-position="3"]').waitFor();
    assert.deepEqual(await visitor.stored(), stored);

    assert.match(code, /loop=[a-z-]+\.1\.1_[a-z-]+\.1\.1#v2=/);
    await visitor.follows("?embed&loop=5-6");
    for (const position of [6, 5, 6]) await visitor.isAt(position);

    await visitor.follows("?embed&captions&loop=9-2");
    await visitor.sees(".message.error", "loop=9-2 is ignored");
    await visitor.press("ArrowRight");
    await visitor.sees(".sentence", "Level 1 starts");
  },
  { reducedMotion: "no-preference" },
);

visit(
  "an embedded lesson leads to no workbench, and leaves the browser's storage alone",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "tap");
    const stored = await visitor.stored();
    await visitor.follows("?embed#learn=cuts");
    await visitor.sees(".caption", "k-edge-connected");
    await visitor.button("Leave").click();
    await visitor.settled();
    assert.deepEqual(await visitor.stored(), stored);
    assert.equal(await page.locator("main").getAttribute("class"), "embed");
  },
);

visit(
  "the offline file does everything from a file:// address, with no network",
  async (visitor, page) => {
    await visitor.playsToAVerifiedEnd();
    await visitor.opens("square.txt", "a b\nb c\nc d\nd a");
    await visitor.hasGraph("4 vertices");
    await visitor.button("Export").click();
    assert.match((await visitor.downloads("SVG")).toString(), /<svg/);
    await page.reload();
    await visitor.hasGraph("4 vertices");

    await visitor.learns("8. Cut pairs");
    await page.locator(".caption").waitFor();
    await visitor.finishesTheLesson();
    await visitor.button("Finish").click();
    for (const [mode, sign] of [
      ["Compare", "Checks that hold"],
      ["Predict", "right"],
      ["Experiment", "measured"],
    ]) {
      await visitor.learns(mode);
      await visitor.sees("#app", sign);
      if (mode === "Experiment") await visitor.sees(".run-controls", /[1-9]\d* of/);
      await visitor.button("Leave").click();
    }

    await visitor.button("Open").click();
    await page.getByLabel("Or type or paste").fill("https://example.org/course/#learn=voting");
    await visitor.button("Open the text").click();
    await visitor.sees("h1", "Why voting works");
  },
  { address: OFFLINE_FILE, offline: true },
);
