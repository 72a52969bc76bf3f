export { DatasetBadge } from './DatasetBadge.tsx';
export { DatasetProvider } from './DatasetProvider.tsx';
export { DropZone } from './DropZone.tsx';
export { chooseFiles } from './FileInput.tsx';
export { RecentDatasets } from './RecentDatasets.tsx';
export { UrlField } from './UrlField.tsx';
export { useOpener } from './use-opener.ts';
