import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

visit(
  "cycle sampling drops edges, and its errors are charted beside the baseline's",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "degree-preserving");
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".counters", /Share kept\s*\d\d%.*Degree drift\s*0$/s);
    for (const series of ["own", "baseline"])
      assert.ok((await page.locator(`.errors .${series} circle`).count()) >= 2);
  },
);

visit(
  "an unbalanced file is refused by name, and a mended one keeps its arrows after a reload",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "eulerian");
    await visitor.opens("arcs.txt", "a b\nb c\nc a\na c\n");
    await visitor.sees(".refusal", "a has 1 in and 2 out");
    await visitor.sees(".legend", "unbalanced");
    await visitor.opens("arcs.txt", "a b\nb c\nc a\na c\nc a\n");
    await visitor.hasGraph("5 edges");
    await visitor.playsToAVerifiedEnd();
    await visitor.button("Draw").click();
    await page.getByLabel("Directed edges").uncheck();
    await visitor.sees(".narration", "needs a directed graph");
    await page.getByLabel("Directed edges").check();
    await visitor.settled();
    await page.reload();
    await visitor.playsToAVerifiedEnd();
  },
);

visit("clicking two vertices shows the resistance between them", async (visitor) => {
  await visitor.choose("Algorithm", "resistances");
  await visitor.opens(
    "line.gml",
    `graph [ node [ id 0 label "a" graphics [ x 0 y 0 ] ] node [ id 1 label "b" graphics [ x 9 y 0 ] ] edge [ source 0 target 1 weight 4 ] ]`,
  );
  await visitor.hasGraph("line.gml");
  await visitor.settled();
  for (const direction of [1, -1])
    await visitor.click(await visitor.hunts("Degree 1", [0.5, 0.5], [direction, 0]));
  await visitor.button("Clear the pair").waitFor();
  await visitor.sees(".results h2", "verified");
  await visitor.press("ArrowLeft");
  await visitor.sees(".narration", /b.*a.*0\.25/s);
});

visit(
  "a count shows trees, passes its sketch as one step that can be entered, and walks",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "determinant");
    await visitor.stepUntil(/A spanning tree joins/);
    const sketch = await visitor.stepUntil(/is a sketch/);
    await visitor.press("ArrowRight");
    await visitor.sees(".narration", /The sketch has \d+ of/);
    assert.ok(Number(await page.getByRole("slider").inputValue()) > sketch + 5);
    await visitor.press("ArrowLeft");
    await visitor.isAt(sketch);
    await visitor.button("Step into it").click();
    await visitor.isAt(sketch + 1);
    await visitor.stepUntil(/Heads|Tails/);
    await visitor.stepUntil(/which get an edge of weight/);
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".narration", "exact elimination is the faster way");
  },
);
