import { findProgram } from '../e2e/support/browser.ts';
import { installDebianPackage } from './install-debian.ts';

const PACKAGE = 'virtuoso-opensource-7-bin';

if (!findProgram(['virtuoso-t']) && !installDebianPackage(PACKAGE)) {
  console.error(`
Virtuoso is missing, and could not be installed.
Install Debian's ${PACKAGE}, or put virtuoso-t and isql-vt on the PATH, and try again.`);
  process.exitCode = 1;
}
