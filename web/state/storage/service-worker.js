// @ts-nocheck: a service worker's globals cannot be typed in one project with the page's.
/**
 * Serves the site's own files from the network when that answers, so a new release shows at the next visit,
 * and from the last copy when it does not. Other files on the same host are left alone.
 */
const FILES = ["index.html", "lecture.html", "pbisim-embed.js", "licences.txt"];
const CACHE = `pbisim ${registration.scope}`;
/** A lecture hall's network may be there and still not answer. */
const NETWORK_TIMEOUT_MS = 3000;

async function refresh(file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
  const copy = new Response(await response.blob(), { headers: response.headers });
  // The storage may be full or damaged, and the network's answer is good without it.
  await caches
    .open(CACHE)
    .then((cache) => cache.put(file, copy.clone()))
    .catch(() => {});
  return copy;
}

async function respond(request, file, fresh) {
  const kept = await caches.match(file, { cacheName: CACHE }).catch(() => undefined);
  if (!kept) return fresh.catch(() => fetch(request));
  const late = new Promise((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

addEventListener("install", (event) => {
  event.waitUntil(Promise.allSettled(FILES.map(refresh)).then(() => skipWaiting()));
});

addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  // Some hosts serve a page without its `.html`.
  const file =
    address === registration.scope
      ? "index.html"
      : FILES.find((name) => [address, `${address}.html`].includes(registration.scope + name));
  if (!file || event.request.method !== "GET") return;
  const fresh = refresh(file);
  event.waitUntil(fresh.catch(() => {}));
  event.respondWith(respond(event.request, file, fresh));
});
