import assert from "node:assert/strict";
import { Graph, init, Run } from "cyclescope";
import { visit } from "./visitor.ts";

await init();

async function enter(visitor) {
  await visitor.learns("Experiment");
  await visitor.sees(".run-controls", "runs");
}

/** Sets menus and fields by their labels, in order, ticks just these algorithms, and submits by keyboard. */
async function sweep(page, settings, algorithms) {
  if (!(await page.locator("form").isVisible())) await page.getByText("Make your own sweep").press("Enter");
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === "string") await page.getByRole("combobox", { name }).selectOption(value);
    else await page.getByRole("textbox", { name, exact: true }).fill(String(value));
  }
  for (const box of await page.locator("fieldset label").all())
    await box.getByRole("checkbox").setChecked(algorithms.includes((await box.innerText()).trim()));
  await page.getByRole("button", { name: "Run the sweep" }).press("Enter");
}

async function rowsWhenFinished(visitor, runs) {
  await visitor.sees(".run-controls", `Finished ${runs} of ${runs} runs`);
  const [head, ...lines] = (await visitor.downloads("Export CSV")).toString().trim().split("\n");
  const cells = (line) =>
    [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
      ([, text, number]) => text ?? (number ? Number(number) : undefined),
    );
  assert.equal(lines.length, runs);
  return lines.map((line) => Object.fromEntries(cells(line).map((cell, at) => [head.split(",")[at], cell])));
}

/** An algorithm's means of one column, from left to right. */
function means(rows, algorithm, column, repeats) {
  const values = rows.filter((row) => row.algorithm === algorithm).map((row) => row[column]);
  assert.ok(values.length > 0 && values.every(Number.isFinite));
  return Array.from(
    { length: values.length / repeats },
    (_, point) => values.slice(point * repeats, (point + 1) * repeats).reduce((a, b) => a + b) / repeats,
  );
}

const everywhere = (left, right, holds) => left.every((value, index) => holds(value, right[index]));

visit("it opens on Table 1, which can be cancelled, left and continued", async (visitor, page) => {
  await visitor.allows("measureGenerated", 0);
  await enter(visitor);
  await visitor.button("Cancel").press("Enter");
  await visitor.sees(".run-controls", "Cancelled 0 of 60");
  await visitor.allows("measureGenerated", 5);
  await visitor.press("Enter");
  await visitor.sees(".run-controls", "Running 5 of 60");
  await page.locator(".plot circle").first().waitFor();
  await visitor.press("Escape");
  await visitor.settled();
  await visitor.allows("measureGenerated", Number.POSITIVE_INFINITY);
  await enter(visitor);
  await visitor.sees(".run-controls", "Cancelled 5 of 60");
  await visitor.button("Continue").click();

  const rows = await rowsWhenFinished(visitor, 60);
  assert.equal(new Set(rows.map(({ algorithm, n, seed }) => `${algorithm} ${n} ${seed}`)).size, 60);
  const left = (algorithm, column = "leftover_measured") => means(rows, algorithm, column, 2);
  const slow = left("low-diameter");
  assert.ok(everywhere(slow, left("low-diameter", "leftover_bound"), (a, b) => 0.9 * b < a && a <= b));
  assert.ok(everywhere(left("via-cycle-cover"), slow, (a, b) => 10 * a < b));
  // A second half that did any work would stop just under the bound.
  assert.ok(everywhere(left("dense-hybrid"), left("dense-hybrid", "leftover_bound"), (a, b) => 2 * a < b));
  assert.ok(rows.every((row) => row.length_measured <= 30));
  assert.equal(await page.locator(".plot circle").count(), 6 * 3 * 5);
  assert.match(
    await visitor.text(".opening table"),
    /n = 1,024[\s\S]*Naive decomposition\s+[\d.]+\s+20\s+[\d,]+\s+2,048/,
  );
  await visitor.sees("figure:has-text('Shortest first')", "No bound");
});

visit("each other question shows what its text says", async (visitor) => {
  await enter(visitor);
  const answer = async (question, runs, repeats) => {
    await visitor.button(question).click();
    const rows = await rowsWhenFinished(visitor, runs);
    return (algorithm, column) => means(rows, algorithm, column, repeats);
  };
  let of = await answer("Table 1's time: where does the naive algorithm fall behind?", 24, 1);
  const perEdge = (id) => of(id, "operations_measured").map((looks, at) => looks / of(id, "m")[at]);
  assert.ok(perEdge("naive").at(-1) > 25 * perEdge("naive")[0]);
  for (const id of ["faster-longer-cycles", "via-cycle-cover", "dense-hybrid"])
    assert.ok(
      perEdge(id).at(-1) < 1.5 * perEdge(id)[0] && 10 * perEdge(id).at(-1) < perEdge("naive").at(-1),
      id,
    );
  await visitor.sees("figure", "O(mn)");

  of = await answer("What does ε trade?", 27, 3);
  const [lengths, left] = ["length", "leftover"].map((name) =>
    of("faster-longer-cycles", `${name}_measured`),
  );
  assert.ok(
    lengths[0] > 2 * lengths[4] &&
      lengths[4] === lengths[8] &&
      everywhere(left.slice(1), left, (a, b) => a > b),
  );

  of = await answer("Do denser graphs leave more over?", 36, 3);
  const [naive, fast] = ["naive", "faster-longer-cycles"].map((id) => of(id, "leftover_measured"));
  assert.ok(Math.max(...naive) < 1.2 * Math.min(...naive));
  assert.ok(fast[0] > 0.9 * of("naive", "m")[0] && fast.at(-1) < 1.1 * fast[2]);

  of = await answer("How heavy is tree augmentation?", 70, 5);
  assert.ok(everywhere(of("tap", "ratio_measured"), of("greedy-tap", "ratio_measured"), (a, b) => a > b));
  assert.ok(everywhere(of("tap", "ratio_measured"), of("tap", "ratio_bound"), (a, b) => 10 * a < b));
  await visitor.sees(".measure", "lower bound on the optimum");

  of = await answer("How do rounds grow with n?", 24, 2);
  for (const rounds of ["congest-mst", "congest-two-ecss"].map((id) => of(id, "rounds_measured")))
    assert.ok(rounds[0] < rounds.at(-1) && rounds.at(-1) < 6 * rounds[0]);
  await visitor.sees("figure", "hidden constant taken as 1");
});

