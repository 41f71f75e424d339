import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

visit("a problem leads to its algorithms, and passing messages is a switch", async (visitor, page) => {
  await visitor.sees(".narration", "Split the edges into short cycles");
  await visitor.button("Problems").click();
  await visitor.button("Give every link a detour").click();
  await visitor.findsNoBarrier("the problems");
  await page.getByRole("button", { name: /^Low-congestion cycle cover .*Few detours share a link/ }).click();
  await visitor.sees(".narration", /Give every link a short detour.*When a link fails/s);
  assert.equal(await page.getByRole("combobox", { name: "Algorithm" }).locator("option").count(), 3);
  await visitor.playsToAVerifiedEnd();
  await visitor.sees(".standing", /Most detours on one link.*This algorithm.*fundamental cycles/is);
  assert.doesNotMatch(await visitor.text(".standing"), /baseline wins|tie/);
  await page.getByRole("checkbox", { name: "By messages" }).check();
  await visitor.stepUntil(/round/i);
});

visit("the legend, the counters and the terms follow what is on screen", async (visitor, page) => {
  await visitor.choose("Algorithm", "tap");
  assert.deepEqual([await visitor.text(".legend"), await visitor.text(".counters")], ["edge", ""]);
  await visitor.stepUntil(/candidate/);
  assert.doesNotMatch(await visitor.text(".legend"), /vote/);
  const plain = await visitor.picture();
  await page.locator(".term", { hasText: "candidate" }).hover();
  assert.ok((await visitor.picture()) !== plain);
  await page.getByRole("checkbox", { name: "As a rooted tree" }).check();
  await visitor.findsNoBarrier("a rooted tree");
  assert.ok((await visitor.picture()) !== plain);
});

visit("where the baseline wins, the page says so and offers a graph on which it loses", async (visitor) => {
  await visitor.choose("Algorithm", "via-cycle-cover");
  await visitor.playsToAVerifiedEnd();
  await visitor.sees(".standing", "The baseline wins on this graph.");
  await visitor.button("See it win: Complete graph on 48 vertices").click();
  await visitor.sees("body", "48 vertices, 1,128 edges");
  await visitor.playsToAVerifiedEnd();
  await visitor.sees(".standing", "Work for each edge in a cycle");
  assert.doesNotMatch(await visitor.text(".standing"), /baseline wins|tie/);
});

visit("bounds that promise nothing at this size wait behind a disclosure", async (visitor) => {
  await visitor.playsToAVerifiedEnd();
  assert.doesNotMatch(await visitor.text(".results"), /promises nothing/);
  await visitor.page.getByText("2 bounds for larger graphs").click();
  await visitor.sees(".results", /promises nothing here\. A bound of this size does from \d+/);
});
