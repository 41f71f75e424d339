import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildOfflineFile } from "./offline.ts";
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from "./setup/rust.ts";
import { announce, projectRoot, run, runPackageTool } from "./shell.ts";

/** Compiles the engine and leaves the npm package in `pkg/`. */
export function buildPackage(): void {
  ensureWasmTarget();
  ensureWasmBindgen();
  announce("Building the engine");
  run([
    "cargo",
    "build",
    "--lib",
    "--release",
    "--locked",
    "--target",
    WASM_TARGET,
    "--target-dir",
    "target",
  ]);
  rmSync(join(projectRoot, "pkg"), { recursive: true, force: true });
  const wasm = `target/${WASM_TARGET}/release/cyclescope.wasm`;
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
  ]);
  runPackageTool("tsc", "--project", "src/wasm");
}

/** Builds the package, and from it the static site and the offline file in `dist/`. */
export function buildAll(): void {
  buildPackage();
  announce("Building the page");
  runPackageTool("vite", "build");
  buildOfflineFile();
}
