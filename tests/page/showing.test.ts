// Presenting, embedding and the offline file.

import assert from "node:assert/strict";
import { OFFLINE_FILE } from "../../scripts/browser.ts";
import { fixture, visit } from "./visitor.ts";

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
  "on a small projector the pseudocode is large, breaking is explained, and a graph can be drawn",
  async (visitor, page) => {
    await visitor.opens("square.txt", "a b\nb c\nc d\nd a");
    await visitor.hasGraph("4 vertices");
    await visitor.choose("Algorithm", "two-ecss");
    await visitor.press("m", "c", "PageDown");
    const line = page.locator(".slide .pseudocode [aria-current]");
    assert.ok(
      (await line.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize))) >= 18,
    );

    await visitor.press("End", "b");
    await visitor.sees(".slide .damage", /Click edges to fail them.*The result is whole/s);
    await visitor.press("n", "Enter", "n", "Enter");
    await page.locator(".slide .damage label").last().filter({ hasNotText: "is whole" }).waitFor();
    await visitor.findsNoBarrier("breaking while presenting");

    await visitor.button("Draw").click();
    await visitor.sees(".slide .caption", "Click empty space");
    await visitor.click([0.04, 0.04]);
    await visitor.idle();
    await visitor.button("Done").click();
    await visitor.button("Stop presenting").click();
    await visitor.hasGraph("5 vertices");
  },
  { viewport: { width: 1024, height: 768 } },
);

visit("a lesson and a run export as slides, which can carry the pseudocode", async (visitor, page) => {
  const sheetsOf = async (file) =>
    page.evaluate((html) => {
      const sheets = new DOMParser()
        .parseFromString(html, "text/html")
        .querySelectorAll("section:has(> svg)");
      return [...sheets].map((sheet) =>
        ["p", "ol [aria-current]"].map((part) => sheet.querySelector(part)?.textContent),
      );
    }, String(file));
  await visitor.choose("Algorithm", "naive");
  await visitor.press("ArrowRight");
  await visitor.isAt(1);
  const line = await page.locator(".pseudocode [aria-current]").textContent();
  await visitor.button("Export").click();
  assert.equal((await sheetsOf(await visitor.downloads("Slides")))[1][1], undefined);
  await page.getByLabel("Pseudocode on the slides").check();
  assert.equal((await sheetsOf(await visitor.downloads("Slides")))[1][1], line);

  const lesson = JSON.parse(fixture("lesson-v1.cyclescope"));
  lesson.stops[0].caption = "A <script>square</script>.";
  await visitor.drops({ "old.cyclescope": JSON.stringify(lesson) });
  await visitor.sees(".caption", "square");
  await visitor.button("Share").click();
  await page.getByLabel("with the pseudocode").check();
  const sheets = await sheetsOf(await visitor.downloads("Slides"));
  assert.equal(sheets.length, lesson.stops.length + lesson.stops.filter(({ asks }) => asks).length);
  assert.equal(sheets[0][0], lesson.stops[0].caption);
  assert.equal(sheets.at(-1)[0], "One edge covers all.");
  assert.ok(sheets.at(-1)[1]);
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

    await page.setContent(`<h1>A course</h1><div style="width: 500px">${code}</div>`);
    assert.equal((await page.locator("iframe").boundingBox()).width, 500);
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
    await visitor.follows("#learn=cuts");
    await visitor.button("Share").click();
    const code = await page.getByLabel("Code", { exact: true }).inputValue();
    await visitor.follows(/\?embed#learn=cuts/.exec(code)[0]);
    await page.locator(".caption").waitFor();
    await visitor.press("Escape");
    const [first] = await visitor.finishesTheLesson();
    assert.equal(await visitor.button(/Leave|Finish|Explore|Next lesson|Share/).count(), 0);
    assert.match(
      await page.getByRole("link", { name: "Open in Cyclescope" }).getAttribute("href"),
      /\/#learn=cuts$/,
    );
    await visitor.button("Start again").click();
    await visitor.sees(".caption", first);
    assert.deepEqual(await visitor.stored(), stored);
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
