/** How many workers of this size fit in a quarter of the device's memory. */
export function workersFitting(bytesEach: number): number {
  const gigabytes = (navigator as { deviceMemory?: number }).deviceMemory ?? 8;
  return Math.floor((Math.min(gigabytes, 8) * 2 ** 30) / 4 / bytesEach);
}
