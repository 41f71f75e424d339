import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildOfflineFile } from "./offline.ts";
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from "./setup/rust.ts";
import { announce, projectRoot, run, runPackageTool } from "./shell.ts";

/** The generated types of plain data, without the handles after them, which would ask users for the DOM's types. */
export function writeDataTypes(): void {
  const [data = ""] = readFileSync(join(projectRoot, "pkg/engine.d.ts"), "utf8").split(/^export class /m);
  writeFileSync(join(projectRoot, "pkg/data.d.ts"), data);
}

/** Compiles the engine and leaves the npm package in `pkg/`. */
export function buildPackage(): void {
  ensureWasmTarget();
  ensureWasmBindgen();
  announce("Building the engine");
  run([
    "cargo",
    "build",
    "--lib",
    "--profile",
    "web",
    "--features",
    "package",
    "--locked",
    "--target",
    WASM_TARGET,
    "--target-dir",
    "target",
  ]);
  rmSync(join(projectRoot, "pkg"), { recursive: true, force: true });
  const wasm = `target/${WASM_TARGET}/web/cyclescope.wasm`;
  run([
    "wasm-bindgen",
    wasm,
    "--target",
    "web",
    "--out-dir",
    "pkg",
    "--out-name",
    "engine",
    "--omit-default-module-path",
    "--remove-name-section",
    "--remove-producers-section",
  ]);
  writeDataTypes();
  for (const project of ["src/wasm", "src/cli"]) runPackageTool("tsc", "--project", project);
}

/** Builds the package, and from it the static site and the offline file in `dist/`. */
export function buildAll(): void {
  buildPackage();
  announce("Building the page");
  runPackageTool("vite", "build");
  buildOfflineFile();
}
