import assert from "node:assert/strict";
import { fixture, visit } from "./visitor.ts";

/** For each lesson, terms that it must define, and what its last step must say for its last caption to be true. */
const LESSONS = {
  "why-cycles": [["tree", "bridge", "cycle"], /The longest cycle has 4 edges/],
  "short-cycles": [["cycle", "degree", "breadth-first search"], /hold 102 of the 120 edges/],
  "virtual-edges": [["blocks", "virtual edge", "ε"], /none longer than 4/],
  contraction: [["cluster", "contract", "pull up"], /3 cycles/],
  congestion: [["cycle cover", "congestion", "decomposition"], /18 edges are left over/],
  voting: [["covers", "candidate", "votes"], /covers every tree edge/],
  cuts: [["k-edge-connected", "cut", "active"], /is 3-edge-connected/],
  "cut-pairs": [["cut pair", "XOR", "false alarm"], /0 edges flagged falsely/],
  "real-map": [["candidate", "lower bound", "optimal"], /3-edge-connected.*proved optimal/],
  rounds: [["CONGEST", "diameter", "pipelining"], /survive the loss of any one edge/],
  "coin-flips": [["sparsifier", "weighted degree", "spectral error"], /With 23 of its 36 edges/],
  "counting-trees": [["spanning tree", "random walk", "Schur complement"], /The estimate is off by 1\.\d+%/],
};

for (const [id, [terms, ending]] of Object.entries(LESSONS)) {
  visit(`the lesson ${id} plays to its end`, async (visitor, page) => {
    await visitor.follows(`#learn=${id}`);
    await page.locator(".caption").waitFor();
    await page.evaluate(`window.terms = new Set();
      const note = () => document.querySelectorAll("dfn").forEach((term) => terms.add(term.textContent));
      note(), new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true })`);
    const captions = await visitor.finishesTheLesson();
    assert.equal(new Set(captions).size, captions.length);
    const defined = await page.evaluate("[...terms]");
    assert.deepEqual(
      terms.filter((term) => !defined.includes(term)),
      [],
    );
    await visitor.sees(".happening", ending);
    assert.equal(await page.locator(".happening p").isVisible(), false, "the caption speaks alone");
    await visitor.sees(".results h2", "verified");
    await visitor.button("Finish").click();
    await visitor.hasGraph("12 vertices");
  });
}

visit(
  "a lesson plays to its stop by itself, asks, goes back, and gives the workbench back",
  async (visitor, page) => {
    await visitor.opens("mine.txt", "a b\nb c\nc a");
    await visitor.hasGraph("3 vertices");
    await visitor.settled();
    await visitor.press("ArrowRight", "ArrowRight");
    const stored = await visitor.stored();
    await visitor.button("Learn").click();
    assert.equal(await page.locator(".lessons li").count(), Object.keys(LESSONS).length);
    await page.getByRole("button", { name: "3. Virtual edges" }).click();
    await visitor.sees(".caption", "blocks");
    await visitor.button("Next").click();
    await visitor.sees(".caption", "dashed virtual edge");
    await visitor.button("Next").click();
    await visitor.sees(".question", "B–I and B–J pair up");
    await visitor.button("No").click();
    await visitor.sees(".verdict", "Not quite");
    await visitor.isAt(4);
    await visitor.button("Back").click();
    await visitor.isAt(3);
    await visitor.button("Leave").click();
    await visitor.hasGraph("3 vertices");
    await visitor.isAt(2);

    await visitor.learns("3. Virtual edges");
    await visitor.button("Stop 8").click();
    await visitor.sees(".happening", "14 edges are left over");
    await visitor.button("Stop 9").click();
    await visitor.sees(".happening", "24 edges are left over");
    await page.reload();
    await visitor.sees(".happening", "24 edges are left over");
    await visitor.drag([0.5, 0.08], [0.3, 0.3]);
    await visitor.settled();
    assert.deepEqual(await visitor.stored(), stored);
    await visitor.button("Leave").click();
    await visitor.hasGraph("3 vertices");
    assert.equal(new URL(page.url()).hash, "");
  },
);

