import { findFirefox } from '../e2e/support/browser.ts';
import { installDebianPackage } from './install-debian.ts';

if (!findFirefox() && !installDebianPackage('firefox-esr')) {
  console.error(`
These tests need Firefox, and none was found or could be installed.
Install it (on Debian: sudo apt-get install firefox-esr), or set AKIN_FIREFOX to its program, and try again.`);
  process.exitCode = 1;
}
