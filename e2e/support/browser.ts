import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Tests talk to loopback only. Without these, Chromium calls its maker's hosts at every start. */
const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.*, EXCLUDE ::1',
  '--no-first-run',
  '--no-pings',
];

const UNUSED_FEATURES = [
  // For each test's new window, Chromium would render the address bar's menus and start a spare process.
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  // Chromium reads only the last such list, so this one repeats what matters in Playwright's.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** Saves about a third of a short test's processor time. */
export const LEAN_FLAGS = [`--disable-features=${UNUSED_FEATURES.join()}`];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findProgram(names: string[], setting?: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = (name: string): string[] => folders.map((folder) => join(folder, name));
  const chosen = setting && process.env[setting];
  if (!chosen) return names.flatMap(onPath).find(isProgram);
  const path = [chosen, ...onPath(chosen)].find(isProgram);
  if (!path) throw new Error(`${setting} is set to "${chosen}", which is not a program.`);
  return path;
}

const findChromium = (): string | undefined => findProgram(CHROMIUM_NAMES, 'AKIN_CHROMIUM');
export const findFirefox = (): string | undefined => findProgram(['firefox-esr', 'firefox'], 'AKIN_FIREFOX');
export const findWebKitDriver = (): string | undefined => findProgram(['WebKitWebDriver'], 'AKIN_WEBKIT');

/** Options for `chromium.launch`. Where no Chromium is found, Playwright uses its own download. */
export const launchOptions = (extraFlags: string[] = []): LaunchOptions => ({
  executablePath: findChromium(),
  args: [...QUIET_FLAGS, ...extraFlags],
});
