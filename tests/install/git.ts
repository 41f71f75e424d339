// Installs the last commit by its git URL. Both tests build from nothing, so they have a task of their own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { npm, projectRoot } from "../../scripts/shell.ts";
import { Customer, readmeExample } from "../package/customer.ts";

const repository = pathToFileURL(projectRoot).href.replace(/\/$/, "");

test("the package installs from a git URL", async () => {
  const customer = new Customer({ hasRust: true });
  customer.runs(...npm("install", "--no-audit", "--allow-git=root", `git+${repository}`));
  customer.triesTheLibrary();
  customer.writes("pair.txt", "a b");
  const address = await customer.serves("pair.txt", "--port", "0");
  assert.match(await (await fetch(address)).text(), /name="served-graph" content="pair.txt"/);
});

test("the crate is a git dependency that runs the README's example, and documents cleanly", () => {
  const customer = new Customer({ hasRust: true });
  customer.runs("cargo", "init", "--name", "customer", "--vcs", "none");
  customer.runs("cargo", "add", "cyclescope", "--git", repository);
  customer.writes("src/main.rs", readmeExample("rust"));
  assert.match(customer.runs("cargo", "run"), /Done/);
  customer.settings.env = { ...customer.settings.env, RUSTDOCFLAGS: "--deny warnings" };
  customer.runs("cargo", "doc", "--no-deps", "--package", "cyclescope");
});
