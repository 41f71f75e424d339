// Folds the built site into one HTML file that works from a file:// address.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { TaskError } from "./shell.ts";

/** Keeps the HTML parser from ending a script early. The escape means the same in a string and in a pattern. */
function inScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}

export function writeOfflineFile(site: string, wasm: string): void {
  const text = (path: string): string => readFileSync(join(site, path), "utf8");
  const engine = gzipSync(readFileSync(wasm), { level: 9 }).toString("base64");
  const inline = (tag: string, path: string): string => {
    if (path.endsWith(".css")) return `<style>${text(path)}</style>`;
    if (path.endsWith(".svg"))
      return tag.replace(`./${path}`, () => `data:image/svg+xml,${encodeURIComponent(text(path))}`);
    if (!path.endsWith(".js")) throw new TaskError(`The offline file has no way to hold ${path}.`);
    if (!tag.includes('type="module"')) return `<script>${inScript(text(path))}</script>`;
    return `<script id="engine" type="text/plain">${engine}</script><script type="module">${inScript(text(path))}</script>`;
  };
  const page = text("index.html").replace(
    /<(?:link|script)[^>]*"\.\/(assets\/[^"]+)"[^>]*>(?:<\/script>)?/g,
    inline,
  );
  writeFileSync(join(site, "cyclescope.html"), page);
}
