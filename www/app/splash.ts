// What is shown until the page has started, and why it has not, if it fails. This is a classic script of its own,
// in old syntax, since it must run where the page's module cannot be fetched or parsed.

declare const OLDEST_BROWSERS: string;

(() => {
  const splash = document.createElement("p");
  splash.className = "splash";
  splash.textContent = "Loading Cyclescope…";
  // The style sheet may have been refused too.
  splash.style.cssText = "max-width: 40em; margin: auto; padding: 25vh 1em 0; text-align: center";
  addEventListener("DOMContentLoaded", () => document.getElementById("app")?.appendChild(splash));

  const TOO_OLD = `This browser is too old. Open the page in ${OLDEST_BROWSERS}, or a later version.`;
  const NEEDED = ["WebAssembly", "OffscreenCanvas", "CompressionStream"];
  let isExplained = false;

  function fail(remedy: string, link?: string): void {
    splash.setAttribute("role", "alert");
    splash.textContent = `Cyclescope could not start. ${remedy} `;
    if (!link) return;
    const anchor = splash.appendChild(document.createElement("a"));
    anchor.href = link + location.search + location.hash;
    anchor.textContent = link;
  }

  function failWith(error: unknown): void {
    if (isExplained) return;
    if (error instanceof SyntaxError || NEEDED.some((name) => !(name in window))) fail(TOO_OLD);
    else fail(error instanceof Error ? error.message : String(error));
  }

  function failToFetch(): void {
    if (location.protocol === "file:")
      fail("Browsers run index.html only from a web server. On your own disk, open", "cyclescope.html");
    else if (origin === "null")
      fail("It is in a sandboxed frame. Add allow-same-origin to the frame’s sandbox attribute.");
    else fail("A part of the page could not be downloaded. Check the connection, and reload.");
  }

  // A script that cannot be fetched tells only its own element, so that event is caught on the way down.
  addEventListener(
    "error",
    (event) => {
      if (event.target instanceof HTMLScriptElement) failToFetch();
      else if (event.target === window) failWith(event.error ?? event.message);
    },
    true,
  );
  addEventListener("unhandledrejection", (event) => failWith(event.reason));
  addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
    if (disposition !== "enforce" || !/^(blob|wasm-eval)/.test(blockedURI)) return;
    isExplained = true;
    fail(
      "This site’s content security policy forbids it. Whoever runs the site must allow blob: in worker-src, " +
        "and 'wasm-unsafe-eval' in script-src.",
    );
  });
})();
