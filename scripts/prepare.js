// Builds the site for the package. `prepare` is the only script that npm runs when it installs from git, but
// npm also runs it after every `npm install` in the checkout, where a build is not wanted.
import { spawnSync } from 'node:child_process';
import { sep } from 'node:path';

const { INIT_CWD, npm_command: command = '', npm_config_global: global } = process.env;

const inCheckout = `${INIT_CWD}${sep}`.startsWith(`${process.cwd()}${sep}`);
const packaging = !inCheckout || global === 'true' || ['pack', 'publish', 'link'].includes(command);

if (packaging) {
  // Standard output is left to npm, which prints the tarball's name there.
  const build = spawnSync('npm run -s build -- --logLevel warn', { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = build.status ?? 1;
}
