import assert from "node:assert/strict";
import { algorithms, init } from "cyclescope";
import { visit } from "./visitor.ts";

visit("every algorithm plays its example to a verified end", async (visitor) => {
  await init();
  const ids = algorithms().map(({ id }) => id);
  assert.ok(ids.length >= 5);
  for (const id of ids) {
    await visitor.choose("Algorithm", id);
    await visitor.playsToAVerifiedEnd();
  }
});

visit("going back shows exactly what was shown on the way forward", async (visitor) => {
  for (const id of ["faster-longer-cycles", "tap"]) {
    await visitor.choose("Algorithm", id);
    const look = async () => [
      await visitor.picture(),
      await visitor.text(".explanation"),
      await visitor.text(".navigation"),
    ];
    const seen = [await look()];
    for (let position = 1; position <= 15; position++) {
      await visitor.press("ArrowRight");
      await visitor.isAt(position);
      seen.push(await look());
    }
    assert.ok(new Set(seen.map(([picture]) => picture)).size > 12);
    for (let position = 14; position >= 0; position--) {
      await visitor.press("ArrowLeft");
      await visitor.isAt(position);
      assert.ok(
        JSON.stringify(await look()) === JSON.stringify(seen[position]),
        `${id} differs at step ${position}`,
      );
    }
  }
});

visit(
  "a step moves through pictures in between",
  async (visitor, page) => {
    await page.getByRole("slider").fill("2");
    await visitor.isAt(2);
    await visitor.choose("Speed", "0.25");
    await visitor.withClockStopped(async (pass) => {
      await visitor.press("ArrowRight");
      const pictures = new Set();
      for (let look = 0; look < 5; look++) {
        await pass(200);
        pictures.add(await visitor.picture());
      }
      await visitor.isAt(3);
      assert.equal(pictures.size, 5);
    });
  },
  { reducedMotion: "no-preference" },
);

visit("keys step over, out, to tenths and to the ends, and set the speed", async (visitor, page) => {
  await visitor.press("ArrowRight", "Shift+ArrowRight");
  await visitor.sees(".trail", /^Level 2$/);
  await visitor.press("ArrowRight", "ArrowRight", "ArrowUp");
  await visitor.sees(".trail", /Level 2\s+›\s+Block 2$/);
  await visitor.press("5");
  await visitor.isAt(Math.round((await visitor.length()) / 2));
  await visitor.press("End");
  await visitor.sees(".narration", "Done.");
  await visitor.withClockStopped(async (pass) => {
    await visitor.press("Home", "]", "]", "Space");
    assert.equal(await page.getByRole("combobox", { name: "Speed" }).inputValue(), "4");
    await visitor.isAt(1);
    for (let tick = 0; tick < 40 && (await page.getByRole("slider").inputValue()) === "1"; tick++)
      await pass(50);
    await visitor.isAt(2);
    await visitor.press("Space");
    await visitor.button("Play").waitFor();
  });
});

visit("in a rush, the sentence catches up with the picture without a pause", async (visitor, page) => {
  await visitor.choose("Speed", "32");
  await visitor.withClockStopped(async (pass) => {
    const rush = async () => {
      await visitor.press("Home", "Space");
      await pass(250);
      return page.getByRole("slider").inputValue();
    };
    const position = await rush();
    await visitor.press("Space");
    await visitor.settled();
    const sentence = await visitor.text(".narration p");
    assert.ok(Number(position) > 1);

    assert.equal(await rush(), position);
    await visitor.sees(".narration", sentence);
    await visitor.button("Pause").waitFor();
  });
});

visit("the recursion tree leads to its blocks", async (visitor, page) => {
  await page.locator(".outline").getByRole("button", { name: "Block 2.1" }).click();
  await visitor.sees(".narration", "Block 2.1, with 3 vertices, splits");
});

visit("pointing at a virtual edge tells its walk", async (visitor) => {
  await visitor.stepUntil(/fuse/);
  await visitor.hunts("It stands for the walk", [0.78, 0.08], [0, 1]);
  assert.match(await visitor.text(".tooltip"), /Virtual edge G–H\s+It stands for the walk G–A–H/);
});

visit("an edge can be followed from level 1 into its cycle", async (visitor, page) => {
  await visitor.press("v", "v", "v", "v");
  await visitor.button("D–I").click();
  await visitor.sees(".inspector h2", "Edge D–I");
  await visitor.sees(".history li", "Level 1: Carried by the virtual edge I–J");
  await page.locator(".history button").last().click();
  await visitor.sees(".inspector > p", /In cycle \d/);
});

visit("a bad option is explained, and mending it runs again", async (visitor, page) => {
  const field = page.getByLabel("ε", { exact: true });
  await field.fill("2");
  await field.press("Enter");
  await visitor.sees(".refusal", "(0, 1]");
  await field.fill("0,5");
  await field.press("Enter");
  await visitor.playsToAVerifiedEnd();
});

visit(
  "a cover shows a histogram, and its congestion can be compared with fundamental cycles",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "cycle-cover");
    await visitor.press("End");
    await visitor.sees(".results h2", "verified");
    await visitor.settled();
    const counted = await page
      .locator(".histogram li")
      .evaluateAll((bars) => bars.reduce((sum, bar) => sum + Number.parseInt(bar.title, 10), 0));
    await visitor.sees(".narration", `by ${counted} cycles`);
    const own = await visitor.picture();
    await page.getByLabel("Fundamental cycles").check();
    assert.ok((await visitor.picture()) !== own);
  },
);

visit("where the paper's constants do nothing, the classroom ones are offered", async (visitor, page) => {
  await visitor.choose("Algorithm", "low-diameter");
  await visitor.choose("Constants", "paper");
  await visitor.sees(".advice", "20n = 400");
  await page.getByRole("button", { name: "with the classroom constants" }).first().click();
  await visitor.stepUntil(/classroom constants are in force/);
});
