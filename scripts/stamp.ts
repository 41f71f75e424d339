// Tells whether something that was built is still what its sources would give.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { projectRoot } from "./shell.ts";

function filesAt(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function digest(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesAt(resolve(projectRoot, path))))
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** A record of the files that a folder was built from, and of the folder as that left it. */
export class Stamp {
  readonly #file: string;

  constructor(
    readonly folder: string,
    readonly sources: string[],
    records = "target/stamps",
  ) {
    this.#file = resolve(projectRoot, records, folder.replace(/\W/g, "-"));
  }

  isCurrent(): boolean {
    const present = digest(this.sources) + digest([this.folder]);
    return existsSync(this.#file) && readFileSync(this.#file, "utf8") === present;
  }

  /** Builds the folder unless it is current, and says whether it did. */
  async refresh(build: () => Promise<void>): Promise<boolean> {
    if (this.isCurrent()) return false;
    // Taken first, so that a source which changes during the build counts as changed.
    const sources = digest(this.sources);
    await build();
    mkdirSync(dirname(this.#file), { recursive: true });
    writeFileSync(this.#file, sources + digest([this.folder]));
    return true;
  }
}
