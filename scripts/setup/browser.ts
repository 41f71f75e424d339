import { isExecutable, TaskError, which } from "../shell.ts";
import { ensurePackages, hasApt } from "./apt.ts";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

/** Chromium or Chrome: the one that `CHROME_BIN` names, else the first on PATH. */
export function findBrowser(): string | undefined {
  return (
    process.env.CHROME_BIN ||
    which("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome") ||
    (isExecutable(MAC_CHROME) ? MAC_CHROME : undefined)
  );
}

/** Chromium without its own windows, if it is there. A page costs a third less in it. */
export function findLightBrowser(): string | undefined {
  return process.env.CHROME_BIN || which("chromium-headless-shell", "chrome-headless-shell") || findBrowser();
}

export function ensureBrowser(): void {
  if (findBrowser() && which("chromedriver")) return;
  if (!hasApt()) {
    throw new TaskError("The tests need Chromium or Chrome, and a matching chromedriver, on PATH.");
  }
  ensurePackages(["chromium", "chromium-driver", "chromium-headless-shell"], "the browser for the tests");
}

/** The Firefox that `FIREFOX_BIN` names, else the first on PATH. */
export function findFirefox(): string | undefined {
  return (
    process.env.FIREFOX_BIN ||
    which("firefox-esr", "firefox") ||
    (isExecutable(MAC_FIREFOX) ? MAC_FIREFOX : undefined)
  );
}

export function ensureFirefox(): void {
  if (findFirefox()) return;
  if (!hasApt()) throw new TaskError("The tests need Firefox on PATH, or named by FIREFOX_BIN.");
  ensurePackages(["firefox-esr"], "Firefox, for its smoke test");
}
