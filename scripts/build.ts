import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildOfflineFile } from "./offline.ts";
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from "./setup/rust.ts";
import { announce, projectRoot, run, runAlongside, runPackageTool } from "./shell.ts";

/** The generated types of plain data, without the handles after them, which would ask users for the DOM's types. */
function writeDataTypes(): void {
  const [data = ""] = readFileSync(join(projectRoot, "pkg/engine.d.ts"), "utf8").split(/^export class /m);
  writeFileSync(join(projectRoot, "pkg/data.d.ts"), data);
}

async function buildEngine(profile: string, feature: string, folder: string): Promise<void> {
  // With the rlib built too, Cargo would skip link-time optimisation.
  const only = ["--lib", "--crate-type", "cdylib", "--target", WASM_TARGET, "--target-dir", "target"];
  await runAlongside(["cargo", "rustc", "--locked", ...only, "--profile", profile, "--features", feature]);
  const lean = ["--omit-default-module-path", "--remove-name-section", "--remove-producers-section"];
  const wasm = `target/${WASM_TARGET}/${profile}/cyclescope.wasm`;
  run(["wasm-bindgen", wasm, "--target", "web", "--out-dir", folder, "--out-name", "engine", ...lean]);
}

/** Compiles the engine and leaves the npm package in `pkg/`, with the page's starter engine inside it. */
export async function buildPackage(): Promise<void> {
  ensureWasmTarget();
  ensureWasmBindgen();
  announce("Building the engine");
  rmSync(join(projectRoot, "pkg"), { recursive: true, force: true });
  // Each spends most of its time on one core.
  await Promise.all([
    buildEngine("release", "package", "pkg"),
    buildEngine("starter", "starter", "pkg/starter"),
  ]);
  writeDataTypes();
  for (const project of ["src/wasm", "src/cli"]) runPackageTool("tsc", "--project", project);
}

/** Builds the package, and from it the static site and the offline file in `dist/`. */
export async function buildAll(): Promise<void> {
  await buildPackage();
  announce("Building the page");
  runPackageTool("vite", "build");
  buildOfflineFile();
}
