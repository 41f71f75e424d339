// Every npm script lands here. A task is a list of stages, each of which skips what is done.

import { readdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { preview } from "vite";
import { serveSources } from "./dev.ts";
import { buildPackage, buildQuickEngine, quickEngine, tunedEngine } from "./engine.ts";
import { ensureBrowser, ensureFirefox } from "./setup/browser.ts";
import {
  BINDGEN_PACKAGE,
  ensureLinters,
  ensureWasmTarget,
  ensureWasmTestTools,
  WASM_TARGET,
} from "./setup/rust.ts";
import {
  allOf,
  announce,
  packageTool,
  projectRoot,
  runAlongside,
  runPackageTool,
  runStages,
  type Stage,
  TaskError,
} from "./shell.ts";
import { buildSite, quickSite, tunedSite } from "./site.ts";
import type { Stamp } from "./stamp.ts";

const TOOLCHAIN: Stage = ["Rust for WebAssembly", ensureWasmTarget];
const BROWSER: Stage = ["Chromium", ensureBrowser];
const PACKAGE: Stage = ["The tuned engines (some minutes)", buildPackage];
const BUILD: Stage[] = [TOOLCHAIN, PACKAGE, ["The page", () => buildSite(tunedSite, tunedEngine)]];

async function serve(site: Stamp): Promise<void> {
  const server = await preview({ root: projectRoot, build: { outDir: site.folder } });
  announce(`Cyclescope is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
}

async function start(): Promise<void> {
  const isTuned = tunedEngine.isCurrent();
  const [site, engine] = isTuned ? [tunedSite, tunedEngine] : [quickSite, quickEngine];
  const compiling: Stage[] = [
    TOOLCHAIN,
    ["The engine (two to three minutes at first)", () => buildQuickEngine({ isIncremental: false })],
  ];
  await runStages([...(engine.isCurrent() ? [] : compiling), ["The page", () => buildSite(site, engine)]]);
  if (!isTuned) announce("This engine was built in haste. After npm run build, a faster one is served.");
  await serve(site);
}

async function dev(): Promise<void> {
  await runStages([TOOLCHAIN, ["The engine", () => buildQuickEngine({ isIncremental: true })]]);
  await serveSources();
}

function testInNode(...files: string[]): Promise<void> {
  return runAlongside(packageTool("tsx", "--test", "--test-reporter=spec", "--test-concurrency=2", ...files));
}

function testFiles(): string[] {
  const files = readdirSync(join(projectRoot, "tests"), { recursive: true, encoding: "utf8" });
  return files.filter((file) => file.endsWith(".test.ts")).map((file) => join("tests", file));
}

async function testRust(): Promise<void> {
  await runAlongside(["cargo", "test", "--locked"]);
  // These few tests run for less time than optimising them would take.
  const env = { CARGO_PROFILE_DEV_OPT_LEVEL: "0" };
  for (const host of [["--node"], ["--headless", "--chrome"]])
    await runAlongside(["wasm-pack", "test", ...host, "--mode", "no-install"], { env });
}

const TEST: Stage[] = [
  BROWSER,
  ["Firefox", ensureFirefox],
  ...BUILD,
  ["wasm-pack and its test runner", ensureWasmTestTools],
  // Each of the two leaves a core idle for much of its time.
  [
    "Rust's tests, natively and as WebAssembly, beside those of the package and the page",
    () => allOf([testRust(), testInNode(...testFiles())]),
  ],
];

async function lintRust(): Promise<void> {
  await runAlongside(["cargo", "fmt", "--all", "--check"]);
  for (const part of [[], ["--target", WASM_TARGET], BINDGEN_PACKAGE])
    await runAlongside(["cargo", "clippy", "--locked", "--all-targets", ...part, "--", "--deny", "warnings"]);
  await runAlongside(["cargo", "doc", "--locked", "--no-deps"], { env: { RUSTDOCFLAGS: "--deny warnings" } });
}

function lintTypeScript(): void {
  runPackageTool("biome", "ci", "--error-on-warnings");
  for (const project of [".", "www/app/offline"]) runPackageTool("tsc", "--project", project);
}

const LINT: Stage[] = [
  TOOLCHAIN,
  ["rustfmt and clippy", ensureLinters],
  // The type checker reads the types that the build generates. That build leaves a core idle for the rest.
  ["Linting Rust, while the tuned engines are built", () => allOf([buildPackage(), lintRust()])],
  ["Linting TypeScript", lintTypeScript],
];

/** npm runs this before it packs or installs from git, but also after a plain install in the checkout. */
async function prepare(): Promise<void> {
  const { INIT_CWD = "", npm_command } = process.env;
  const isOwnInstall =
    ["install", "ci"].includes(npm_command ?? "") &&
    (resolve(INIT_CWD) + sep).startsWith(resolve(projectRoot) + sep);
  if (!isOwnInstall) await runStages(BUILD);
}

/** A script that works on the built page. */
function withPage(title: string, script: string): Promise<void> {
  return runStages([
    BROWSER,
    ...BUILD,
    [title, () => runPackageTool("tsx", script, ...process.argv.slice(3))],
  ]);
}

const tasks: Record<string, () => Promise<void>> = {
  start,
  dev,
  prepare,
  build: () => runStages(BUILD),
  test: () => runStages(TEST),
  lint: () => runStages(LINT),
  bench: () => withPage("Benchmarks", "benches/performance/main.ts"),
  picture: () => withPage("The README's animation", "scripts/picture.ts"),
  "test:install": () => runStages([["Installing by git URL", () => testInNode("tests/install/git.ts")]]),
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
