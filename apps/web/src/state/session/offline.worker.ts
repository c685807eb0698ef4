// A service worker. It keeps the parts of the app that have been loaded, and answers with them only when the server
// does not, so that a diagram can be reloaded and edited while the server is away.

interface LastingEvent extends Event {
  waitUntil: (work: Promise<unknown>) => void;
}

interface FetchEvent extends LastingEvent {
  request: Request;
  respondWith: (response: Promise<Response>) => void;
}

const scope = self as unknown as {
  skipWaiting: () => Promise<void>;
  clients: { claim: () => Promise<void> };
};

const CACHE = 'entiform';
/** Every address of the app has the same page. */
const PAGE = '/';

function isAsset(address: string): boolean {
  const { origin, pathname } = new URL(address);
  return origin === location.origin && (pathname.startsWith('/assets/') || pathname === '/icon.svg');
}

/** A page that differs is a new release, whose files have other names. */
async function keepPage(response: Response): Promise<void> {
  if (!response.ok || !response.headers.get('content-type')?.startsWith('text/html')) return;
  const kept = await (await caches.match(PAGE))?.text();
  if (kept === (await response.clone().text())) return;
  if (kept !== undefined) await caches.delete(CACHE);
  await (await caches.open(CACHE)).put(PAGE, response);
}

async function keepAsset(address: string, load: () => Response | Promise<Response>): Promise<void> {
  if (await caches.match(address, { ignoreVary: true })) return;
  const response = await load();
  if (response.ok) await (await caches.open(CACHE)).put(address, response);
}

async function answer(event: FetchEvent, key: string): Promise<Response> {
  const response = await fetch(event.request).catch(() => Response.error());
  // A proxy answers for a server that is down.
  if (response.type === 'error' || response.status >= 500)
    return (await caches.match(key, { ignoreVary: true })) ?? response;
  const copy = response.clone();
  event.waitUntil(key === PAGE ? keepPage(copy) : keepAsset(key, () => copy));
  return response;
}

addEventListener('install', () => void scope.skipWaiting());
addEventListener('activate', (event) => (event as LastingEvent).waitUntil(scope.clients.claim()));

addEventListener('fetch', (untyped) => {
  const event = untyped as FetchEvent;
  const { method, mode, url } = event.request;
  if (method !== 'GET') return;
  if (isAsset(url)) event.respondWith(answer(event, url));
  else if (mode === 'navigate' && /^\/(?:d\/|$)/.test(new URL(url).pathname))
    event.respondWith(answer(event, PAGE));
});

// The page names what it loaded before this worker was there to see it.
addEventListener('message', (event: MessageEvent<string[]>) => {
  const keepAll = async (): Promise<void> => {
    await keepPage(await fetch(PAGE));
    for (const address of event.data.filter(isAsset)) await keepAsset(address, () => fetch(address));
  };
  // If the server is away, the next page that opens asks again.
  (event as MessageEvent & LastingEvent).waitUntil(keepAll().catch(() => undefined));
});
