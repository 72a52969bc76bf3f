import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { comparisonScore, searchFor, similarRows } from '../support/app.ts';
import { startAkin, type Running } from '../support/command.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// `npm run` puts this checkout's tools on PATH, where they would hide a fault in the install.
const PATH = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const env = { ...process.env, PATH: PATH.join(delimiter) };

let cwd: string;
let akin: Running | undefined;

test.beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'akin-install-'));
});

test.afterEach(async () => {
  await akin?.stop();
  rmSync(cwd, { recursive: true });
});

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

async function expectSimilarFilms(page: Page): Promise<void> {
  await expect(page.getByTestId('dataset')).toBeAttached();
  await searchFor(page, 'toy story 2');
  expect((await similarRows(page))[0].iri).toMatch(/^http:\/\/example\.org\/films\/Toy_Story(_3)?$/);
  expect(await comparisonScore(page)).toBeGreaterThan(0);
}

// This installs the last commit, not the work tree.
const gitUrl = () => `git+${pathToFileURL(root)}#${run('git', '-C', root, 'rev-parse', 'HEAD')}`;
const tarball = () => `./${run('npm', 'pack', '--silent', root)}`;

for (const [name, source] of Object.entries({ 'npm pack': tarball, 'a git URL': gitUrl })) {
  test(`installed from ${name}, akin FILE leads to a similar list`, async ({ page }) => {
    writeFileSync(join(cwd, 'package.json'), '{}');
    run('npm', 'install', '--no-audit', '--prefer-offline', source());
    const installed = (path: string) => readdirSync(join(cwd, path)).filter((file) => !file.startsWith('.'));
    expect(installed('node_modules')).toEqual(['akin-rdf']);
    expect(installed('node_modules/akin-rdf')).not.toContain('node_modules');

    const command = join(cwd, 'node_modules/.bin/akin');
    expect(run(command, '--version')).toBe(version);
    copyFileSync(join(root, 'public/samples/films.ttl'), join(cwd, 'my films #1.ttl'));
    akin = await startAkin(command, ['my films #1.ttl', '--port', '0', '--no-open'], { cwd, env });
    await page.goto(akin.url);
    await expectSimilarFilms(page);
    await expect(page.getByTestId('dataset')).toContainText('my films #1.ttl');
  });
}

test('a global install from a git URL leaves a working command', () => {
  run('npm', 'install', '--global', '--prefix', cwd, '--no-audit', '--prefer-offline', gitUrl());
  expect(run(join(cwd, 'bin/akin'), '--version')).toBe(version);
  expect(readdirSync(join(cwd, 'lib/node_modules/akin-rdf/dist'))).toContain('index.html');
});

test('in a fresh clone, npm start installs, builds and serves', async ({ page }) => {
  run('git', 'clone', root, '.');
  akin = await startAkin('npm', ['start', '--', '--port', '0', '--no-open'], { cwd, env });
  await page.goto(`${akin.url}#data=sample:films`);
  await expectSimilarFilms(page);
  expect(run('git', 'status', '--porcelain')).toBe('');
});
