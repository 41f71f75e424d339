import assert from "node:assert/strict";
import { get } from "node:http";
import { test } from "node:test";
import { npm, projectRoot } from "../../scripts/shell.ts";
import { visit } from "../page/visitor.ts";
import { Customer, isWindows } from "./customer.ts";

const customer = new Customer({ hasRust: false });
// The tests run on a fresh build, so packing need not make another.
const tarball = customer
  .runs(...npm("pack", "--ignore-scripts", "--silent", projectRoot))
  .trim()
  .split("\n")
  .at(-1);
customer.runs(...npm("install", "--no-audit", "--offline", `./${tarball}`));
// Windows allows no angle bracket in a name.
const NAME = isWindows ? "my net & co.txt" : "my <net> & co.txt";
customer.writes(NAME, "Köln Essen\nEssen Bonn\nBonn Köln");
const address = await customer.serves(NAME, "--port", "0");

test("the tarball's library works, with its types", () => customer.triesTheLibrary());

visit(
  "the command serves the page with the graph open",
  async (visitor) => {
    await visitor.hasGraph(NAME);
    await visitor.hasGraph("3 vertices, 3 edges");
    await visitor.playsToAVerifiedEnd();
  },
  { address },
);

test("it serves nothing but the page and that graph, and only on loopback", async () => {
  const status = (path, headers) =>
    new Promise((resolve) =>
      get(address, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  assert.match(address, /^http:\/\/127\.0\.0\.1:/);
  assert.equal(await status("/cyclescope.html"), 200);
  for (const path of ["/../package.json", "/%2e%2e/pkg/index.js", "/example.ts", "/assets", "/%"])
    assert.equal(await status(path), 404, path);
  assert.equal(await status("/served-graph", { host: "example.org" }), 403);
});

test("the command says what is wrong with its arguments", () => {
  for (const [args, message] of [
    [["absent.gml"], /There is no file absent\.gml/],
    [["node_modules"], /is not a file/],
    [["a", "b"], /Name one file/],
    [["--port", "x"], /whole number/],
    [["--port", new URL(address).port], /cannot be used \(EADDRINUSE\)/],
    [["--nonsense"], /Unknown option/],
  ]) {
    assert.throws(() => customer.runs(process.execPath, "node_modules/cyclescope/pkg/cli/main.js", ...args), {
      status: 1,
      stderr: message,
    });
  }
});
