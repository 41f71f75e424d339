import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { ensurePackages } from "../../scripts/setup/apt.ts";
import { runStages } from "../../scripts/shell.ts";
import { Stamp } from "../../scripts/stamp.ts";

test("set-up skips what is installed, and without rights prints the command for the rest", () => {
  const system = { isInstalled: (name) => name === "present", isAdministrator: false };
  ensurePackages(["present"], "a tool", system);
  assert.throws(() => ensurePackages(["present", "absent"], "a tool", system), {
    message: /sudo apt-get update && sudo apt-get install -y --no-install-recommends absent$/,
  });
});

test("set-up says which stage it is in, of how many", async (context) => {
  const { mock } = context.mock.method(console, "log", () => {});
  await runStages([
    ["First", () => false],
    ["Second", () => {}],
  ]);
  const printed = mock.calls.map((call) => call.arguments[0]).join("\n");
  assert.match(printed, /Stage 1 of 2: First\s+Up to date.*Stage 2 of 2: Second\s+Done/s);
});

test("a folder is built again just when it or a source has changed, or its build failed", async (context) => {
  const root = mkdtempSync(join(tmpdir(), "cyclescope-"));
  context.after(() => rmSync(root, { recursive: true }));
  const [sources, built] = ["sources", "built"].map((name) => join(root, name));
  for (const folder of [sources, built]) mkdirSync(folder);
  const stamp = new Stamp(built, [sources], root);
  const build = async () => writeFileSync(join(built, "result"), "");
  const edit = (text) => writeFileSync(join(sources, "file"), text);
  for (const change of [
    () => edit("added"),
    () => edit("changed"),
    () => rmSync(join(sources, "file")),
    () => rmSync(join(built, "result")),
    () => edit("broken") ?? assert.rejects(stamp.refresh(() => Promise.reject(new Error("no")))),
    () => edit("before") ?? stamp.refresh(async () => edit("during the build")),
  ]) {
    await change();
    assert.deepEqual([await stamp.refresh(build), await stamp.refresh(build)], [true, false], String(change));
  }
});
