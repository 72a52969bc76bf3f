import type { Progress } from '../graph/progress.ts';
import { checkLimit, LIMITS } from './limits.ts';
import type { InputFile } from './types.ts';
import { Refusal } from './refusal.ts';

// Past 128 characters a browser sends a preflight request, which many servers that allow CORS do not answer.
const ACCEPT_RDF =
  'text/turtle,application/n-triples,application/n-quads,application/trig,application/rdf+xml,application/ld+json;q=0.9,*/*;q=0.1';
const ACCEPT_CONTEXT = 'application/ld+json, application/json;q=0.9, */*;q=0.1';

const BY_HAND = 'Download the file yourself, and drop it here.';
const ADVICE: Record<number, string> = {
  401: `It needs a sign-in. ${BY_HAND}`,
  403: `The server does not allow it. ${BY_HAND}`,
  404: 'There is nothing at that address; check it for typing errors.',
  406: 'The server has no RDF at that address; look for a direct link to an RDF file.',
  410: 'What was at that address has been removed.',
  429: 'The server has had too many requests; try again in a while.',
};

export function nameOfUrl(url: string): string {
  const { pathname, host, protocol } = new URL(url);
  const last = protocol.startsWith('http') ? (pathname.split('/').findLast(Boolean) ?? host) : 'data';
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

/** A browser does not say why a request failed, so the likely causes are spelled out. */
export function explainFailure(url: string, pageProtocol: string | undefined, online: boolean): string {
  const { protocol, hostname } = new URL(url);
  const loopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
  if (pageProtocol === 'https:' && protocol === 'http:' && !loopback) {
    return `This page uses https, so the browser blocks http addresses (mixed content). Try it with https. Otherwise: ${BY_HAND}`;
  }
  if (!online && !loopback) return 'This device is offline. Try again once it is connected.';
  return `Either the server cannot be reached, or it does not let other sites read its files (CORS). ${BY_HAND}`;
}

async function request(url: string, accept: string, signal?: AbortSignal): Promise<Response> {
  if (!/^(https?|blob|data):/.test(url)) {
    throw new Error(`${url} is not a web address. If it is a file on this device, drop it here.`);
  }
  const response = await fetch(url, { headers: { accept }, signal, cache: 'no-cache' }).catch(() => {
    signal?.throwIfAborted();
    const why = explainFailure(url, globalThis.location?.protocol, globalThis.navigator?.onLine ?? true);
    throw new Error(`Could not fetch ${url}. ${why}`);
  });
  if (response.ok) return response;
  const advice =
    ADVICE[response.status] ??
    (response.status >= 500 ? 'The server has a fault; try again later.' : BY_HAND);
  throw new Error(`Could not fetch ${url} (HTTP ${response.status}). ${advice}`);
}

export async function download(url: string, onProgress?: (progress: Progress) => void): Promise<InputFile> {
  const name = nameOfUrl(url);
  onProgress?.({ message: 'Connecting' });
  const response = await request(url, ACCEPT_RDF);
  const total = Number(response.headers.get('content-length'));
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      // The stated length is that of the compressed body, where the server compresses.
      const fraction = size <= total ? size / total : undefined;
      onProgress?.({ message: `Downloading: ${(size / 1e6).toFixed(1)} MB`, fraction });
      if (size > LIMITS.bytes) controller.terminate();
      else controller.enqueue(chunk);
    },
  });
  try {
    checkLimit(LIMITS, 'bytes', total);
    const content = await new Response(response.body?.pipeThrough(counter)).blob();
    checkLimit(LIMITS, 'bytes', size);
    return { name, content, url: (response.url || url).split('#')[0] };
  } catch (error) {
    if (error instanceof Refusal) throw new Error(`${name} ${error.message}`);
    throw new Error(`The download of ${url} broke off. Try again. Otherwise: ${BY_HAND}`);
  }
}

/** The text of a JSON-LD context. A server may answer with a web page, and point to the context in a header. */
export async function downloadContext(url: string, signal: AbortSignal): Promise<string> {
  const response = await request(url, ACCEPT_CONTEXT, signal);
  const alternate = /<([^>]*)>(?=[^<]*alternate)(?=[^<]*ld\+json)/.exec(response.headers.get('link') ?? '');
  if (!alternate || response.headers.get('content-type')?.includes('json')) return response.text();
  return (await request(new URL(alternate[1], response.url).href, ACCEPT_CONTEXT, signal)).text();
}
