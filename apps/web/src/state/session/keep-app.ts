import workerUrl from './offline.worker?worker&url';

let started = false;

/** Lets the app load while the server is away. Browsers allow that only over HTTPS and on this machine. */
export async function keepAppForOffline(): Promise<void> {
  if (started || import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  started = true;
  // A browser that refuses, as in some private windows, still keeps the edits.
  const registration = await navigator.serviceWorker.register(workerUrl).catch(() => undefined);
  if (!registration) return;
  const { active } = await navigator.serviceWorker.ready;
  new PerformanceObserver((list) => {
    const assets = list.getEntries().flatMap(({ name }) => (name.includes('/api/') ? [] : name));
    if (assets.length > 0) active?.postMessage(assets);
  }).observe({ type: 'resource', buffered: true });
}
