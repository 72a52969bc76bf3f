/** What a long task says about itself while it runs. */
export interface Progress<Partial = never> {
  message: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
  /** The best answer so far. */
  partial?: Partial;
}

/** What the caller of a long task passes along, to follow it and to cancel it. */
export interface Call<Partial = never> {
  signal: AbortSignal;
  onProgress?: (progress: Progress<Partial>) => void;
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(signal.reason);
    if (signal.aborted) fail();
    signal.addEventListener('abort', fail);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', fail));
  });
}
