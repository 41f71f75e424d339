// Serves the page from its sources. Vite reloads it when `www/` changes, and this when the engine has.

import { resolve, sep } from "node:path";
import { createServer, type Plugin } from "vite";
import { buildQuickEngine, quickEngine } from "./engine.ts";
import { announce, projectRoot, TaskError } from "./shell.ts";
import { splashScript, viteConfig } from "./site.ts";

const splash: Plugin = {
  name: "splash",
  transformIndexHtml: async () => [{ tag: "script", children: await splashScript(), injectTo: "head" }],
};

function isEngineSource(file: string): boolean {
  return quickEngine.sources.some((source) =>
    (resolve(file) + sep).startsWith(resolve(projectRoot, source) + sep),
  );
}

export async function serveSources(): Promise<void> {
  const server = await createServer({
    ...viteConfig(quickEngine),
    plugins: [splash],
    clearScreen: false,
    server: { watch: { ignored: ["target", "pkg", "dist"].map((folder) => resolve(projectRoot, folder)) } },
  });
  const rebuild = async (): Promise<void> => {
    try {
      if (!(await buildQuickEngine({ isIncremental: true }))) return;
      announce("The engine is rebuilt");
      server.moduleGraph.invalidateAll();
      server.ws.send({ type: "full-reload" });
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      const message = "The engine does not compile. The terminal says why.";
      server.ws.send({ type: "error", err: { message, stack: "" } });
    }
  };
  let rebuilding = Promise.resolve();
  server.watcher.on("all", (_, file) => {
    if (isEngineSource(file)) rebuilding = rebuilding.then(rebuild);
  });
  await server.listen();
  announce(`Cyclescope is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
}
