import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

async function toursEverything(visitor, page) {
  const check = (where) => visitor.findsNoBarrier(where);
  const leave = () => visitor.button("Leave").click();
  await check("the start");
  for (const name of ["Learn", "Examples", "Open", "Share", "Export", "Tables", "Help"]) {
    await visitor.button(name).click();
    if (name === "Share") await page.getByLabel("Loop").check();
    if (name === "Tables") await page.getByRole("table").waitFor();
    await check(name);
    await visitor.button("Close").click();
  }
  for (const id of ["cycle-cover", "k-ecss", "congest-mst", "degree-preserving", "faster-longer-cycles"]) {
    await visitor.choose("Algorithm", id);
    for (const key of ["5", "End"]) {
      await visitor.press(key, "n");
      await page.locator(".inspector").waitFor();
      await check(`${id} at ${key}`);
    }
  }
  await visitor.button("Draw").click();
  await check("drawing");
  await visitor.button("Done").click();

  await visitor.learns("Predict");
  await page.locator(".question").waitFor();
  await check("a question");
  await visitor.press("1");
  await page.locator(".verdict").waitFor();
  await check("a verdict");
  await leave();
  await visitor.learns("Compare");
  await visitor.sees(".scores", "Checks that hold");
  await check("comparing");
  await leave();
  await visitor.learns("11. Sparsifying");
  await page.locator(".caption").waitFor();
  await visitor.finishesTheLesson();
  await check("a lesson");
  await visitor.button("Edit a copy").click();
  await page.getByLabel("Caption of stop 1").waitFor();
  await check("writing a lesson");
  await visitor.press("m", "c");
  await page.locator(".slide").waitFor();
  await check("presenting");
  await visitor.follows("?embed&captions");
  await visitor.settled();
  await check("embedded");
}

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 390],
]) {
  visit(`axe finds no violation in the ${colorScheme} theme, ${width} px wide`, toursEverything, {
    colorScheme,
    viewport: { width, height: 844 },
  });
}

visit(
  "steps and selections are announced, and graph and result are there as tables",
  async (visitor, page) => {
    const row = (text) => page.getByRole("row", { name: text }).waitFor();
    const table = (name) => page.getByRole("combobox", { name: "Table" }).selectOption(name);
    await visitor.press("ArrowRight", "ArrowRight", "ArrowRight");
    await visitor.sees('[aria-live="polite"]', "Step 3. A–G and A–H both lead into block 2");
    await visitor.press("v");
    await visitor.sees('[aria-live="polite"]', "A. Degree 3.");
    await visitor.press("y");
    await row("A–G 1 In the walk of the virtual edge G–H.");
    await table("virtual-edges");
    await row("G–H G – A – H");
    await table("vertices");
    await row("A 3 C, G, H");
    await table("figures");
    await row("Edges left over 4");
    await table("cycles");
    await row("1 3 B – I – J – B");
    await table("result-by-edge");
    await row("A–C leftover");

    await visitor.button("Close").click();
    await visitor.opens("path.txt", Array.from({ length: 60 }, (_, at) => `v${at} v${at + 1}`).join("\n"));
    await visitor.hasGraph("60 edges");
    await visitor.button("Tables").click();
    await visitor.button("Later rows").click();
    await visitor.sees("dialog", "Rows 51 to 60 of 60");
    await row("v59–v60");
  },
);

visit("the keyboard alone reaches a lesson, and letter keys can be switched off", async (visitor, page) => {
  await visitor.press("g", "Tab", "Enter");
  await visitor.sees("h1:focus", "Why networks need cycles");
  await page.locator(".caption").waitFor();
  await visitor.press("Space");
  await visitor.sees(".caption", "cheapest way");
  await visitor.press("Escape", "?");
  await visitor.sees(".key-sheet", "PageDown");
  await page.getByRole("checkbox").press("Space");
  await visitor.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await visitor.settled();
  await visitor.press("g", "ArrowRight");
  await visitor.isAt(1);
  assert.equal(await page.getByRole("dialog").count(), 0);
});
