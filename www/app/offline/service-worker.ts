// Keeps a whole release for use without a network. Releases cannot mix: every file but the page has its
// content's hash in its name, and the page that names those files is written into this script.

declare const RELEASE: {
  id: string;
  page: string;
  /** Each file's address, with the digest that its content must have. */
  files: Record<string, string>;
};

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;
/** One host may have several copies of the site. */
const PREFIX = `cyclescope ${scope} `;
const CACHE = PREFIX + RELEASE.id;
/** A network that is slower than this counts as none. */
const PATIENCE_MILLISECONDS = 3000;

async function install(): Promise<void> {
  const requests = Object.entries(RELEASE.files).map(([file, integrity]) => new Request(file, { integrity }));
  // All or nothing. If this fails, the release that is kept stays in use, and the next visit tries again.
  await (await caches.open(CACHE)).addAll(requests);
  await worker.skipWaiting();
}

/** A tab that shows an earlier release may still need its engine, which the host no longer has. */
async function dropEarlierReleases(newTab: string): Promise<void> {
  if ((await worker.clients.matchAll()).some(({ id }) => id !== newTab)) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
}

/** The host's page, which is the newest, or else the one that is kept. */
function page(request: Request): Promise<Response> {
  const kept = new Response(RELEASE.page, { headers: { "content-type": "text/html; charset=utf-8" } });
  return Promise.race([
    fetch(request, { cache: "no-cache" }).then(
      (response) => (response.status >= 500 ? kept : response),
      () => kept,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept)),
  ]);
}

async function file(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (request.mode === "navigate" && [scope, `${scope}index.html`].includes(address)) {
    event.respondWith(page(request));
    event.waitUntil(dropEarlierReleases(event.resultingClientId));
  } else if (address.startsWith(`${scope}assets/`)) event.respondWith(file(request));
});
