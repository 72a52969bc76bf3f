import { Fault, faultOf, timedOut } from './faults.ts';

export interface Address {
  url: string;
  /** The default graph. */
  graph?: string;
}

/** Longer addresses are refused by some proxies. Shorter queries go by GET, which caches can answer. */
const MAX_GET = 1800;
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/;

/** The endpoint's URL, or an Error that says why this page cannot call it. */
export function checkedUrl(text: string, pageProtocol?: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error(`“${text}” is not the address of an endpoint: it must begin with https:// or http://.`);
  if (url.username || url.password)
    throw new Error('Akin cannot sign in to endpoints. Take the name and password out of the address.');
  if (pageProtocol === 'https:' && url.protocol === 'http:' && !LOOPBACK.test(url.hostname))
    throw new Error(
      `This page came over HTTPS, so the browser will not let it call ${url.host} over plain HTTP. Use the endpoint's https:// address, or run Akin on your own computer.`,
    );
  url.hash = '';
  return url;
}

/** Sends one query and gives the body of a reply that claims success. Neither form needs a CORS preflight. */
export async function send(
  { url, graph }: Address,
  query: string,
  signal: AbortSignal,
  timeout: number,
): Promise<string> {
  const form = new URLSearchParams({ query, ...(graph && { 'default-graph-uri': graph }) });
  const target = new URL(url);
  target.searchParams.delete('query');
  const asGet = `${target}${target.search ? '&' : '?'}${form}`;
  const limit = AbortSignal.timeout(timeout);
  const init: RequestInit = {
    headers: { Accept: 'application/sparql-results+json' },
    credentials: 'omit',
    signal: AbortSignal.any([signal, limit]),
  };
  let response: Response | undefined;
  const fail = (): never => {
    signal.throwIfAborted();
    if (limit.aborted) throw timedOut(target.host);
    if (response?.ok) throw new Fault('incomplete', `The reply from ${target.host} broke off. Try again.`);
    throw new Fault('silent', `${target.host} cannot be reached. Check the address and your connection.`);
  };
  const post = { ...init, method: 'POST', body: form };
  response = await (asGet.length <= MAX_GET ? fetch(asGet, init) : fetch(target, post)).catch(fail);
  const body = await response.text().catch(fail);
  const fault = faultOf(target.host, response, body);
  if (fault) throw fault;
  return body;
}

/** Whether a server answers at all. Asked this way, the browser needs no leave from it, but shows nothing of the reply. */
export async function isListening(url: string, signal: AbortSignal, timeout: number): Promise<boolean> {
  // A timer that only AbortSignal.any() holds may be collected before it fires, so this one is read afterwards.
  const limit = AbortSignal.timeout(timeout);
  const init: RequestInit = {
    mode: 'no-cors',
    credentials: 'omit',
    signal: AbortSignal.any([signal, limit]),
  };
  const reply = await fetch(url, init).catch(() => signal.throwIfAborted());
  return reply !== undefined && !limit.aborted;
}
