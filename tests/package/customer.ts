// Someone who installs the package into an empty folder.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { packageTool, projectRoot } from "../../scripts/shell.ts";

export const isWindows = process.platform === "win32";

const PATH = process.env.PATH.split(delimiter)
  .filter(
    (folder) =>
      !existsSync(join(folder, isWindows ? "cargo.exe" : "cargo")) || existsSync(join(folder, "sh")),
  )
  .filter((folder) => !folder.startsWith(projectRoot))
  .join(delimiter);
// Windows may spell it "Path", and would keep both.
const OWN_SETTINGS =
  /^npm_(package|lifecycle|config_local_prefix|command)|^(INIT_CWD|NODE_TEST_CONTEXT|PATH)$/i;
const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_SETTINGS.test(name)));

export function readmeExample(language) {
  return new RegExp(`\`\`\`${language}\r?\n(.*?)\`\`\``, "s").exec(
    readFileSync(join(projectRoot, "README.md"), "utf8"),
  )[1];
}

export class Customer {
  folder = mkdtempSync(join(tmpdir(), "cyclescope-"));
  #servers = [];

  constructor({ hasRust }) {
    this.settings = {
      cwd: this.folder,
      env: { ...ENV, PATH: hasRust ? process.env.PATH : PATH },
      encoding: "utf8",
      stdio: "pipe",
    };
    this.writes("package.json", '{ "type": "module" }');
    after(() => {
      // npm starts a shell, which starts the server, so the whole group is ended.
      for (const { pid } of this.#servers) {
        if (isWindows) execFileSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
        else process.kill(-pid);
      }
      rmSync(this.folder, { recursive: true, maxRetries: 5 });
    });
  }

  writes(name, content) {
    writeFileSync(join(this.folder, name), content);
  }

  runs(program, ...args) {
    return execFileSync(program, args, this.settings);
  }

  /** Resolves to the address that the command prints. */
  async serves(...args) {
    const [program, ...rest] = packageTool("cyclescope", ...args);
    const server = spawn(program, rest, { ...this.settings, detached: !isWindows });
    const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    assert.match(String(printed), /http:/);
    this.#servers.push(server);
    return /http:\S+/.exec(printed)[0];
  }

  /** Checks the README's example under strict types with no DOM, and runs it. */
  triesTheLibrary() {
    const misuse = '// @ts-expect-error\nfor (const step of new Run(graph, "tap")) step.walk;';
    this.writes(
      "example.ts",
      `declare const console: { log(...parts: unknown[]): void };\n${readmeExample("js")}${misuse}`,
    );
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2022",
      lib: ["es2022"],
      types: [],
    };
    this.writes("tsconfig.json", JSON.stringify({ compilerOptions }));
    this.runs(process.execPath, join(projectRoot, "node_modules/typescript/bin/tsc"));
    assert.match(this.runs(process.execPath, "example.js"), /votes .*\n5\n$/s);
  }
}
