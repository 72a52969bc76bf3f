import { transfer } from 'comlink';
import wasmUrl from 'oxigraph/web_bg.wasm?url';
import { spawn } from '../spawn.ts';
import type { ParseWorker } from './parse.worker.ts';

/** Compiled once for a load, and shared by all its workers. */
export async function compileOxigraph(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl).catch(() => undefined);
  if (!response?.ok)
    throw new Error("Akin's RDF parser could not be fetched. Check the connection, and reload the page.");
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Runs a parse worker until it dies or `signal` aborts. The page does this on the load worker's behalf, because
 * Firefox under a test driver can hang when one worker starts another.
 */
export async function runParser(
  oxigraph: WebAssembly.Module,
  port: MessagePort,
  signal: AbortSignal,
): Promise<void> {
  const { remote, ended, guard } = spawn<ParseWorker>(
    new Worker(new URL('./parse.worker.ts', import.meta.url), { type: 'module' }),
    signal,
  );
  await guard(remote.start(oxigraph, transfer(port, [port])));
  await new Promise((resolve) => ended.addEventListener('abort', resolve));
}
