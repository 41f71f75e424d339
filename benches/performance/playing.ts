// A file is opened on the page and played, as a visitor would.

import { basename } from "node:path";
import type { Page } from "playwright-core";
import { atLeast, atMost, median, type Row, rounded } from "./row.ts";
import { inBrowser } from "./visit.ts";

/** Called when a frame has been put on the canvas. */
declare const probe: { onFrame: () => void };

function installProbe(): void {
  const own: typeof probe = { onFrame: () => undefined };
  Object.assign(globalThis, { probe: own });
  const { prototype } = CanvasRenderingContext2D;
  prototype.drawImage = new Proxy(prototype.drawImage, {
    apply(draw, context, parts) {
      Reflect.apply(draw, context, parts);
      own.onFrame();
    },
  });
}

/** Resolves to the seconds until its first picture. */
function firstPicture(name: string): Promise<number> {
  return new Promise((resolve) => {
    let start = 0;
    addEventListener("change", () => (start = performance.now()), { capture: true, once: true });
    probe.onFrame = () => {
      if (document.querySelector(".graph-summary h2")?.textContent === name)
        resolve((performance.now() - start) / 1000);
    };
  });
}

/** Resolves to the seconds until the first picture, once all work is done that began with it. */
export async function open(page: Page, address: string, path: string): Promise<number> {
  await page.addInitScript(installProbe);
  await page.goto(address);
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const seconds = page.evaluate(firstPicture, basename(path));
  await page.locator("input[type=file]").setInputFiles(path);
  await seconds;
  await page.waitForFunction(() => !document.querySelector(".working"), undefined, { polling: 500 });
  return seconds;
}

/** The milliseconds between frames, through the whole run. */
export function play(page: Page): Promise<number[]> {
  return page.evaluate(async () => {
    const times: number[] = [];
    dispatchEvent(new KeyboardEvent("keydown", { key: " " }));
    while (document.querySelector('[aria-label="Pause"]') || times.length === 0) {
      const start = performance.now();
      await new Promise<void>((resolve) => {
        probe.onFrame = resolve;
        setTimeout(resolve, 3000);
      });
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
    }
    return times;
  });
}

export function rateRow(what: string, times: number[]): Row {
  const seconds = times.reduce((sum, time) => sum + time) / 1000;
  const detail = `the median frame takes ${rounded(median(times))} ms; ${times.length} frames in ${rounded(seconds)} s`;
  return atLeast(`playing ${what}`, 1000 / median(times), 25, "frames a second", detail);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds on the wall clock, and on a processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** A visit of its own, since tracing slows the frames. Their rate is the screen's, or the trace would be huge. */
export function longestTaskRow(what: string, path: string): Promise<Row> {
  return inBrowser(async ({ browser, page, address }) => {
    await browser.startTracing(page, { categories: ["-*", "disabled-by-default-devtools.timeline"] });
    await open(page, address, path);
    await play(page);
    const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
    const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}/${tid}`;
    const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
    const tasks = events.filter((event) => event.name === "RunTask" && main.has(threadOf(event)));
    const [longest] = tasks.sort((a, b) => (b.tdur ?? 0) - (a.tdur ?? 0));
    const detail = `of ${tasks.length} tasks; it lasted ${rounded((longest?.dur ?? 0) / 1000)} ms`;
    const title = `the longest main-thread task, from opening ${what} to the end of playing`;
    return atMost(title, (longest?.tdur ?? Number.NaN) / 1000, 100, "ms of CPU time", detail);
  }, []);
}