visit(
  "a sweep of the open graph gives the library's figures, and its name stays text",
  async (visitor, page) => {
    const vertices = [...Array(30).keys()];
    const text = vertices.flatMap((u) => vertices.slice(u + 1).map((v) => `v${u} v${v}`)).join("\n");
    await visitor.opens("=1+1;@A1.txt", text);
    await visitor.hasGraph("435 edges");
    await enter(visitor);
    await sweep(page, { Graphs: "open", From: 0.2, To: 0.6, Points: 3 }, ["FasterLongerCycles"]);
    assert.deepEqual(await page.locator("[name=axis] option").allInnerTexts(), ["ε", "Seeds"]);
    assert.doesNotMatch(await visitor.text("fieldset"), /Naive/);

    const rows = await rowsWhenFinished(visitor, 3);
    for (const [index, epsilon] of [0.2, 0.4, 0.6].entries()) {
      const { checks, leftover } = new Run(Graph.parse(text), "faster-longer-cycles", { epsilon }).finish();
      const row = rows[index];
      assert.deepEqual(
        [
          row.options,
          row.n,
          row.m,
          row.length_measured,
          row.length_bound,
          row.leftover_measured,
          row.leftover_bound,
        ],
        [
          `epsilon=${epsilon}`,
          30,
          435,
          checks[0].measured,
          checks[0].bound,
          leftover.length,
          checks[1].bound,
        ],
      );
      assert.match(row.family, /^'=1\+1;'@A1/);
    }
    await page.getByText("The plots as a table").press("Enter");
    await visitor.sees("tbody tr:last-child", `${rows[2].leftover_measured}`);
  },
);

visit("bad input names its field, and a refused run does not stop the rest", async (visitor, page) => {
  await enter(visitor);
  const settings = {
    Measure: "rounds",
    Sweep: "degree",
    From: 1,
    To: 16,
    Points: 2,
    Repeats: 1,
    Vertices: 40,
  };
  for (const [wrong, algorithms, message, field] of [
    [{ Points: 2.5 }, ["MST by messages"], "“Points” must be a whole number from 2 to 20.", "points"],
    [{ To: 40 }, ["MST by messages"], "“To” must be less than the number of vertices", "to"],
    [{}, [], "at least one", "algorithms"],
  ]) {
    await sweep(page, { ...settings, ...wrong }, algorithms);
    await visitor.sees("[role=alert]", message);
    assert.equal(await page.locator(":focus").getAttribute("name"), field);
  }
  await sweep(page, settings, ["MST by messages"]);
  const [sparse, dense] = await rowsWhenFinished(visitor, 2);
  await visitor.sees(".reasons", /mean degree 1: The network is disconnected/);
  assert.match(sparse.refusal, /disconnected/);
  assert.ok(sparse.rounds_measured === undefined && dense.rounds_measured > 0);

  // Hypercubes have 8, 16 or 32 vertices, so ten points fall together into three.
  await sweep(page, { Graphs: "hypercube", From: 8, To: 32, Points: 10 }, ["MST by messages"]);
  assert.deepEqual(
    (await rowsWhenFinished(visitor, 3)).map(({ n }) => n),
    [8, 16, 32],
  );
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
]) {
  const scenario = async (visitor, page) => {
    await enter(visitor);
    assert.equal(await page.locator("html").getAttribute("data-theme"), colorScheme);
    const algorithms = ["Naive decomposition", "FasterLongerCycles", "Low-diameter decomposition"];
    await sweep(page, { From: 16, To: 32, Points: 2, "Mean degree": 6 }, algorithms);
    await visitor.sees(".run-controls", "Finished 12");
    await sweep(page, { Points: 0 }, algorithms);
    await page.getByText("The plots as a table").click();
    await visitor.sees("caption", "Every point");
    await visitor.findsNoBarrier("experiment");
  };
  visit(`axe finds nothing in the ${colorScheme} theme, ${width} px wide`, scenario, {
    colorScheme,
    viewport: { width, height: 844 },
  });
}
