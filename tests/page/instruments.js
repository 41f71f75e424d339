// Runs in the page before its own script, so that no test depends on how fast the machine is.

{
  /** For each engine's port, the ids of the calls that it has yet to answer. */
  const unanswered = new Map();
  /** For a method of the engine, how many more calls get through. */
  const quotas = new Map();
  let traffic = 0;

  const { postMessage, close } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    // This is how Comlink sends a call.
    if (message?.type === "APPLY") {
      if (!unanswered.has(this)) {
        unanswered.set(this, new Set());
        this.addEventListener("message", ({ data }) => {
          traffic++;
          unanswered.get(this)?.delete(data.id);
        });
      }
      traffic++;
      unanswered.get(this).add(message.id);
      const quota = quotas.get(message.path[0]) ?? Number.POSITIVE_INFINITY;
      if (quota === 0) return;
      quotas.set(message.path[0], quota - 1);
    }
    postMessage.call(this, message, ...rest);
  };
  MessagePort.prototype.close = function () {
    traffic++;
    unanswered.delete(this);
    close.call(this);
  };

  /** Preact runs its effects just after a frame, and what they resize is noticed in the next. */
  const twoFrames = async () => {
    for (let frame = 0; frame < 2; frame++)
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  };

  window.instruments = {
    async isIdle() {
      const before = traffic;
      await twoFrames();
      return traffic === before && [...unanswered.values()].every((ids) => ids.size === 0);
    },
    async stored(change) {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const database = await result(indexedDB.open("cyclescope"));
      const work = database.transaction("work", "readwrite").objectStore("work");
      change?.(work);
      const [keys, kept] = await Promise.all([work.getAllKeys(), work.getAll()].map(result));
      const texts = await Promise.all(kept.map((each) => (each instanceof Blob ? each.text() : each)));
      return Object.fromEntries(keys.map((key, index) => [key, texts[index]]));
    },
    allow: (method, calls) => void quotas.set(method, calls),
    /** Moves the clock on, and leaves it standing. */
    setClockAhead(milliseconds) {
      const time = performance.now() + milliseconds;
      performance.now = () => time;
    },
    releaseClock: () => void delete performance.now,
  };
}
