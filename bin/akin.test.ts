import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startAkin } from '../e2e/support/command.ts';

// The command in a package of its own, with a site of two files.
const cwd = mkdtempSync(join(tmpdir(), 'akin-'));
const write = (path, content, options?) => writeFileSync(join(cwd, path), content, options);
cpSync(new URL('.', import.meta.url), join(cwd, 'bin'), { recursive: true });
mkdirSync(join(cwd, 'dist/assets'), { recursive: true });
mkdirSync(join(cwd, 'dist-private'));
write('package.json', '{ "type": "module", "version": "1.2.3" }');
write('dist/index.html', 'the page');
write('dist/assets/a.wasm', 'the module');
write('dist-private/other.ttl', 'private');
write('other.ttl', 'private');
write('data.ttl', 'the data');
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ['bin/akin.js', ...args], { cwd, encoding: 'utf8', timeout: 30_000 });

async function start(args, browser = 'no-such-browser') {
  const env = { ...process.env, BROWSER: browser };
  const akin = await startAkin(process.execPath, ['bin/akin.js', ...args], { cwd, env });
  onTestFinished(akin.stop);
  return akin;
}

/** Unlike fetch, this sends the path as it is written. */
async function ask(akin, path, options = {}) {
  const [response] = await once(request(akin.url, { path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe('the akin command', () => {
  it('prints its help and its version', () => {
    expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('akin [FILE]') });
    expect(run('--version')).toMatchObject({ status: 0, stdout: '1.2.3\n' });
  });

  it.each([
    [['missing.ttl'], 'cannot open "missing.ttl": no such file'],
    [['dist'], 'it is a folder'],
    [['https://example.org/a.ttl'], 'is a URL'],
    [['data.ttl', 'other.ttl'], 'one FILE at most'],
    [['--port', 'http'], 'not "http"'],
    [['--port', '65536'], 'from 0 to 65535'],
    [['--port'], 'argument missing'],
    [['--prot'], "Unknown option '--prot'"],
  ])('refuses %j in one line', (args, message) => {
    const { status, stderr } = run(...args);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^akin: .*\n$/);
    expect(stderr).toContain(message);
  });

  it('refuses a chosen port that is busy', async () => {
    const { port } = new URL((await start(['--port', '0'])).url);
    expect(run('--port', port)).toMatchObject({
      status: 1,
      stderr: `akin: port ${port} is already in use. Choose another with --port.\n`,
    });
  });

  it('moves on from a busy default port, and says so', async () => {
    const [first, second] = [await start([]), await start([])];
    expect(second.url).not.toBe(first.url);
    await vi.waitFor(() => expect(second.output()).toContain('already in use'));
  });

  it('opens the browser on its address, unless told not to', async () => {
    write('browser', '#!/bin/sh\necho "$1" >> opened\n', { mode: 0o755 });
    await start(['--port', '0', '--no-open'], './browser');
    const akin = await start(['data.ttl', '--port', '0'], './browser');
    await vi.waitUntil(() => existsSync(join(cwd, 'opened')), 30_000);
    await vi.waitFor(() => expect(readFileSync(join(cwd, 'opened'), 'utf8')).toBe(`${akin.url}\n`));
  });

  it('keeps serving when no browser opens', async () => {
    const akin = await start(['--port', '0']);
    await vi.waitUntil(() => akin.output().includes('No browser could be opened'), 30_000);
    expect(await ask(akin, '/')).toMatchObject({ status: 200, body: 'the page' });
    expect((await ask(akin, '/assets/a.wasm')).headers['content-type']).toBe('application/wasm');
  });

  it.each(['data.ttl', 'Café #1 & 100%?.ttl', 'page.html'])('serves %s as it is now', async (name) => {
    write(name, 'before');
    const akin = await start([join(cwd, name), '--port', '0']);
    const path = `/${new URLSearchParams(new URL(akin.url).hash.slice(1)).get('data')}`;
    expect((await ask(akin, path)).body).toBe('before');
    write(name, 'and after');
    expect(await ask(akin, path)).toMatchObject({
      body: 'and after',
      headers: { 'cache-control': 'no-store', 'content-type': 'application/octet-stream' },
    });
  });

  it('serves nothing but the site and that file, and only to this computer', async () => {
    const akin = await start(['data.ttl', '--port', '0']);
    const others = ['/other.ttl', '/files/other.ttl', '/files/', '/assets', '/%', '/%00'];
    const outside = [
      '/../package.json',
      '/..%2fother.ttl',
      '/%2e%2e/other.ttl',
      '/../dist-private/other.ttl',
    ];
    for (const path of [...others, ...outside]) expect((await ask(akin, path)).status, path).toBe(404);
    expect((await ask(akin, '/files/data.ttl', { method: 'PUT' })).status).toBe(405);
    expect((await ask(akin, '/files/data.ttl', { headers: { host: 'example.org' } })).status).toBe(403);
    expect(await ask(akin, '/files/data.ttl', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  });
});
