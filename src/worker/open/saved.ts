// Apart from open-files.ts, so that the start page loads no more than the list needs.
export { deleteSaved, listSaved } from '../../saved/saved-datasets.ts';
