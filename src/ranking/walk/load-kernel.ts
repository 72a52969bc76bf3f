// oxlint-disable-next-line import/default -- the build turns this file into a module with a default export
import base64 from './bit-kernel.as.ts?wasm';

/** The compiled kernel. Without WASM SIMD there is none, and ranking does without: as exact, but slower. */
export async function loadKernel(): Promise<WebAssembly.Module | undefined> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return WebAssembly.validate(bytes) ? WebAssembly.compile(bytes) : undefined;
}
