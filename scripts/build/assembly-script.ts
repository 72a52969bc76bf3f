import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SUFFIX = '.as.ts?wasm';

/** Compiles `import base64 from './name.as.ts?wasm'` from AssemblyScript, so that no binary is kept in the repository. */
export function assemblyScript(): Plugin {
  return {
    name: 'assembly-script',
    enforce: 'pre',
    async load(id: string): Promise<string | undefined> {
      if (!id.endsWith(SUFFIX)) return undefined;
      const { default: asc } = await import('assemblyscript/asc');
      const source = await readFile(id.slice(0, -'?wasm'.length), 'utf8');
      const options = {
        optimizeLevel: 3,
        runtime: 'stub',
        enable: ['simd'],
        importMemory: true,
        noAssert: true,
      };
      const { error, stderr, binary } = await asc.compileString(source, options);
      if (error || !binary) throw new Error(`${id} does not compile:\n${stderr.toString()}`);
      return `export default '${Buffer.from(binary).toString('base64')}';`;
    },
  };
}
