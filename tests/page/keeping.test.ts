// No work is lost: not to a second tab, a reload, a new release or the browser's own clearing.

import assert from "node:assert/strict";
import { fixture, visit } from "./visitor.ts";

async function addsStop(visitor, number, caption) {
  await visitor.button("Add a stop at this step").click();
  await visitor.page.getByLabel(`Caption of stop ${number}`).fill(caption);
}

async function keptLessons(visitor) {
  const entries = Object.entries(await visitor.stored()).filter(([key]) => key.startsWith("lesson/"));
  return entries.map(([, text]) => JSON.parse(text).stops.map(({ caption }) => caption)).sort();
}

async function addsAStopInASecondTab(first) {
  await first.learns("Write a lesson");
  await addsStop(first, 1, "One");
  const second = await first.opensAnotherTab();
  await second.learns("My lesson");
  await addsStop(second, 2, "Two");
  await second.stored();
  await first.page.bringToFront();
}

visit("a lesson that is open in two tabs keeps the changes of both", async (visitor, page) => {
  await addsAStopInASecondTab(visitor);
  await page.waitForFunction(() => document.querySelectorAll(".author textarea")[1]?.value === "Two");
  await page.getByLabel("Caption of stop 1").fill("First");
  assert.deepEqual(await keptLessons(visitor), [["First", "Two"]]);
});

visit("a tab that has missed a change keeps its own beside it", async (visitor, page) => {
  await page.context().addInitScript("BroadcastChannel.prototype.postMessage = () => {}");
  await addsAStopInASecondTab(visitor);
  await page.getByLabel("Caption of stop 1").fill("First");
  assert.deepEqual(await keptLessons(visitor), [["First"], ["One", "Two"]]);
});

visit("a reload keeps each tab's graph and step, and the lesson being written", async (visitor, page) => {
  await visitor.choose("Algorithm", "tap");
  await visitor.learns("Write a lesson");
  await addsStop(visitor, 1, "One");
  await page.getByRole("slider").fill("9");
  const picture = await visitor.picture();
  const other = await visitor.opensAnotherTab();
  await other.choose("Algorithm", "naive");
  await page.bringToFront();
  await page.reload();
  await visitor.isAt(9);
  assert.ok((await visitor.picture()) === picture);
  assert.equal(await page.getByLabel("Caption of stop 1").inputValue(), "One");
});

visit("a reload keeps the step within a link and a lesson from a file", async (visitor, page) => {
  await visitor.follows(fixture("link-v1.txt"));
  await visitor.isAt(3);
  await visitor.press("ArrowLeft");
  await visitor.isAt(2);
  await page.reload();
  await visitor.isAt(2);
  await visitor.opens("old.cyclescope", fixture("lesson-v1.cyclescope"));
  await visitor.button("Stop 2").click();
  await page.reload();
  await visitor.sees(".caption", "The lightest edge first.");
});

visit("a reload keeps the mode, with its score or its choices", async (visitor, page) => {
  await visitor.learns("Predict");
  await visitor.choose("Speed", "1024");
  await visitor.button("No").click();
  await visitor.isAt(3);
  await page.reload();
  await visitor.sees(".question", "B–I and B–J pair up");
  await visitor.sees(".score", "1 of 1 right");
  await visitor.button("Leave").click();

  await visitor.learns("Compare");
  const menu = page.getByRole("combobox", { name: "Algorithm" }).last();
  await menu.selectOption("shortest-first");
  await visitor.settled();
  await page.getByLabel("Step of run B").fill("4");
  await visitor.isAt(4);
  await page.reload();
  await visitor.isAt(4);
  assert.equal(await menu.inputValue(), "shortest-first");
  await visitor.button("Leave").click();

  await visitor.learns("Experiment");
  const question = page.locator(".questions li button").last();
  await question.click();
  await page.reload();
  await visitor.sees(".report h2", await question.innerText());
});

visit("a drawing is stored once, and may be larger than localStorage", async (visitor, page) => {
  const saved = JSON.parse(fixture("saved-v1.cyclescope"));
  saved.graph.notes = ["A long note. ".repeat(500_000)];
  await page.addStyleTag({ content: ".graph-summary details { display: none }" });
  await visitor.opens("large.cyclescope", JSON.stringify(saved));
  await visitor.hasGraph("Rhineland");
  await visitor.button("Draw").click();
  await visitor.click([0.1, 0.1]);
  await visitor.click([0.9, 0.1]);
  await visitor.hasGraph("5 vertices");
  const sizes = await page.evaluate(async () =>
    Object.entries(await instruments.stored()).map(([key, text]) => [key.split("/")[0], text.length > 6e6]),
  );
  assert.deepEqual(
    sizes.filter(([kind]) => kind !== "opened"),
    [
      ["current", false],
      ["drawing", true],
    ],
  );
  await page.reload();
  await visitor.hasGraph("5 vertices");
});

const OLD_WORK = {
  "cyclescope/current": fixture("stored-v1.json"),
  [`cyclescope/drawing/${JSON.parse(fixture("stored-v1.json")).id}`]: fixture("stored-v1.json"),
  "cyclescope/lesson/old": fixture("lesson-v1.cyclescope"),
};

async function findsTheOldWork(visitor) {
  for (const [dialog, title] of [
    ["Examples", "My drawing"],
    ["Learn", "A square"],
  ]) {
    await visitor.button(dialog).click();
    await visitor.sees("dialog .card", title);
    assert.equal(await visitor.page.locator("dialog .card", { hasText: title }).count(), 1);
    await visitor.button("Close").click();
  }
}

visit(
  "what localStorage held is brought over, and one file brings it all back after the browser has cleared it",
  async (visitor, page) => {
    await findsTheOldWork(visitor);
    assert.equal(await page.evaluate("localStorage.length"), 0);
    await visitor.button("Examples").click();
    await visitor.sees(".storage-warning", "may delete your work");
    const file = await visitor.downloads("Save all my work as one file");
    await page.evaluate("instruments.stored((work) => work.clear())");
    await visitor.follows("");
    await visitor.hasGraph("Twelve vertices");
    for (const each of [file, fixture("work-v1.cyclescope")]) {
      await visitor.opens("work.cyclescope", each);
      await visitor.sees(".message", "1 drawing under Examples, and 1 lesson");
      await findsTheOldWork(visitor);
    }
  },
  { storage: OLD_WORK },
);

visit(
  "where the browser promises to keep the work, there is no warning",
  async (visitor, page) => {
    await page.addInitScript("navigator.storage.persist = async () => true");
    await page.reload();
    await visitor.button("Examples").click();
    await visitor.sees("dialog .card", "My drawing");
    assert.equal(await page.locator(".storage-warning").count(), 0);
  },
  { storage: OLD_WORK },
);

visit("version 2 of the browser's storage opens whole", async (visitor, page) => {
  await page.evaluate(
    (entries) =>
      instruments.stored((work) => Object.entries(entries).map(([key, text]) => work.put(text, key))),
    JSON.parse(fixture("database-v2.json")),
  );
  await visitor.follows("");
  await visitor.hasGraph("My drawing");
  assert.equal(await page.getByLabel("Seed").inputValue(), "4");
});
