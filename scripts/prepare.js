// Builds the site for the package. `prepare` is the only script that npm runs when it installs from git, but
// npm also runs it after every `npm install` in the checkout, where a build is not wanted.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const {
  INIT_CWD,
  npm_command: command = '',
  npm_config_global: global,
  npm_config_global_prefix: prefix = '',
} = process.env;

const inCheckout = `${INIT_CWD}${sep}`.startsWith(`${process.cwd()}${sep}`);
const packaging = !inCheckout || global === 'true' || ['pack', 'publish', 'link'].includes(command);

/**
 * During `npm install --global GIT_URL`, npm puts a link to its temporary clone where the package is to go,
 * unpacks through the link and deletes the clone, and reports success. This puts the empty folder back.
 * @returns {void}
 */
function undoLinkToClone() {
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'akin-rdf');
  const inClone = !inCheckout && basename(process.cwd()).startsWith('git-clone');
  if (!inClone || !existsSync(target) || realpathSync(target) !== process.cwd()) return;
  unlinkSync(target);
  mkdirSync(target);
}

if (packaging) {
  undoLinkToClone();
  // Standard output is left to npm, which prints the tarball's name there.
  const build = spawnSync('npm run -s build -- --logLevel warn', { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = build.status ?? 1;
}
