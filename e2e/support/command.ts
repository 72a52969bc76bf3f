import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

export interface Running {
  /** The address that the command printed. */
  url: string;
  output(): string;
  stop(): Promise<void>;
}

/** Starts a command that serves Akin, and waits until it says where. */
export function startAkin(program: string, args: string[], options: SpawnOptions = {}): Promise<Running> {
  // In a process group of its own, so that stopping it also stops what npm started.
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  let output = '';
  const stop = async (): Promise<void> => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    process.kill(-child.pid!);
    await once(child, 'close');
  };
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      output += chunk;
      const url = /Akin is at (\S+)\n/.exec(output)?.[1];
      if (url) resolve({ url, output: () => output, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`${program} ended before it served Akin:\n${output}`)));
  });
}
