import { listsFormatOf } from '../../precompute/sniff.ts';

export const isListsFile = async (file: Blob): Promise<boolean> => (await listsFormatOf(file)) !== undefined;
