// Keeps the site working offline. scripts/build defines RELEASE and FILES ahead of this text.
//
// Each release has a cache of its own. The page comes from the network whenever there is one, so
// a new release shows on the next load. A new service worker takes over, and drops the older
// caches, only when the site's last tab has closed: an open tab may yet need its own release's
// worker, which the server no longer has.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const PAGE = "index.html";
// Several copies of the site may share a host, and so its caches.
const CACHE_PREFIX = `ivscsp ${SCOPE} `;
const CACHE = CACHE_PREFIX + RELEASE;
const NETWORK_PATIENCE_MS = 3000;

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const path = request.url.slice(SCOPE.length).replace(/[?#].*/, "") || PAGE;
  if (/^release-[0-9a-f]+\//.test(path)) {
    event.respondWith(stored(path).then((response) => response ?? fetch(request)));
  } else if (path === PAGE || FILES.includes(path)) {
    event.respondWith(freshOrStored(request, path));
  }
});

async function storeRelease() {
  const page = await (await fetch(PAGE, { cache: "no-cache" })).text();
  if (!page.includes(RELEASE)) throw new Error("The server is between two releases.");
  // Caches are listed by age, and a release that is published again must count as the newest.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  // Stored last: a cache that has the page has everything the page needs.
  await cache.put(PAGE, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function takeOver() {
  const names = await cachesOldestFirst();
  const older = names.slice(0, Math.max(names.indexOf(CACHE), 0));
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function cachesOldestFirst() {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

/**
 * The newest stored copy of a file.
 * @param {string} path
 */
async function stored(path) {
  for (const cacheName of (await cachesOldestFirst()).reverse()) {
    const response = await caches.match(path, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/**
 * The server's copy of a file, or the stored one if the server is absent, failing or slow.
 * @param {Request} request
 * @param {string} path
 */
async function freshOrStored(request, path) {
  const fresh = fetch(request, { cache: "no-cache" });
  /** @type {Promise<undefined>} */
  const patience = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), patience]);
  if (response && response.status < 500) return response;
  return (await stored(path)) ?? fresh;
}
