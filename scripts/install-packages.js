// Runs before anything is installed, so it is plain JavaScript and imports only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../', import.meta.url);

/** @type {(path: string) => { version: string, packages: Record<string, { version: string, optional?: boolean }> }} */
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

/** @type {(path: string) => string | undefined} */
const installedVersion = (path) =>
  existsSync(new URL(`${path}/package.json`, root)) ? readJson(`${path}/package.json`).version : undefined;

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Building Akin needs Node.js 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}

const complete = Object.entries(readJson('package-lock.json').packages).every(
  ([path, { version, optional }]) => path === '' || optional || installedVersion(path) === version,
);
if (!complete) {
  console.log('Installing the npm packages that Akin is built with…');
  // No package needs its install script, and Akin's own would only build the site twice.
  const install = 'npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(install, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
