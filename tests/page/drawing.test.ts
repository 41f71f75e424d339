import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

const [A, B, C, D] = [
  [0.25, 0.25],
  [0.75, 0.25],
  [0.75, 0.75],
  [0.25, 0.75],
];

async function startAfresh(visitor) {
  await visitor.button("Draw").click();
  await visitor.button("New empty graph").click();
  await visitor.hasGraph("0 vertices");
  await visitor.settled();
}

async function drawSquareWithDiagonal(visitor) {
  await startAfresh(visitor);
  for (const place of [A, B, C]) await visitor.click(place);
  for (const [from, to] of [
    [A, B],
    [B, C],
    [C, D],
    [D, A],
    [A, C],
  ])
    await visitor.drag(from, to);
  await visitor.hasGraph("4 vertices, 5 edges");
}

async function type(visitor, text) {
  await visitor.page.locator("#property").fill(text);
  await visitor.press("Enter");
}

visit(
  "a graph drawn with the mouse plays through both kinds of algorithm and survives a reload",
  async (visitor, page) => {
    await drawSquareWithDiagonal(visitor);
    await type(visitor, "7.5");
    await visitor.click(A);
    await visitor.sees(".inspector h2", "Vertex");
    await type(visitor, "<b>Köln</b>");
    await visitor.playsToAVerifiedEnd();
    await visitor.choose("Algorithm", "two-ecss");
    await page.reload();
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".narration", "weigh 4 together");
    await visitor.press("Shift+N");
    await visitor.sees(".inspector", /<b>Köln<\/b>–C.*Weight 7\.5/s);
  },
);

visit("digits typed after drawing an edge are its weight, and choose no tool", async (visitor, page) => {
  await drawSquareWithDiagonal(visitor);
  await page.locator(".run-canvas #property").waitFor();
  await page.keyboard.type("32.5");
  await visitor.click(A);
  await visitor.sees(".inspector h2", "Vertex");
  await visitor.hasGraph("4 vertices, 5 edges");
  await visitor.press("Shift+N");
  await visitor.sees(".inspector h2", "Edge");
  assert.equal(await page.locator("#property").inputValue(), "32.5");
  await visitor.press("Escape", "3");
  await page.locator('[aria-label="Erase"][aria-pressed="true"]').waitFor();
});

visit("the keys work on Cyrillic, German and French keyboards", async (visitor, page) => {
  const presses = (event) => page.locator("canvas").dispatchEvent("keydown", event);
  const speedIs = async (speed) => {
    await visitor.idle();
    assert.equal(await page.getByRole("combobox", { name: "Speed" }).inputValue(), speed);
  };
  await visitor.choose("Speed", "1");
  for (const [event, speed] of [
    [{ key: "]", code: "Digit6", altKey: true }, "2"],
    [{ key: "]", code: "Minus", altKey: true, shiftKey: true }, "4"],
    [{ key: "[", code: "Digit8", altKey: true, ctrlKey: true }, "2"],
    [{ key: "х", code: "BracketLeft" }, "1"],
    [{ key: "ü", code: "BracketLeft" }, "1"],
  ]) {
    await presses(event);
    await speedIs(speed);
  }
  await presses({ key: "e", code: "KeyE", altKey: true });
  await presses({ key: "у", code: "KeyE" });
  await visitor.button("New empty graph").click();
  await visitor.click(A);
  await visitor.hasGraph("1 vertex");
  await presses({ key: "я", code: "KeyZ", ctrlKey: true });
  await visitor.hasGraph("0 vertices");
});

visit("moving and erasing can be undone and redone", async (visitor, page) => {
  await drawSquareWithDiagonal(visitor);
  const picture = async () => {
    await page.mouse.move(0, 0);
    return visitor.picture();
  };
  await visitor.button("Move").click();
  const before = await picture();
  await visitor.drag(B, [0.9, 0.1]);
  assert.ok((await picture()) !== before);
  await visitor.button("Erase").click();
  await visitor.click(A);
  await visitor.hasGraph("3 vertices, 2 edges");
  await visitor.press("Control+z", "Control+z");
  await visitor.hasGraph("4 vertices, 5 edges");
  assert.ok((await picture()) === before);
  await visitor.press("Control+y", "Control+Shift+Z");
  await visitor.hasGraph("3 vertices, 2 edges");
});

