import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  announce,
  attempt,
  output,
  prependToPath,
  projectRoot,
  run,
  runAlongside,
  TaskError,
  which,
} from "../shell.ts";
import { hasApt } from "./apt.ts";
import { cacheFolder } from "./cache.ts";
import { buildDebianRust, debianRustBin, debianRustIsReady } from "./debian-rust.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
const WASM_PACK_VERSION = "0.15.1";

function compilerHasWasmTarget(): boolean {
  const libraries = output(["rustc", "--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/** Leaves a Rust compiler that can target wasm32 first on PATH. */
export function ensureWasmTarget(): void {
  if (compilerHasWasmTarget()) return;
  if (!debianRustIsReady()) {
    if (which("rustup")) {
      announce("Adding the wasm32 target with rustup");
      if (attempt(["rustup", "target", "add", WASM_TARGET]) && compilerHasWasmTarget()) return;
    }
    if (!hasApt()) {
      throw new TaskError(
        "Rust cannot compile to WebAssembly here. Install rustup, run this, then try again:\n\n" +
          `  rustup target add ${WASM_TARGET}`,
      );
    }
    announce("rustup could not supply the wasm32 target, so Debian's packages will");
    buildDebianRust(WASM_TARGET);
  }
  prependToPath(debianRustBin);
  announce(`Using the Rust toolchain in ${debianRustBin}`);
}

export function ensureLinters(): void {
  if (output(["cargo", "fmt", "--version"]) && output(["cargo", "clippy", "--version"])) return;
  announce("Adding rustfmt and clippy");
  run(["rustup", "component", "add", "rustfmt", "clippy"]);
}

/** Makes `program` available at exactly `version`, compiling its crate into the cache if need be. */
function ensureCargoTool(crate: string, program: string, version: string): void {
  const isReady = (): boolean => output([program, "--version"])?.endsWith(` ${version}`) ?? false;
  if (isReady()) return;
  const root = cacheFolder(`${crate}-${version}`);
  prependToPath(join(root, "bin"));
  if (!isReady()) {
    announce(`Compiling ${crate} ${version} (once; a few minutes)`);
    // A debug build compiles several times faster, and these tools run for seconds at most.
    run(["cargo", "install", crate, "--version", version, "--debug", "--force", "--root", root], {
      // The newest versions of their dependencies may need a newer compiler than this one.
      env: { CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: "fallback" },
    });
  }
  announce(`Using ${program} in ${join(root, "bin")}`);
}

/** Bindings must come from the very version of the crate that the engine is built with. */
function wasmBindgenVersion(): string {
  const lock = readFileSync(join(projectRoot, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1];
  if (!version) throw new TaskError("Cargo.lock names no version of wasm-bindgen.");
  return version;
}

/** Cargo's arguments for `scripts/bindgen`. It is built in the cache, so that it can compile while the engine does. */
export const BINDGEN_PACKAGE = ["--package", "cyclescope-bindgen", "--target-dir", cacheFolder("bindgen")];

/** Resolves to the path of the program that writes the engine's bindings. */
export async function bindgenProgram(): Promise<string> {
  await runAlongside(["cargo", "build", "--locked", "--profile", "tool", ...BINDGEN_PACKAGE]);
  return join(cacheFolder("bindgen"), "tool", "cyclescope-bindgen");
}

/** wasm-pack, and the test runner that comes with the wasm-bindgen command. */
export function ensureWasmTestTools(): void {
  ensureCargoTool("wasm-bindgen-cli", "wasm-bindgen", wasmBindgenVersion());
  ensureCargoTool("wasm-pack", "wasm-pack", WASM_PACK_VERSION);
}
