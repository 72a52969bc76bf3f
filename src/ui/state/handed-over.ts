import { changeSignal } from './change-signal.ts';

export type MappingFormat = 'sssom' | 'alignment' | 'turtle';

/** A dropped file of decisions, which waits for the user's word. */
export interface HandedOver {
  file: File;
  format: MappingFormat;
  /** The key of the dataset on which it was dropped. */
  dataset: string;
}

const changes = changeSignal();
let waiting: HandedOver | undefined;

export const handedOver = {
  subscribe: changes.subscribe,
  get: (): HandedOver | undefined => waiting,
  set(file?: HandedOver): void {
    waiting = file;
    changes.notify();
  },
};

/** Spreadsheets save UTF-16 with a byte-order mark. */
export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** By its first lines; undefined for any other file. A file that cannot be read is left to the reader, which says why. */
export async function mappingFormatOf(file: Blob): Promise<MappingFormat | undefined> {
  const head = await textOf(file.slice(0, 1 << 16)).catch(() => '');
  if (head.startsWith('# Pairs accepted in Akin')) return 'turtle';
  if (/^\s*</.test(head) && /heterogeneity\/alignment/.test(head) && /<(\w+:)?Alignment[\s>]/.test(head))
    return 'alignment';
  const [first = ''] = /^[^#\s].*/m.exec(head.replace(/^"#/gm, '#')) ?? [];
  return /^"?# ?curie_map:/m.test(head) ||
    (first.includes('subject_id') && first.includes('object_id') && first.includes('predicate_id'))
    ? 'sssom'
    : undefined;
}
