import start, { Store } from 'oxigraph/web.js';
import wasmUrl from 'oxigraph/web_bg.wasm?url';

// The baseline for loading: `Store.load` alone, on bytes that are already unpacked.
self.onmessage = async ({ data: file }: MessageEvent<File>) => {
  await start({ module_or_path: wasmUrl });
  const chunks: Uint8Array[] = [];
  for await (const chunk of file.stream().pipeThrough(new DecompressionStream('gzip'))) chunks.push(chunk);
  const began = performance.now();
  new Store().load(chunks, { format: file.name.includes('.nq') ? 'nq' : 'nt', lenient: true });
  self.postMessage(performance.now() - began);
};
