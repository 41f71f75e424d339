import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { launchBrowser, PATIENCE_MILLISECONDS, serveSite } from "../../scripts/browser.ts";
import { findLightBrowser } from "../../scripts/setup/browser.ts";

const [site, browser] = await Promise.all([
  serveSite(),
  launchBrowser(["--disable-software-rasterizer"], findLightBrowser()),
]);
after(() => Promise.all([browser.close(), site.close()]));

export const siteAddress = site.url;
export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8").trim();

/** Drives the page as a person would, and reads only what a person could see. */
class Visitor {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  async opensAnotherTab() {
    const other = new Visitor(await this.page.context().newPage(), this.address);
    await other.page.goto(this.address);
    await other.settled();
    return other;
  }

  /** What the browser's database holds, by key. */
  stored() {
    return this.page.evaluate("instruments.stored()");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Waits until `selector` shows `text`. */
  sees(selector, text) {
    return this.page.locator(selector).filter({ hasText: text }).first().waitFor();
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  /** Waits until the engines have answered every call, and the page has nothing more to ask them. */
  async idle() {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    while (!(await this.page.evaluate("instruments.isIdle()")))
      assert.ok(Date.now() < deadline, "the page never comes to rest");
  }

  /** Waits until the run is recorded, and the picture and the panels are up to date. */
  async settled() {
    await this.page.locator("canvas[data-position]").first().waitFor();
    await this.page.locator(".working").first().waitFor({ state: "detached" });
    await this.idle();
  }

  /** Lets so many more calls reach a method of the engine. Later ones stay unanswered, like endless work. */
  allows(method, calls) {
    return this.page.evaluate(`instruments.allow("${method}", ${calls})`);
  }

  /** During `scenario`, a run plays and moves only by the time that is given to `pass`. */
  async withClockStopped(scenario) {
    const pass = async (milliseconds) => {
      await this.page.evaluate(`instruments.setClockAhead(${milliseconds})`);
      await this.idle();
    };
    await pass(0);
    await scenario(pass);
    await this.page.evaluate("instruments.releaseClock()");
  }

  isAt(position) {
    return this.page.locator(`canvas[data-position="${position}"]`).waitFor();
  }

  async length() {
    await this.settled();
    return Number(await this.page.getByRole("slider").getAttribute("max"));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async stepUntil(pattern) {
    const length = await this.length();
    for (
      let position = Number(await this.page.getByRole("slider").inputValue()) + 1;
      position <= length;
      position++
    ) {
      await this.press("ArrowRight");
      await this.isAt(position);
      if (pattern.test(await this.text(".narration"))) return position;
    }
    assert.fail(`no step says ${pattern}`);
  }

  async playsToAVerifiedEnd() {
    await this.settled();
    await this.choose("Speed", "1024");
    await this.button("Play").click();
    await this.sees(".results h2", "verified");
    await this.idle();
  }

  /** Chooses any algorithm by its id, as the search finds it, without waiting for its run. */
  async searchesFor(id) {
    await this.button("Problems").first().click();
    await this.page.getByRole("searchbox").fill(id);
    await this.page.locator('[aria-label="Found"] .way').first().click();
    await this.page.evaluate("document.activeElement.blur()");
  }

  async choose(label, value) {
    if (label === "Algorithm") await this.searchesFor(value);
    else {
      const menu = this.page.getByRole("combobox", { name: label });
      await menu.selectOption(value);
      await menu.blur();
    }
    await this.settled();
  }

  async opens(name, content) {
    await this.button("Open").click();
    await this.page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** Drops files on the page, given as their contents by name. */
  drops(files) {
    return this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, Object.entries(files));
  }

  /** The picture's pixels, once it is up to date. */
  async picture() {
    await this.settled();
    return this.page.evaluate('document.querySelector("canvas").toDataURL()');
  }

  /** A point of the picture, by its shares of the width and the height. */
  async point(across, down) {
    const { x, y, width, height } = await this.page.locator("canvas").boundingBox();
    return [x + across * width, y + down * height];
  }

  /** As `point`, once the picture is up to date: a change of legend resizes it. */
  async aim(place) {
    await this.settled();
    return this.point(...place);
  }

  async click(place) {
    await this.page.mouse.click(...(await this.aim(place)));
  }

  async tap(place) {
    await this.page.touchscreen.tap(...(await this.aim(place)));
  }

  async drag(from, to) {
    await this.dragBetween(await this.aim(from), await this.point(...to));
  }

  async dragBetween(start, end) {
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 4 });
    await this.page.mouse.up();
  }

  /** Moves the pointer from a place in a direction until its tooltip has `text`, and returns where that is. */
  async hunts(text, [across, down], [rightwards, downwards]) {
    for (let way = 0; way < 0.5; way += 0.008) {
      const place = [across + way * rightwards, down + way * downwards];
      await this.page.mouse.move(...(await this.point(...place)));
      await this.idle();
      if (await this.page.locator(".tooltip").filter({ hasText: text }).isVisible()) return place;
    }
    assert.fail(`no tooltip says ${text}`);
  }

  /** The bytes of the file that a button makes. */
  async downloads(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFile(await download.path());
  }

  /** Loads the page afresh at an address that ends in `hash`. */
  async follows(hash) {
    await this.page.goto("about:blank");
    await this.page.goto(this.address + hash);
  }

  /** Steps into a lesson or a mode, by the start of its name. */
  async learns(name) {
    await this.button("Learn").click();
    await this.page.getByRole("dialog").getByRole("button", { name }).first().click();
  }

  /** Goes through a lesson to its last stop, skipping the journeys and giving the first answer. Returns the captions. */
  async finishesTheLesson() {
    const [captions, stops] = [[], await this.page.locator(".stepper li").count()];
    for (let stop = 1; stop <= stops; stop++) {
      if (stop > 1) await this.press("ArrowRight");
      await this.page.locator(`[aria-label="Stop ${stop}"][aria-current]`).waitFor({ state: "attached" });
      if (stop > 1) await this.hurries();
      if (await this.page.locator(".question").isVisible()) await this.press("1");
      captions.push(await this.text(".caption"));
      assert.equal(await this.page.locator(".problem").count(), 0, captions.at(-1));
    }
    await this.page.locator(".ending").waitFor();
    return captions;
  }

  /** Cuts short the way to a lesson's next caption or question. Looking and pressing are one act, so it cannot overshoot. */
  hurries() {
    return this.page.waitForFunction(
      () =>
        !!document.querySelector(".caption, .question") ||
        document.querySelector(".stepper .primary").click(),
    );
  }

  /** No WCAG 2.2 AA violation, and nothing wider than the window. */
  async findsNoBarrier(where) {
    await this.idle();
    await this.page.evaluate(axe.source);
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await this.page.evaluate(
      `scrollTo(0, 0), axe.run(${JSON.stringify({ runOnly })})`,
    );
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${where}, ${id}: ${html}`)),
      [],
    );
    assert.equal(await this.page.evaluate("document.documentElement.scrollWidth - innerWidth"), 0, where);
  }

  /** Waits for a graph by its name or size. The one before it must not pass, as "12 vertices" would for "2 vertices". */
  hasGraph(text) {
    const literal = text.replace(/[^\w ]/g, "\\$&");
    return this.sees(".graph-summary > :is(h2, p)", new RegExp(`(^| )${literal}`));
  }
}

export async function inFreshPage(options, scenario) {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 800 },
    reducedMotion: "reduce",
    // It would answer the requests that tests intercept.
    serviceWorkers: "block",
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  try {
    await context.addInitScript({ path: fileURLToPath(new URL("instruments.js", import.meta.url)) });
    await scenario(await context.newPage(), context);
  } finally {
    await context.close();
  }
}

/** A test on a freshly opened page. It fails on any console error, and on any request to another host. */
export function visit(name, scenario, { storage = {}, address = site.url, ...options } = {}) {
  const localStorage = Object.entries(storage).map(([name, value]) => ({ name, value }));
  const storageState = { cookies: [], origins: [{ origin: new URL(site.url).origin, localStorage }] };
  test(name, () =>
    inFreshPage({ storageState, ...options }, async (page, context) => {
      const problems = [];
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("weberror", (problem) => problems.push(problem.error().message));
      context.on("request", (request) => {
        const url = request.url();
        if (!/^(blob|data):/.test(url) && !url.startsWith(address)) problems.push(url);
      });
      await page.goto(address);
      const visitor = new Visitor(page, address);
      await visitor.settled();
      await scenario(visitor, page);
      assert.deepEqual(problems, []);
    }),
  );
}
