import assert from "node:assert/strict";
import { algorithms, init } from "cyclescope";
import { visit } from "./visitor.ts";

/** The engine with a ceiling on its memory, so that it really runs out. */
function withLittleMemory(wasm, pages) {
  const MEMORY_SECTION = 5;
  for (let at = 8; ; ) {
    let [end, size, shift] = [at + 1, 0, 0];
    do size |= (wasm[end] & 127) << (7 * shift++);
    while (wasm[end++] > 127);
    if (wasm[at] === MEMORY_SECTION) {
      const limits = [1, 1, ...wasm.subarray(end + 2, end + size), (pages & 127) | 128, pages >> 7];
      return Buffer.concat([
        wasm.subarray(0, at + 1),
        Buffer.from([limits.length, ...limits]),
        wasm.subarray(end + size),
      ]);
    }
    at = end + size;
  }
}

visit(
  "when the engine runs out of memory, the page says so, keeps the graph and goes on",
  async (visitor, page) => {
    await page.route("**/*.wasm", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: withLittleMemory(await response.body(), 256) });
    });
    await page.reload();
    await visitor.settled();
    await visitor.opens(
      "ring.txt",
      Array.from({ length: 900 }, (_, at) => `${at} ${(at + 1) % 900}`).join("\n"),
    );
    await visitor.hasGraph("900 vertices");
    await visitor.choose("Algorithm", "congest-two-ecss");
    await visitor.sees(".refusal", /out of memory.*Your graph is unharmed/);
    await visitor.choose("Algorithm", "two-ecss");
    await visitor.playsToAVerifiedEnd();

    await visitor.opens("huge.txt", Array.from({ length: 400_000 }, (_, at) => `a${at} b${at}`).join("\n"));
    await visitor.sees(".message.error", /huge.txt was not opened.*out of memory/);
    await visitor.hasGraph("900 vertices");
  },
);

visit("with storage full and corrupt, the page starts, says so, and can be used", async (visitor, page) => {
  await page.evaluate(() => {
    localStorage.setItem("cyclescope/current", "{ not what was stored");
    localStorage.setItem("cyclescope/drawing/x", "[]");
    localStorage.setItem("cyclescope/lesson/x", "null");
  });
  await visitor.follows("");
  await visitor.sees(".message", "cannot be opened");
  assert.ok(Object.values(await visitor.stored()).includes("{ not what was stored"));
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await visitor.opens("triangle.txt", "a b\nb c\nc a");
  await visitor.sees(".message", "no room to keep “triangle.txt”");
  for (const name of ["Examples", "Learn"]) {
    await visitor.button(name).click();
    await visitor.button("Close").click();
  }
  await visitor.playsToAVerifiedEnd();
});

for (const seed of [1, 2]) {
  visit(
    `a storm of edits, undos, seeks and changes of algorithm leaves no error (seed ${seed})`,
    async (visitor, page) => {
      let state = seed;
      const random = () => {
        state = (state * 48271) % 2147483647;
        return state / 2147483647;
      };
      const any = (items) => items[Math.floor(random() * items.length)];
      const place = () => visitor.point(0.1 + 0.8 * random(), 0.15 + 0.75 * random());
      await init();
      const ids = algorithms().map(({ id }) => id);
      const KEYS = [
        ..."0123456789vnfb+-",
        "End",
        "Space",
        "ArrowRight",
        "ArrowLeft",
        "ArrowDown",
        "ArrowUp",
        "Escape",
      ];
      const acts = [
        () => visitor.press(any(KEYS), any(KEYS)),
        () => visitor.press(any(["Control+z", "Control+z", "Control+y"])),
        () => visitor.press("e", any(["v", "n"]), any(["Delete", "Shift+ArrowUp", "Enter"])),
        // These do not wait for the page, as a visitor's own clicks do.
        async () => page.mouse.click(...(await place())),
        async () => visitor.dragBetween(await place(), await place()),
        () => visitor.searchesFor(any(ids)),
      ];
      for (let act = 0; act < 220; act++) {
        await any(acts)();
        assert.equal(await page.getByText("stopped unexpectedly").count(), 0, `after act ${act}`);
      }
      await visitor.opens("square.txt", "a b\nb c\nc d\nd a");
      await visitor.hasGraph("square.txt");
      await visitor.choose("Algorithm", "two-ecss");
      await visitor.playsToAVerifiedEnd();
    },
  );
}

visit(
  "if the rest of the engine cannot be downloaded, the page says so and can try again",
  async (visitor, page) => {
    await page.route("**/*.wasm", (route) => route.fulfill({ status: 202, body: "a captive portal's page" }));
    await visitor.choose("Algorithm", "congest-bfs");
    await visitor.sees(".refusal", "could not be downloaded");
    await page.unroute("**/*.wasm");
    await visitor.button("Run again").click();
    await visitor.playsToAVerifiedEnd();
  },
);

visit(
  "an experiment whose engine cannot be downloaded says so, and can be tried again",
  async (visitor, page) => {
    await page.route("**/*.wasm", (route) => route.fulfill({ status: 202, body: "a captive portal's page" }));
    await visitor.learns("Experiment");
    await visitor.sees(".message.error", "could not be downloaded");
    await page.unroute("**/*.wasm");
    await visitor.button("What does ε trade?").click();
    await visitor.sees(".run-controls", /[1-9]\d* of 27/);
  },
);
