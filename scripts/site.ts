// Builds the static site around an engine.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type InlineConfig, normalizePath, type Plugin, transformWithOxc } from "vite";
import { quickEngine, tunedEngine } from "./engine.ts";
import { writeOfflineFile } from "./offline-file.ts";
import { projectRoot } from "./shell.ts";
import { Stamp } from "./stamp.ts";

/** The first with all that the page uses: subgrid, :has(), and a canvas in a worker. */
const OLDEST_BROWSERS = { Chrome: "117", Edge: "117", Firefox: "121", Safari: "16.4" };

const SOURCES = ["www", "index.html", "tsconfig.json", "scripts/site.ts", "scripts/offline-file.ts"];

export const tunedSite = new Stamp("dist", [...SOURCES, tunedEngine.folder]);
export const quickSite = new Stamp("target/quick-site", [...SOURCES, quickEngine.folder]);

const hashOf = (content: string | Buffer, encoding: "hex" | "base64"): string =>
  createHash("sha256").update(content).digest(encoding);

/** A script that stands outside the bundle, with values for the constants that it declares. */
async function classicScript(path: string, target: string, constants: object): Promise<string> {
  const { code } = await transformWithOxc(readFileSync(join(projectRoot, path), "utf8"), path, { target });
  const values = Object.entries(constants).map(
    ([name, value]) => `const ${name} = ${JSON.stringify(value)};`,
  );
  return `{\n${values.join("\n")}\n${code}}\n`;
}

export async function splashScript(): Promise<string> {
  const names = Object.entries(OLDEST_BROWSERS).map((browser) => browser.join(" "));
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names);
  return classicScript("www/app/splash.ts", "es2015", { OLDEST_BROWSERS: list });
}

/** Adds the splash as a file, since a host's policy may forbid a script inside the page. */
function splash(source: string): Plugin {
  const fileName = `assets/splash-${hashOf(source, "hex").slice(0, 8)}.js`;
  return {
    name: "splash",
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source });
    },
    transformIndexHtml: (html) =>
      html.replace("<title>", `<script src="./${fileName}"></script>\n    <title>`),
  };
}

export async function writeServiceWorker(site: string): Promise<void> {
  const page = readFileSync(join(site, "index.html"), "utf8");
  const files = Object.fromEntries(
    readdirSync(join(site, "assets")).map((name) => [
      `assets/${name}`,
      `sha256-${hashOf(readFileSync(join(site, "assets", name)), "base64")}`,
    ]),
  );
  const RELEASE = { id: hashOf(JSON.stringify([page, files]), "hex").slice(0, 16), page, files };
  const script = await classicScript("www/app/offline/service-worker.ts", "es2023", { RELEASE });
  writeFileSync(join(site, "service-worker.js"), script);
}

export function viteConfig(engine: Stamp): InlineConfig {
  const folder = normalizePath(join(projectRoot, engine.folder));
  const target = Object.entries(OLDEST_BROWSERS).map((browser) => browser.join("").toLowerCase());
  // The one quick engine stands in for both tuned ones.
  const standIns = [
    { find: /^#(engine|starter)$/, replacement: `${folder}/engine.js` },
    { find: /^.*\/pkg\/(starter\/)?engine_bg/, replacement: `${folder}/engine_bg` },
  ];
  return {
    root: projectRoot,
    // Relative addresses let the site live under any sub-path.
    base: "./",
    publicDir: false,
    resolve: { alias: engine === quickEngine ? standIns : [] },
    build: { target, reportCompressedSize: false },
  };
}

/** Leaves the site, its service worker and the offline file in the folder of `site`. */
export function buildSite(site: Stamp, engine: Stamp): Promise<boolean> {
  return site.refresh(async () => {
    const [config, outDir] = [viteConfig(engine), join(projectRoot, site.folder)];
    await build({ ...config, plugins: [splash(await splashScript())], build: { ...config.build, outDir } });
    await writeServiceWorker(outDir);
    writeOfflineFile(outDir, join(projectRoot, engine.folder, "engine_bg.wasm"));
  });
}