visit("a lecturer writes a lesson, and it travels as a link and as a file", async (visitor, page) => {
  const caption = "A *virtual edge*, <b>not</b> 2 * 3 * 4 <img src=x>";
  await visitor.learns("Write a lesson");
  await page.getByLabel("Title of your lesson").fill("Week <3>");
  await page.getByRole("slider").fill("5");
  await visitor.button("Add a stop at this step").click();
  await page.getByLabel("Caption of stop 1").fill(caption);
  await visitor.choose("Algorithm", "tap");
  await page.getByRole("slider").fill("7");
  await visitor.button("Add a stop at this step").click();
  await page.getByRole("checkbox", { name: "Ask for a prediction" }).nth(1).click();
  await visitor.sees(".message", "no question about the step of stop 2");
  await visitor.button("Delete stop 2").click();
  await page.getByRole("slider").fill("10");
  await visitor.button("Add a stop at this step").click();
  await page.getByLabel("Caption of stop 2").fill("Too few votes.");
  await page.getByRole("checkbox", { name: "Ask for a prediction" }).nth(1).check();
  await visitor.button("Share it").click();
  const link = await page.getByLabel("Link").inputValue();
  const file = await visitor.downloads("Save a file");
  assert.deepEqual(
    JSON.parse(file).stops.map(({ at, asks }) => [at, asks]),
    [
      [{ event: "virtual-edge", with: { level: 1 }, nth: 2 }, undefined],
      [{ event: "tally", with: { level: 1 }, nth: 2 }, true],
    ],
  );

  const shown = [caption.replace("*virtual edge*", "virtual edge"), "Too few votes."];
  await visitor.follows(new URL(link).hash);
  await visitor.sees("h1", "Week <3>");
  await visitor.sees(".happening", "C–H and C–J");
  assert.deepEqual(await visitor.finishesTheLesson(), shown);
  await visitor.sees(".verdict", "B–K");
  await visitor.button("Finish").click();
  await visitor.opens("week.cyclescope", file);
  await page.locator(".caption").waitFor();
  assert.deepEqual(await visitor.finishesTheLesson(), shown);

  await visitor.follows("");
  await visitor.learns("Week <3>");
  assert.equal(await page.getByLabel("Caption of stop 1").inputValue(), caption);
  await visitor.button("Move stop 2 up").click();
  await visitor.button("Try it").click();
  await visitor.sees(".caption", "Too few votes.");
  await visitor.button("Leave").click();
  await visitor.sees(".author", "Stop 2");
});

visit(
  "version 1 of a lesson opens from a file, a link and storage",
  async (visitor, page) => {
    const plays = async () => {
      await page.locator(".caption").waitFor();
      assert.deepEqual(await visitor.finishesTheLesson(), [
        "A square with a chord.",
        "The lightest edge first.",
        "One edge covers all.",
      ]);
      await visitor.sees(".happening", "d–a");
      await page.locator(".ending .primary").click();
    };
    await visitor.opens("old.cyclescope", fixture("lesson-v1.cyclescope"));
    await plays();
    await visitor.learns("A square");
    await visitor.button("Try it").click();
    await plays();
    await visitor.follows(fixture("lesson-link-v1.txt"));
    await plays();
  },
  { storage: { "cyclescope/lesson/old": fixture("lesson-v1.cyclescope") } },
);

visit("the address follows a link or a lesson that interrupts a lesson", async (visitor, page) => {
  const ending = () => new URL(page.url()).hash;
  await visitor.follows("#learn=voting");
  await page.locator(".caption").waitFor();
  await page.evaluate((hash) => location.assign(hash), fixture("link-v1.txt"));
  await page.locator(".stepper").waitFor({ state: "detached" });
  assert.equal(ending(), fixture("link-v1.txt"));

  await visitor.follows("#learn=voting");
  await page.locator(".caption").waitFor();
  await visitor.drops({ "old.cyclescope": fixture("lesson-v1.cyclescope") });
  await visitor.sees(".caption", "A square with a chord.");
  assert.equal(ending(), "");
});

visit("a damaged lesson says where, and leaves the graph alone", async (visitor) => {
  const damaged = (change) => {
    const lesson = JSON.parse(fixture("lesson-v1.cyclescope"));
    change(lesson);
    return visitor.opens("bad.cyclescope", JSON.stringify(lesson));
  };
  for (const [change, complaint] of [
    [(lesson) => Object.assign(lesson, { version: 2 }), "format version 2"],
    [(lesson) => Object.assign(lesson.stops[1], { run: 5 }), "stop 2 names no run"],
    [(lesson) => Object.assign(lesson.stops[2], { at: 17 }), "stop 3 needs an “at”"],
    [(lesson) => lesson.runs[0].graph.targets.pop(), "run 1, its targets are damaged"],
  ]) {
    await damaged(change);
    await visitor.sees(".message.error", complaint);
    await visitor.hasGraph("12 vertices");
  }
  await damaged((lesson) => Object.assign(lesson.stops[0], { at: { event: "coin" } }));
  await visitor.sees(".problem", "coin step no. 1, which this run does not have");
  await visitor.follows("#learn=nothing");
  await visitor.sees(".message.error", "there is no lesson “nothing”");
});
