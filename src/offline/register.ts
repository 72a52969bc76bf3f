// The build adds this script to the page; see scripts/build/offline.ts.

/** The worker downloads the whole site, which should not hold up the start page. */
const DELAY_MS = 500;

function register(): void {
  // Plain HTTP, sandboxes and some private windows refuse. Akin then works as ever, but only online.
  Promise.resolve()
    .then(() => navigator.serviceWorker.register('service-worker.js'))
    .catch((error: unknown) => console.info('Akin will not work offline here.', error));
}

addEventListener('load', () => setTimeout(register, DELAY_MS));

export {};
