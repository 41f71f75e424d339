import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

/** A complete graph on four vertices, with a tail. */
const KITE = "a b 1\nb c 1\nc d 1\na c 4\nb d 4\na d 5\nd tail 2\n";

visit(
  "a graph that is not connected enough names its cut and offers its largest part",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "three-ecss");
    await visitor.opens("kite.txt", KITE);
    await visitor.sees(".refusal", "a smallest cut has 1 edge, d–tail");
    await page.getByRole("button", { name: "largest 3-edge-connected part (4 vertices)" }).click();
    await visitor.hasGraph("4 vertices, 6 edges");
    await visitor.playsToAVerifiedEnd();
  },
);

visit("a result can be weighed against the optimum", async (visitor) => {
  await visitor.choose("Algorithm", "fault-tolerant-mst");
  await visitor.opens("kite.txt", KITE);
  await visitor.hasGraph("5 vertices");
  await visitor.playsToAVerifiedEnd();
  await visitor.button("How far from optimal?").click();
  await visitor.sees(".design-verdicts", "weighs 10. This one, at 13, is 30% heavier");
  await visitor.sees(".legend", "only in the optimum");
});

visit("failing edges breaks the tree first, and then the result", async (visitor) => {
  await visitor.choose("Algorithm", "two-ecss");
  await visitor.opens("ring.txt", "a b 1\nb c 1\nc d 1\nd a 2\n");
  await visitor.hasGraph("4 vertices");
  await visitor.playsToAVerifiedEnd();
  await visitor.button("Try to break it").click();
  await visitor.press("n", "Enter");
  await visitor.sees(
    ".damage",
    /The tree alone falls apart: a is cut off.*The result holds. Traffic goes round by a–d–c–b/s,
  );
  await visitor.press("n", "Enter");
  await visitor.sees(".damage", "The result falls apart: b is cut off");
});

visit("a listed cut is drawn when it is pointed at", async (visitor) => {
  await visitor.choose("Algorithm", "k-ecss");
  await visitor.stepUntil(/a new edge must cross each/);
  const before = await visitor.picture();
  await visitor.button("Cut 7").hover();
  await visitor.sees(".tooltip", /Cut 7.*It separates/s);
  assert.ok((await visitor.picture()) !== before);
});
