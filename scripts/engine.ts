// Compiles the engine: tuned, for all that is shipped, tested or measured; or quickly, to see the page soon.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bindgenProgram, WASM_TARGET } from "./setup/rust.ts";
import { allOf, projectRoot, runAlongside, runPackageTool } from "./shell.ts";
import { Stamp } from "./stamp.ts";

const SOURCES = [
  "src",
  "Cargo.toml",
  "Cargo.lock",
  "package-lock.json",
  "scripts/engine.ts",
  "scripts/bindgen",
];

/** The npm package, with the page's starter engine inside it. */
export const tunedEngine = new Stamp("pkg", SOURCES);
export const quickEngine = new Stamp("target/quick-engine", SOURCES);

interface Variant {
  profile: string;
  feature: string;
  folder: string;
}

async function compile(variants: Variant[], env: Record<string, string> = {}): Promise<void> {
  // With the rlib built too, Cargo would skip link-time optimisation.
  const only = ["--lib", "--crate-type", "cdylib", "--target", WASM_TARGET, "--target-dir", "target"];
  const engines = variants.map(({ profile, feature }) =>
    runAlongside(["cargo", "rustc", "--locked", ...only, "--profile", profile, "--features", feature], {
      env,
    }),
  );
  const [bindgen] = await allOf([bindgenProgram(), ...engines]);
  // Only now, so that a mistake in the source leaves the last engine in place.
  for (const { folder } of variants) rmSync(join(projectRoot, folder), { recursive: true, force: true });
  await Promise.all(
    variants.map(({ profile, folder }) =>
      runAlongside([bindgen, `target/${WASM_TARGET}/${profile}/cyclescope.wasm`, folder]),
    ),
  );
}

/** The generated types of plain data, without the handles after them, which would ask users for the DOM's types. */
function writeDataTypes(): void {
  const [data = ""] = readFileSync(join(projectRoot, "pkg/engine.d.ts"), "utf8").split(/^export class /m);
  writeFileSync(join(projectRoot, "pkg/data.d.ts"), data);
}

export function buildPackage(): Promise<boolean> {
  return tunedEngine.refresh(async () => {
    await compile([
      { profile: "release", feature: "package", folder: "pkg" },
      { profile: "starter", feature: "starter", folder: "pkg/starter" },
    ]);
    writeDataTypes();
    for (const project of ["src/js", "src/js/cli"]) runPackageTool("tsc", "--project", project);
  });
}

/** Keeping the compiler's work for the next change makes the first build slower, and later ones far quicker. */
export function buildQuickEngine({ isIncremental }: { isIncremental: boolean }): Promise<boolean> {
  const variant = { profile: "quick", feature: "package", folder: quickEngine.folder };
  return quickEngine.refresh(() => compile([variant], { CARGO_INCREMENTAL: isIncremental ? "1" : "0" }));
}
