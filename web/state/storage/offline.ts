/** Lets a hosted copy open without the network after its first visit. */
export function registerServiceWorker(): void {
  if (!location.protocol.startsWith("http")) return;
  // A host may serve index.html alone, and the page works just as well without its service worker.
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