visit("the tree to augment can be picked", async (visitor) => {
  await visitor.choose("Algorithm", "tap");
  await drawSquareWithDiagonal(visitor);
  await type(visitor, "10");
  await visitor.button("Pick the tree").click();
  await visitor.click([0.5, 0.5]);
  await visitor.settled();
  await visitor.button("Done").click();
  await visitor.stepUntil(/The chosen tree has 3 edges and weighs 12/);
});

visit("a graph can be drawn by keyboard alone", async (visitor, page) => {
  await startAfresh(visitor);
  await page.locator("canvas").focus();
  const enter = async (expected, ...keys) => {
    await visitor.press(...keys, "Enter");
    await visitor.hasGraph(expected);
    await visitor.settled();
  };
  await enter("1 vertex");
  await enter("2 vertices", ...Array(5).fill("ArrowRight"));
  await enter("2 vertices");
  await enter("2 vertices, 1 edge", ...Array(5).fill("ArrowLeft"));
  await visitor.press("F2");
  await page.locator("#property:focus").waitFor();
  await page.keyboard.type("heavy\n");
  await visitor.sees(".problem", "“heavy” is not a number");
  await visitor.press("v", "Delete");
  await visitor.hasGraph("1 vertex, 0 edges");
  await page.getByLabel("From").focus();
  await visitor.press("B", "Tab", "x", "Tab", "3", "Enter");
  await visitor.hasGraph("2 vertices, 1 edge");
});

visit(
  "a graph can be drawn by touch on a phone",
  async (visitor, page) => {
    await startAfresh(visitor);
    for (const place of [A, B, A, B]) await visitor.tap(place);
    await visitor.hasGraph("2 vertices, 1 edge");
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 390);
    const [field, canvas] = [
      await page.getByLabel("Weight").first().boundingBox(),
      await page.locator("canvas").boundingBox(),
    ];
    assert.ok(field.x >= 0 && field.x + field.width <= 390);
    assert.ok(field.y >= canvas.y && field.y + field.height <= canvas.y + canvas.height);
    await page.locator("#property").tap();
    await page.keyboard.type("8");
    await visitor.tap(C);
    await visitor.hasGraph("3 vertices");
    await visitor.press("n");
    await visitor.sees(".inspector h2", "Edge");
    assert.equal(await page.locator("#property").inputValue(), "8");
  },
  { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
);

visit("opening an example does not cost the user their drawing", async (visitor, page) => {
  await drawSquareWithDiagonal(visitor);
  await visitor.button("Examples").click();
  await page.getByRole("button", { name: "Loops and parallel edges" }).click();
  await visitor.hasGraph("Loops and parallel edges");
  await page.reload();
  await visitor.button("Examples").click();
  await page.getByRole("button", { name: "4 vertices, 5 edges" }).click();
  await visitor.hasGraph("4 vertices, 5 edges");
});

visit("a kept drawing can be deleted, unless it is open", async (visitor, page) => {
  await startAfresh(visitor);
  await visitor.click(A);
  await visitor.hasGraph("1 vertex");
  await visitor.button("Examples").click();
  await visitor.sees(".card", "My drawing");
  assert.equal(await visitor.button("Delete My drawing").count(), 0);
  await page.getByRole("button", { name: "Loops and parallel edges" }).click();
  await visitor.button("Examples").click();
  page.once("dialog", (question) => question.accept());
  await visitor.button("Delete My drawing").click();
  await page.getByText("My drawing").waitFor({ state: "detached" });
  assert.doesNotMatch(Object.keys(await visitor.stored()).join(), /drawing/);
});

visit("a second tab cannot put back an old state of a drawing", async (visitor, page) => {
  await startAfresh(visitor);
  await visitor.click(A);
  await visitor.hasGraph("1 vertex");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByText("1 vertex").waitFor();
  await visitor.click(B);
  await visitor.hasGraph("2 vertices");
  await other.getByRole("combobox", { name: "Algorithm" }).selectOption("naive");
  await other.getByText("Naive(G)").waitFor();
  await page.reload();
  await visitor.hasGraph("2 vertices");
});
