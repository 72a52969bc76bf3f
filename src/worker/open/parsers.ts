import { transfer } from 'comlink';
import wasmUrl from 'oxigraph/web_bg.wasm?url';
import { spares } from '../spares.ts';
import { spawn } from '../spawn.ts';
import type { ParseWorker } from './parse.worker.ts';

export const parseWorkers = spares(
  () => new Worker(new URL('./parse.worker.ts', import.meta.url), { type: 'module' }),
);
let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiled once, and shared by the workers of every load. */
export function compileOxigraph(): Promise<WebAssembly.Module> {
  compiled ??= fetchOxigraph().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

async function fetchOxigraph(): Promise<WebAssembly.Module> {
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
  const { remote, ended, guard } = spawn<ParseWorker>(parseWorkers.take(), signal);
  await guard(remote.start(oxigraph, transfer(port, [port])));
  await new Promise((resolve) => ended.addEventListener('abort', resolve));
}
