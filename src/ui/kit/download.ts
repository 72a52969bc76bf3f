/** Saves a file. The name may come from the data: what file systems refuse is replaced. */
export function download(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  // The end holds the extension.
  link.download = name.replaceAll(/[\p{Cc}\\/:*?"<>|\s]+/gu, '-').slice(-120);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
