// The page on other people's hosts and browsers: it starts, or says why not.

import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { OFFLINE_FILE, serveSite } from "../../scripts/browser.ts";
import { projectRoot } from "../../scripts/shell.ts";
import { writeServiceWorker } from "../../scripts/site.ts";
import { inFreshPage, siteAddress, visit } from "./visitor.ts";

function refusal(name, remedy, arrive) {
  test(name, () =>
    inFreshPage({}, async (page) => {
      const frame = (await arrive(page)) ?? page;
      await frame.getByRole("alert").filter({ hasText: remedy }).waitFor();
      assert.equal(await frame.getByText("Loading").count(), 0);
    }),
  );
}

async function arriveAltered(page, pattern, alter) {
  await page.route(pattern, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, ...(await alter(response)) });
  });
  await page.goto(siteAddress);
}

const underPolicy = (policy) => (page) =>
  arriveAltered(page, siteAddress, (response) => ({
    headers: { ...response.headers(), "content-security-policy": policy },
  }));

test("index.html, double-clicked, leads to the file that works there", () =>
  inFreshPage({}, async (page) => {
    await page.goto(new URL("index.html#learn=voting", OFFLINE_FILE).href);
    await page.getByRole("alert").getByRole("link", { name: "cyclescope.html" }).click();
    await page.locator(".caption").waitFor();
  }));

refusal(
  "a host's policy without blob: is named",
  "allow blob: in worker-src",
  underPolicy("default-src 'self' 'wasm-unsafe-eval'"),
);
refusal(
  "a host's policy without WebAssembly is named",
  "wasm-unsafe-eval",
  underPolicy("default-src 'self' blob:"),
);

test("the policy that the message asks for is enough", () =>
  inFreshPage({}, async (page) => {
    await underPolicy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:")(
      page,
    );
    await page.locator("canvas[data-position]").waitFor();
  }));

const course = createServer((_, response) => {
  response.setHeader("content-type", "text/html");
  response.end(`<iframe sandbox="allow-scripts" src="${siteAddress}?embed"></iframe>`);
});
await once(course.listen(0, "127.0.0.1"), "listening");
after(() => course.close());

refusal("a sandboxed frame is told what to allow", "allow-same-origin", async (page) => {
  await page.goto(`http://127.0.0.1:${course.address().port}/`);
  return page.frameLocator("iframe");
});

refusal("a browser that cannot parse the page is told which can", /too old.*Safari 16\.4/, (page) =>
  arriveAltered(page, "**/index-*.js", async (response) => ({ body: `${await response.text()}\n/(?<#)/` })),
);

refusal("a missing script is named", "could not be downloaded", (page) =>
  arriveAltered(page, "**/index-*.js", () => ({ status: 404 })),
);

visit("embed code that is made on this computer says so", async (visitor) => {
  await visitor.button("Share").click();
  await visitor.sees("dialog", "will not work for anyone else");
});

const hosted = mkdtempSync(join(tmpdir(), "cyclescope-"));
cpSync(join(projectRoot, "dist"), hosted, { recursive: true });
const host = await serveSite(hosted);
after(() => host.close().then(() => rmSync(hosted, { recursive: true })));

/** Replaces the hosted release by one with another title, and none of its files' names. */
async function publish(title) {
  const names = readdirSync(join(hosted, "assets"));
  const texts = [
    "index.html",
    ...names.filter((name) => name.endsWith(".js")).map((name) => `assets/${name}`),
  ];
  for (const path of texts.map((text) => join(hosted, text))) {
    const renamed = names.reduce(
      (text, name) => text.replaceAll(name, title + name),
      readFileSync(path, "utf8"),
    );
    writeFileSync(path, renamed.replace(/<title>\w+<\/title>/, `<title>${title}</title>`));
  }
  for (const name of names) renameSync(join(hosted, "assets", name), join(hosted, "assets", title + name));
  await writeServiceWorker(hosted);
}

visit(
  "after one visit the site works without its host, and a new release replaces it whole",
  async (visitor, page) => {
    const passesMessages = async (someone) => {
      await someone.choose("Algorithm", "congest-bfs");
      await someone.playsToAVerifiedEnd();
    };
    const updates = (tab) =>
      tab.evaluate(async () => {
        const registration = await navigator.serviceWorker.ready;
        await registration.update();
        while (registration.installing || registration.waiting || !navigator.serviceWorker.controller)
          await new Promise(requestAnimationFrame);
      });
    await updates(page);

    await publish("Second");
    const newcomer = await visitor.opensAnotherTab();
    assert.equal(await newcomer.page.title(), "Second");
    await updates(newcomer.page);
    await newcomer.follows("");
    await newcomer.settled();
    // The first tab has yet to fetch its whole engine, which the host no longer has.
    await page.bringToFront();
    await passesMessages(visitor);
    await page.close();

    await host.close();
    await newcomer.follows("");
    assert.equal(await newcomer.page.title(), "Second");
    await newcomer.settled();
    await passesMessages(newcomer);
    assert.equal((await newcomer.page.evaluate("caches.keys()")).length, 1);
  },
  { address: host.url, serviceWorkers: "allow" },
);
