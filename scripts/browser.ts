// The built site and a browser to open it in, for the tests and the README's picture.

import { type Browser, chromium } from "playwright-core";
import { preview } from "vite";
import { findBrowser } from "./setup/browser.ts";
import { projectRoot } from "./shell.ts";

/** How long a test waits for anything. It only ends a test that hangs, so it leaves room for a slow, busy machine. */
export const PATIENCE_MILLISECONDS = 180_000;

interface Site {
  url: string;
  close: () => Promise<void>;
}

/** Serves a built site on a free local port. It does so under a sub-path, since that must work too. */
export async function serveSite(folder = "dist"): Promise<Site> {
  const base = "/some/course/";
  const server = await preview({
    root: projectRoot,
    base,
    build: { outDir: folder },
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls?.local[0] ?? "", close: () => server.close() };
}

/** The file:// address of the offline file. */
export const OFFLINE_FILE: string = new URL("../dist/cyclescope.html", import.meta.url).href;

export function launchBrowser(flags: string[] = [], executablePath = findBrowser()): Promise<Browser> {
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", ...flags],
  });
}
