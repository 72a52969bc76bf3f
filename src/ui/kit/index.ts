// `toCsv` is imported from ./csv.ts itself, which keeps its library out of the start page.
export { Button, IconButton } from './Button.tsx';
export { classes } from './classes.ts';
export { DeprecatedMark } from './DeprecatedMark.tsx';
export { Dialog } from './Dialog.tsx';
export { download } from './download.ts';
export * from './format.ts';
export { Menu, type MenuItem } from './Menu.tsx';
export { Empty, ErrorMessage, Loading, Note } from './Message.tsx';
export { canOpen, NodeLink } from './NodeLink.tsx';
export { Pager } from './Pager.tsx';
export { ProgressBar } from './ProgressBar.tsx';
export { Segmented } from './Segmented.tsx';
export { usePaused } from './use-paused.ts';
