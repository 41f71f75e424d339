// Modes have addresses, and the browser's Back and Forward move between them.

import assert from "node:assert/strict";
import { fixture, visit } from "./visitor.ts";

const endingOf = (page) => new URL(page.url()).hash;

visit("Back leaves a mode for the workbench, and Forward finds it as it was left", async (visitor, page) => {
  await visitor.opens("mine.txt", "a b\nb c\nc a");
  await visitor.hasGraph("3 vertices");
  await visitor.learns("Why voting");
  await visitor.button("Stop 3").click();
  await visitor.settled();
  const caption = await visitor.text(".caption");
  await page.goBack();
  await visitor.hasGraph("3 vertices");
  assert.equal(endingOf(page), "");
  await page.goForward();
  await visitor.sees(".caption", caption);
  assert.equal(endingOf(page), "#learn=voting");
  await visitor.button("Leave").click();

  for (const [name, ending] of [
    ["Predict", "#predict"],
    ["Compare", "#compare"],
    ["Experiment", "#experiment"],
    ["Mark homework", "#marks"],
  ]) {
    await visitor.learns(name);
    await visitor.sees(".mode-bar h1", name);
    assert.equal(endingOf(page), ending);
    await page.goBack();
    await visitor.hasGraph("3 vertices");
    await visitor.follows(ending);
    await visitor.sees(".mode-bar h1", name);
    await visitor.button("Leave").click();
  }
});

visit("a linked graph stays beneath a mode, and going back undoes no edit", async (visitor, page) => {
  await visitor.follows(fixture("link-v1.txt"));
  await visitor.hasGraph("Rhineland");
  await visitor.learns("Compare");
  await page.reload();
  await visitor.sees("h1", "Compare on Rhineland");
  await visitor.button("Leave").click();
  await visitor.hasGraph("3 vertices");
  assert.equal(endingOf(page), fixture("link-v1.txt"));
  await visitor.button("Draw").click();
  await visitor.click([0.04, 0.04]);
  await visitor.hasGraph("4 vertices");
  await page.goBack();
  await visitor.sees("h1", "Compare on Rhineland");
  await page.goBack();
  await visitor.hasGraph("4 vertices");
  assert.equal(endingOf(page), "");
});

visit("a comparison travels as a link, and a damaged one says so", async (visitor, page) => {
  await visitor.opens("mine.txt", "a b\nb c\nc a\na d\nd e\ne a");
  await visitor.hasGraph("5 vertices");
  await visitor.learns("Compare");
  await page.getByRole("combobox", { name: "Algorithm" }).last().selectOption("shortest-first");
  await visitor.settled();
  await page.getByLabel("Step of run B").fill("1");
  await visitor.settled();
  const results = await visitor.text(".scores");
  await visitor.button("Share").click();
  const link = await page.getByLabel("Link").inputValue();
  const saved = JSON.parse(await visitor.downloads("Save a file"));
  assert.equal(saved.mode.state[1].algorithm, "shortest-first");

  await visitor.follows(new URL(link).hash);
  await visitor.settled();
  assert.equal(await visitor.text(".scores"), results);
  assert.equal(await page.getByLabel("Step of run B").inputValue(), "1");
  await visitor.button("Leave").click();
  await page.reload();
  await visitor.hasGraph("5 vertices");

  saved.mode.state[1] = 7;
  await visitor.opens("bad.cyclescope", JSON.stringify(saved));
  await visitor.sees(".message.error", "Run B is damaged");
});

visit("what version 1 kept for a reload still opens its mode", async (visitor, page) => {
  const reloadsWith = async (hash, fields, entry = null) => {
    await visitor.follows("");
    await visitor.settled();
    const state = { version: 1, hash, algorithm: "faster-longer-cycles", options: {}, ...fields };
    // This listener comes after the page's own, and so has the last word.
    await page.evaluate(`history.replaceState(${JSON.stringify(entry)}, "", location.pathname + "${hash}");
      for (const type of ["pagehide", "visibilitychange"])
        addEventListener(type, () => sessionStorage.setItem("cyclescope/tab", ${JSON.stringify(JSON.stringify(state))}))`);
    await page.reload();
  };
  await reloadsWith("", { predict: { right: 2, answered: 3, skipped: [] } });
  await visitor.sees(".score", "2 of 3 right");
  await reloadsWith("", { lesson: { text: fixture("lesson-v1.cyclescope"), stop: 1 } });
  await visitor.sees(".caption", "The lightest edge first.");
  await reloadsWith("#learn=voting", {}, { stop: 2 });
  await visitor.sees(".stepper [aria-current]", "3");
});
