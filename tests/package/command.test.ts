import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { algorithms, Graph, init, Run } from "cyclescope";
import { projectRoot } from "../../scripts/shell.ts";

await init();
const folder = mkdtempSync(join(tmpdir(), "cyclescope-"));
after(() => rmSync(folder, { recursive: true }));

const SQUARE = "a b 1\nb c 1\nc d 1\nd a 2\na c 9\n";
const SITES = "name,x,y\na,0,0\nb,4,0\nc,4,3\n\u001b[2Jd,0,3\n";

function command(line, input = SQUARE) {
  const args = [join(projectRoot, "pkg/cli/main.js"), ...line.split(" ")];
  return spawnSync(process.execPath, args, { input, cwd: folder, encoding: "utf8" });
}

test("run takes options as flags, and prints a summary or the outcome", () => {
  const { checks, ...outcome } = JSON.parse(
    command("run k-ecss - -k 2 --seed 4 --prune --existing 1-2,4 --json").stdout,
  );
  const options = { k: 2, seed: 4, prune: true, existing: [1, 2, 4] };
  const { checks: expectedChecks, ...expected } = new Run(Graph.parse(SQUARE), "k-ecss", options).finish();
  assert.deepEqual([outcome, checks.length], [expected, expectedChecks.length]);
  const { status, stdout, stderr } = command("run tap - --out tap.svg");
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(stdout, /Weight added +2\n/);
  assert.match(readFileSync(join(folder, "tap.svg"), "utf8"), /^<svg.*Done: 1 edge added/s);
});

test("strengthen lists the links, and its file holds the choices", () => {
  const { stdout } = command("strengthen - -k 2 --forbid a:b --out plan.graphml", SITES);
  assert.match(stdout, /4 new links, at a cost of 16.*a–c +5\n.*Proved/s);
  assert.ok(!stdout.includes("\u001b"));
  const { weight, links } = JSON.parse(command("strengthen plan.graphml --json").stdout);
  assert.deepEqual([weight, links[0]], [16, { source: "a", target: "c", weight: 5 }]);
});

test("list names every algorithm and option", () => {
  const { stdout } = command("list");
  for (const { id, options } of algorithms())
    assert.match(stdout, new RegExp(`^  ${id} .*${options.map(({ name }) => `--${name}`).join(".*")}`, "m"));
});

test("bad input ends with an error that says why", () => {
  for (const [line, message, input] of [
    ["run nonsense -", /no algorithm “nonsense”/],
    ["run tap", /Name an algorithm and a file/],
    ["run tap absent.gml", /There is no file absent\.gml/],
    ["run tap - --seed x", /seed must be a whole number/],
    ["run tap - --prune", /tap has no option --prune/],
    ["run tap - --out a.png", /must end in/],
    ["run tap - --format gml", /standard input: Line 1/],
    ["run k-ecss - -k 3", /not 3-edge-connected.*cyclescope strengthen/],
    ["strengthen - --fix a:z", /“a:z” must name two sites/],
    ["strengthen - -k 0", /--k must be a whole number/],
    ["strengthen -", /names no vertex/, ""],
  ]) {
    const { status, stdout, stderr } = command(line, input);
    assert.deepEqual([status, stdout], [1, ""], line);
    assert.match(stderr, message);
  }
});
