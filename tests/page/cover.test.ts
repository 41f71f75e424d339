import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

visit(
  "a failed edge's message goes round its cycle, and all at once take counted rounds",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "best-cover");
    const rungs = Array.from(
      { length: 8 },
      (_, at) => `a${at} a${at + 1}\nb${at} b${at + 1}\na${at + 1} b${at + 1}`,
    );
    await visitor.opens("ladder.txt", `a0 b0\n${rungs.join("\n")}\n`);
    await visitor.hasGraph("18 vertices");
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".results", /4 measured\s*No cover can do with less/);

    await visitor.button("Try to break it").click();
    await visitor.press("n", "Enter");
    await visitor.sees(
      ".damage",
      /This cover. The message for a0–b0 goes round by a0–a1–b1–b0, over 3 edges/,
    );

    await visitor.button("Send on all edges").click();
    await visitor.sees(".damage", /congestion 2: \d+ rounds/);
    const [plain, good] = [...(await visitor.text(".damage")).matchAll(/(\d+) rounds/g)].map((match) =>
      Number(match[1]),
    );
    assert.ok(3 <= good && 2 * good < plain, `${good} against ${plain}`);

    await page.getByRole("radio", { name: /Fundamental cycles/ }).check();
    await page.locator(`.damage [type=range][max="${plain}"]`).fill("2");
    const before = await visitor.picture();
    await page.getByRole("slider", { name: "Round" }).fill(String(plain));
    assert.ok((await visitor.picture()) !== before);
  },
);
