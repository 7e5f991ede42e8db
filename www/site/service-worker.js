// Keeps the site on the device, so that it starts with no network. Each build has a cache of its own, which is
// filled whole before it takes over. Boats are in IndexedDB, which nothing here touches.

const BUILD = "{{build}}";
const { scope } = self.registration;
// Several sites may share one origin, and so one set of caches.
const FAMILY = `adriza ${scope} `;
const PAGE = "index.html";
const FILES = [PAGE, "manifest.webmanifest", "icon-180.png", "icon-192.png", "icon-512.png"];

async function fetchWhole(name) {
  // The query gets past any cache on the way that still holds the last build.
  const response = await fetch(`${name}?build=${BUILD}`, { cache: "reload" });
  const body = await response.blob();
  const isWhole = name !== PAGE || /id="wasm"[^]*<\/html>/.test(await body.text());
  if (!response.ok || !isWhole) throw new Error(`${name} did not arrive whole`);
  // A new response, since a browser refuses to open one that was redirected.
  return new Response(body, { headers: { "content-type": response.headers.get("content-type") ?? "" } });
}

async function install() {
  const responses = await Promise.all(FILES.map(fetchWhole));
  const cache = await caches.open(FAMILY + BUILD);
  await Promise.all(FILES.map((name, index) => cache.put(name, responses[index])));
  await self.skipWaiting();
}

async function activate() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== FAMILY + BUILD);
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(name, request) {
  const kept = await caches.match(name, { cacheName: FAMILY + BUILD }).catch(() => undefined);
  return kept ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const name = address.slice(scope.length) || PAGE;
  if (event.request.method === "GET" && address.startsWith(scope) && FILES.includes(name)) {
    event.respondWith(answer(name, event.request));
  }
});
