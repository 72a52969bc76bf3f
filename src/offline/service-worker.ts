// Keeps a copy of the site for use offline. It answers for the site's own files only: users' data and
// endpoints always go to the network. A new version waits until no tab uses the old one, whose copy holds
// the chunks that those tabs have yet to load.

declare const self: ServiceWorkerGlobalScope;
/** Written in by scripts/build/offline.ts. Paths are relative to the site, and '' is the page. */
declare const SITE: { version: string; paths: string[] };

const { scope } = self.registration;
/** Several copies of Akin can share an origin, and so its caches. */
const PREFIX = `akin ${scope} `;
const CACHE = PREFIX + SITE.version;

/** The name of such a file holds a hash of its content, so a kept copy is never out of date. */
const isHashed = (path: string): boolean => path.startsWith('assets/');

/** Oldest first. */
const copies = async (): Promise<string[]> => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function keepCopy(): Promise<void> {
  const requests = SITE.paths.map(
    (path) => new Request(scope + path, { cache: isHashed(path) ? 'default' : 'no-cache' }),
  );
  // All or nothing, so that a kept page always has its chunks.
  await (await caches.open(CACHE)).addAll(requests);
}

async function takeOver(): Promise<void> {
  const names = await copies();
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function newestKept(path: string): Promise<Response | undefined> {
  for (const cacheName of (await copies()).reverse()) {
    const response = await caches.match(scope + path, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** How long a host may take before the copy stands in, and for how long it then does so without asking. */
const [PATIENCE_MS, RESPITE_MS] = [3000, 20_000];
let stalledUntil = 0;

/** The host's whole reply, unless it fails or stalls. A 404 is an answer: the site may be gone. */
async function fromHost(request: Request): Promise<Response | undefined> {
  if (Date.now() < stalledUntil) return undefined;
  const whole = async (): Promise<Response | undefined> => {
    const response = await fetch(request);
    await response.clone().arrayBuffer();
    return response.status >= 500 || [408, 429].includes(response.status) ? undefined : response;
  };
  const late = new Promise<'late'>((resolve) => setTimeout(resolve, PATIENCE_MS, 'late'));
  const reply = await Promise.race([whole().catch(() => undefined), late]);
  if (reply !== 'late') return reply;
  stalledUntil = Date.now() + RESPITE_MS;
  return undefined;
}

async function answer(request: Request, path: string): Promise<Response> {
  const kept = await newestKept(path).catch(() => undefined);
  if (!kept) return fetch(request);
  // The network comes first, so that a reload shows an update, or whatever else is served here by now.
  return isHashed(path) ? kept : ((await fromHost(request)) ?? kept);
}

function sitePath({ method, mode, url }: Request): string | undefined {
  if (method !== 'GET' || !url.startsWith(scope)) return undefined;
  const [path] = url.slice(scope.length).split('#');
  if (mode === 'navigate' && /^(index\.html)?(\?|$)/.test(path)) return '';
  return SITE.paths.includes(path) || /^assets\/[^/?]+\.(js|css|wasm|woff2)$/.test(path) ? path : undefined;
}

self.addEventListener('install', (event) => event.waitUntil(keepCopy()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => {
  const path = sitePath(event.request);
  if (path !== undefined) event.respondWith(answer(event.request, path));
});

export {};
