import { accessSync, constants, statSync } from 'node:fs';
import { parseArgs } from 'node:util';

/** Fixed, because a browser keeps saved datasets by port. It spells AKIN on a keypad. */
export const DEFAULT_PORT = 2546;

export const HELP = `Usage: akin [FILE] [--port N] [--no-open]

Serves Akin on this computer and opens it in your browser, on the RDF file FILE if one is given.
All the work happens in the browser; nothing is uploaded.

  -p, --port N   the port on 127.0.0.1 (default ${DEFAULT_PORT}, or the next free one; 0 takes any)
      --no-open  only print the address
  -h, --help     print this help
  -v, --version  print the version`;

const OPTIONS = /** @type {const} */ ({
  port: { type: 'string', short: 'p' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
});

/**
 * @param {string} text
 * @returns {number}
 */
function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`--port takes a number from 0 to 65535, not "${text}".`);
}

/**
 * @param {string} file
 * @returns {void}
 */
function checkFile(file) {
  if (/^https?:\/\//i.test(file)) {
    throw new Error(`"${file}" is a URL, not a file. Run akin without it, and paste it on the start page.`);
  }
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    const missing = code === 'ENOENT' || code === 'ENOTDIR';
    throw new Error(`cannot open "${file}": ${missing ? 'no such file' : `it cannot be read (${code})`}.`);
  }
  const stats = statSync(file);
  if (stats.isFile()) return;
  throw new Error(
    `cannot open "${file}": it is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file.`,
  );
}

/**
 * @param {string[]} args
 * @returns {{ help?: boolean, version?: boolean, file?: string, port?: number, open?: boolean }}
 */
export function readOptions(args) {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's later sentences are advice on its own syntax.
    const [cause] = /** @type {Error} */ (error).message.split(/\.\s/);
    throw new Error(`${cause}. See "akin --help".`);
  }
  const { values, positionals } = parsed;
  if (values.help || values.version) return { help: values.help, version: values.version };
  if (positionals.length > 1) throw new Error('give one FILE at most. You can add more files on the page.');
  const [file] = positionals;
  if (file !== undefined) checkFile(file);
  return {
    file,
    port: values.port === undefined ? undefined : readPort(values.port),
    open: !values['no-open'],
  };
}
