import { createWriteStream, existsSync, mkdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';

/** The path of a generated graph as a gzipped file, written on first use. */
export async function generatedFile(name: string, graph: Iterable<string>, format = 'nt'): Promise<string> {
  const folder = join(tmpdir(), 'akin-bench');
  const path = join(folder, `${name}.${format}.gz`);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  function* chunks() {
    let chunk = '';
    for (const lines of graph) {
      if ((chunk += lines).length < 1 << 20) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
  const draft = `${path}.${process.pid}`;
  await pipeline(Readable.from(chunks()), createGzip({ level: 3 }), createWriteStream(draft));
  renameSync(draft, path);
  return path;
}
