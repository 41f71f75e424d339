// Makes the README's animation with the real page's own export.

import { join } from "node:path";
import { launchBrowser, serveSite } from "./browser.ts";
import { announce, projectRoot } from "./shell.ts";

const [site, browser] = await Promise.all([serveSite(), launchBrowser()]);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 700 }, reducedMotion: "reduce" });
  await page.goto(site.url);
  await page.getByRole("button", { name: "Play", disabled: false }).waitFor();
  // Up to the first cycle that a virtual edge closes, there are blocks, virtual edges and cycles.
  let last = 0;
  while (!(await page.locator(".narration").innerText()).includes("has a virtual edge")) {
    await page.keyboard.press("ArrowRight");
    await page.locator(`canvas[data-position="${++last}"]`).waitFor();
  }
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByLabel("from step").fill("1");
  await page.getByLabel("to step").fill(String(last));
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Animated GIF" }).click(),
  ]);
  await download.saveAs(join(projectRoot, "docs/animation.gif"));
  announce("Wrote docs/animation.gif");
} finally {
  await Promise.all([browser.close(), site.close()]);
}
