// Playwright drives only its own build of Firefox, so this one test uses Puppeteer.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { OFFLINE_FILE, PATIENCE_MILLISECONDS, serveSite } from "../../scripts/browser.ts";
import { findFirefox } from "../../scripts/setup/browser.ts";

const site = await serveSite();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  timeout: PATIENCE_MILLISECONDS,
});
after(() => Promise.all([browser.close(), site.close()]));

const INKED_PIXELS = `{
  const canvas = document.querySelector("canvas");
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter((byte, at) => at % 4 === 3 && byte).length;
}`;

for (const [name, address] of [
  ["the site", site.url],
  ["the offline file", OFFLINE_FILE],
]) {
  test(`${name} runs in Firefox`, async () => {
    const [page, problems] = [await browser.newPage(), []];
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    const sees = (selector, text) =>
      page.waitForFunction(
        `document.querySelector(${JSON.stringify(selector)})?.textContent.includes(${JSON.stringify(text)})`,
      );
    const clicks = (selector) => page.locator(selector).click();
    await page.setViewport({ width: 1366, height: 800 });
    await page.goto(address);
    await sees(".step-count", "0 / 30");
    await page.keyboard.press("End");
    await sees(".results h2", "verified");
    await page.waitForSelector('canvas[data-position="30"]');
    assert.ok((await page.evaluate(INKED_PIXELS)) > 5000);

    for (const [card, selector, text] of [
      [".lessons button", ".caption", "Eight towns want a network"],
      [".activities ::-p-text(Predict)", ".question", "Do they close a cycle?"],
      [".activities ::-p-text(Compare)", ".scores", "Edges left over"],
      [".activities ::-p-text(Experiment)", "main", "Table 1"],
    ]) {
      await clicks('button[aria-label="Learn"]');
      await clicks(`dialog ${card}`);
      await sees(selector, text);
      await clicks(".mode-bar button");
    }
    await clicks('button[aria-label="Share"]');
    await page.waitForFunction(`document.querySelector('[aria-label="Link"]')?.value.includes("#v2=")`);
    assert.deepEqual(problems, []);
    await page.close();
  });
}
