// Every npm script lands here. Each task sets up whatever it needs, and skips what is done.

import { readdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { preview } from "vite";
import { buildAll, buildPackage } from "./build.ts";
import { takeReadmePicture } from "./picture.ts";
import { ensureBrowser, ensureFirefox } from "./setup/browser.ts";
import { ensureLinters, ensureWasmPack, WASM_TARGET } from "./setup/rust.ts";
import { announce, projectRoot, run, runPackageTool, TaskError } from "./shell.ts";

async function start(): Promise<void> {
  await buildAll();
  const server = await preview({ root: projectRoot });
  announce(`Cyclescope is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
}

async function test(): Promise<void> {
  ensureBrowser();
  ensureFirefox();
  await buildAll();
  ensureWasmPack();
  announce("Native tests");
  run(["cargo", "test", "--locked"]);
  for (const host of [["--node"], ["--headless", "--chrome"]]) {
    announce(`WebAssembly tests: ${host.join(" ")}`);
    run(["wasm-pack", "test", ...host, "--mode", "no-install"]);
  }
  announce("Tests of the package, the set-up and the page");
  const files = readdirSync(join(projectRoot, "tests"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => join("tests", file));
  runPackageTool("tsx", "--test", "--test-reporter=spec", "--test-concurrency=1", ...files);
}

async function lint(): Promise<void> {
  // The type checker reads the types that the build generates.
  await buildPackage();
  ensureLinters();
  announce("rustfmt and clippy");
  run(["cargo", "fmt", "--check"]);
  for (const target of [[], ["--target", WASM_TARGET]]) {
    run(["cargo", "clippy", "--locked", "--all-targets", ...target, "--", "--deny", "warnings"]);
  }
  run(["cargo", "doc", "--locked", "--no-deps"], { env: { RUSTDOCFLAGS: "--deny warnings" } });
  announce("Biome and tsc");
  runPackageTool("biome", "ci", "--error-on-warnings");
  runPackageTool("tsc");
}

async function picture(): Promise<void> {
  ensureBrowser();
  await buildAll();
  await takeReadmePicture();
}

async function bench(): Promise<void> {
  ensureBrowser();
  await buildAll();
  announce("Benchmarks");
  runPackageTool("tsx", "benches/performance/main.ts", ...process.argv.slice(3));
}

function testInstalling(): void {
  announce("Installing the last commit by its git URL, with npm and with Cargo");
  runPackageTool("tsx", "--test", "--test-reporter=spec", "tests/install/git.ts");
}

/** npm runs this before it packs or installs from git, but also after a plain install in the checkout. */
async function prepare(): Promise<void> {
  const { INIT_CWD = "", npm_command } = process.env;
  const isOwnInstall =
    ["install", "ci"].includes(npm_command ?? "") &&
    (resolve(INIT_CWD) + sep).startsWith(resolve(projectRoot) + sep);
  if (!isOwnInstall) await buildAll();
}

const tasks: Record<string, () => void | Promise<void>> = {
  start,
  test,
  lint,
  bench,
  picture,
  prepare,
  "test:install": testInstalling,
  build: buildAll,
};

try {
  const task = tasks[process.argv[2] ?? ""];
  if (!task) throw new TaskError(`Name a task: ${Object.keys(tasks).join(", ")}.`);
  await task();
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  console.error(`\n${error.message}\n`);
  process.exitCode = 1;
}
