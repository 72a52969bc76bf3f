import { spawn } from 'node:child_process';

/**
 * @param {string} url
 * @returns {string[] | undefined} a program and its arguments
 */
function opener(url) {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  if (BROWSER) return [BROWSER, url];
  if (process.platform === 'darwin') return ['open', url];
  // Unlike "start", this needs no shell, which would read the % signs in the address.
  if (process.platform === 'win32' || WSL_DISTRO_NAME)
    return ['rundll32.exe', 'url.dll,FileProtocolHandler', url];
  // Without a screen, xdg-open falls back on a text browser, in which Akin cannot run.
  return DISPLAY || WAYLAND_DISPLAY ? ['xdg-open', url] : undefined;
}

/**
 * @param {string} url
 * @returns {Promise<boolean>} whether it worked, once the opener has ended
 */
export async function openBrowser(url) {
  const [program, ...args] = opener(url) ?? [];
  if (!program) return false;
  return new Promise((resolve) => {
    spawn(program, args, { stdio: 'ignore', detached: true })
      .on('error', () => resolve(false))
      .on('exit', (code) => resolve(code === 0));
  });
}
