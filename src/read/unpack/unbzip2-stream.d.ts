// The package's entry needs Node's streams; its decoder does not.
declare module 'unbzip2-stream/lib/bit_iterator.js' {
  export type BitReader = ((count: number | null) => number) & { bytesRead: number };
  export default function bitIterator(nextBuffer: () => Uint8Array | undefined): BitReader;
}

declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { BitReader } from 'unbzip2-stream/lib/bit_iterator.js';
  const bzip2: {
    /** The stream's block size, in units of 100,000 bytes. */
    header(bits: BitReader): number;
    /** Unpacks one block. Gives the running CRC, or null at the end of the stream. */
    decompress(
      bits: BitReader,
      write: (byte: number) => void,
      work: Int32Array,
      size: number,
      crc: number,
    ): number | null;
  };
  export default bzip2;
}
