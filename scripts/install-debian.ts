import { spawnSync } from 'node:child_process';
import { findProgram } from '../e2e/support/browser.ts';

/** Installs a Debian package where that takes no password, and tells whether it did. */
export function installDebianPackage(name: string): boolean {
  if (!findProgram(['apt-get'])) return false;
  const [program, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const aptGet = (...args: string[]): boolean =>
    spawnSync(program, [...prefix, '-qq', ...args], { env, stdio: 'inherit' }).status === 0;
  console.log(`Installing Debian's ${name}…`);
  // One unreachable source fails the update, yet the package may come from another.
  aptGet('update');
  return aptGet('install', '-y', '--no-install-recommends', name);
}
