import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { launchBrowser, serveSite } from "../../scripts/browser.ts";
import { projectRoot } from "../../scripts/shell.ts";

export interface Visit {
  browser: Browser;
  /** Cyclescope itself. */
  page: Page;
  /** Opens an empty page, from which the project's files can be imported under `/project/`. */
  openBlank: () => Promise<Page>;
  address: string;
}

/** Otherwise no frame could be shorter than the screen's sixtieth of a second. */
const UNTHROTTLED = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];

export async function inBrowser<T>(measure: (visit: Visit) => Promise<T>, flags = UNTHROTTLED): Promise<T> {
  const [site, browser] = await Promise.all([serveSite(), launchBrowser(flags)]);
  try {
    const context = await browser.newContext({ viewport: { width: 1440, height: 860 } });
    context.setDefaultTimeout(300_000);
    // The TypeScript loader wraps named functions in this, also those that are sent to the page.
    await context.addInitScript("globalThis.__name = (named) => named");
    await context.route("**/project/**", (route) => {
      const path = route
        .request()
        .url()
        .replace(/.*?\/project\//, "");
      return route.fulfill(
        path ? { path: join(projectRoot, path) } : { contentType: "text/html", body: "<body>" },
      );
    });
    const openBlank = async (): Promise<Page> => {
      const blank = await context.newPage();
      await blank.goto(new URL("/project/", site.url).href);
      return blank;
    };
    return await measure({ browser, page: await context.newPage(), openBlank, address: site.url });
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
