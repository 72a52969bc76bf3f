import { findProgram, findWebKitDriver } from '../e2e/support/browser.ts';
import { installDebianPackage } from './install-debian.ts';

const hasDriver = findWebKitDriver() ?? installDebianPackage('webkit2gtk-driver');
if (!hasDriver || !(findProgram(['Xvfb']) ?? installDebianPackage('xvfb'))) {
  console.error(`
These tests need WebKitGTK's driver and Xvfb, and they were not found and could not be installed.
Install them (on Debian: sudo apt-get install webkit2gtk-driver xvfb), and try again.`);
  process.exitCode = 1;
}
