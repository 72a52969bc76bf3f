// Drives the loader as the page does, with stand-ins for the address bar and the workers.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TURTLE_MARK } from '../../precompute/sniff.ts';
import { openFiles } from '../../worker/open/open-files.ts';
import { receiveLists } from '../precompute/receive-lists.ts';
import { currentView, hrefFor } from '../state/index.ts';
import { Loader } from './loader.ts';
import { openRdfFiles } from './open-inputs.ts';
import { followLink } from './open-link.ts';
import { receiveFiles } from './receive-files.ts';

vi.mock('../../worker/open/open-files.ts', () => ({ openFiles: vi.fn(), ContextNeeded: class {} }));
vi.mock('../precompute/receive-lists.ts', () => ({ receiveLists: vi.fn() }));

const lists = new File([TURTLE_MARK], 'lists.ttl');
let loader: Loader;

beforeEach(() => {
  const stored = new Map();
  const move = (_state, _title, href) => (location.hash = new URL(href, 'http://localhost/').hash);
  vi.stubGlobal('location', { hash: '', pathname: '/', search: '' });
  vi.stubGlobal('history', { pushState: move, replaceState: move });
  vi.stubGlobal('document', { baseURI: 'http://localhost/' });
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => stored.get(key),
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
  loader = new Loader();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetAllMocks();
});

/** Stands in for the next read, which lasts until the test calls `finish` or `fail`. */
function nextRead(holding: string[] = []) {
  const worker = new AbortController();
  const dataset = { kind: 'file', name: 'Data', ended: worker.signal, close: () => worker.abort() };
  let begin, finish, fail;
  const begun = new Promise((resolve) => (begin = resolve));
  const over = new Promise((resolve, reject) => ([finish, fail] = [resolve, reject]));
  vi.mocked(openFiles).mockImplementationOnce(async ({ terms = [] }, { signal }) => {
    begin(signal);
    await over;
    return { dataset, id: 'id', held: terms.filter((term) => holding.includes(term)) };
  });
  return { dataset, worker, begun, finish, fail };
}

const drop = (name: string) => openRdfFiles(loader, [new File([], name)], false);

async function open(name: string, holding?: string[]) {
  const read = nextRead(holding);
  read.finish();
  await drop(name);
  return read;
}

function visit(fragment: string) {
  location.hash = `#${fragment}`;
  followLink(loader, currentView());
}

test('the old dataset stays open until the new one is ready, and is then closed', async () => {
  const [old, read] = [await open('old.ttl'), nextRead()];
  const dropped = drop('new.ttl');
  await read.begun;
  expect(loader.state.loaded.dataset).toBe(old.dataset);
  expect(old.dataset.ended.aborted).toBe(false);
  read.finish();
  expect(await dropped).toBe(true);
  await new Promise((resolve) => old.dataset.ended.addEventListener('abort', resolve));
  expect(loader.state).toEqual({
    loaded: expect.objectContaining({ dataset: read.dataset }),
    phase: { name: 'idle' },
  });
  expect(currentView().file).toEqual(['new.ttl']);
});

test('a second load aborts the first, and closes its dataset if that arrives anyway', async () => {
  const first = nextRead();
  const dropped = drop('first.ttl');
  const signal = await first.begun;
  const second = await open('second.ttl');
  expect(signal.aborted).toBe(true);
  first.finish();
  expect(await dropped).toBe(false);
  expect(first.dataset.ended.aborted).toBe(true);
  expect(loader.state.loaded.dataset).toBe(second.dataset);
  expect(currentView().file).toEqual(['second.ttl']);
  expect(loader.state.displaced).toMatchObject([{ name: 'first.ttl' }]);
});

test.each([
  [[], ''],
  [['x:b', 'x:d', '_:b0'], '&pin=x:d'],
  [['x:a', 'x:b', 'x:c'], '&entity=x:a&compare=x:b&like=x:c'],
])('new data that holds %j keeps only those entities, and the settings', async (holding, kept) => {
  location.hash = '#entity=x:a&compare=x:b&like=x:c&pin=x:d&pin=_:b0&k=2';
  await open('new.ttl', holding);
  expect(currentView().fragment.split('&').sort()).toEqual(
    `file=new.ttl&saved=id&preset=recommended&k=2${kept}`.split('&').sort(),
  );
});

test.each([
  ['another file', 'b.ttl', ''],
  ['a new copy of the file', 'a.ttl', '&preset=paper&role.label=x:p&limit=3'],
])('%s keeps the language, and the settings only if they were made for it', async (_, name, kept) => {
  await open('a.ttl');
  visit('preset=paper&role.label=x:p&limit=3&lang=fr&pairs.entity=x:a');
  await open(name);
  expect(currentView().fragment.split('&').sort()).toEqual(
    `file=${name}&saved=id&lang=fr${kept}`.split('&').sort(),
  );
});

test.each([
  ['id', false],
  ['another', true],
])(
  'files for a link are read in its order, and checked against its fingerprint %s',
  async (saved, differs) => {
    visit(`file=b.ttl&file=a.ttl&saved=${saved}`);
    await loader.settled();
    nextRead().finish();
    await openRdfFiles(loader, [new File([], 'a.ttl'), new File([], 'b.ttl')], false);
    expect(vi.mocked(openFiles).mock.lastCall[0].name).toBe('b.ttl and a.ttl');
    expect(loader.state.loaded.differsFromLink).toBe(differs);
  },
);

test('links made from a fragment that names no source name the open one', async () => {
  await open('a.ttl');
  visit('entity=x:a');
  expect(loader.state.phase.name).toBe('idle');
  expect(hrefFor({ limit: 3 })).toBe('#entity=x:a&file=a.ttl&saved=id&limit=3');
});

test('a link that fails gives way to the last view of the open dataset', async () => {
  await open('a.ttl');
  loader.noteAnswered('file=a.ttl&entity=x:a');
  visit('data=sample:none');
  await loader.settled();
  expect(loader.problem.message).toContain('There is no sample “none”');
  expect(location.hash).toBe('#file=a.ttl&entity=x:a');
});

test('going back from a link that is still opening cancels it', async () => {
  await open('a.ttl');
  const read = nextRead();
  visit('data=sample:films');
  const signal = await read.begun;
  visit('file=a.ttl');
  expect(signal.aborted).toBe(true);
  expect(loader.state.phase.name).toBe('idle');
});

test('a dataset whose worker dies is closed with the reason', async () => {
  (await open('a.ttl')).worker.abort(new Error('Out of memory.'));
  expect(loader.state.loaded).toBeUndefined();
  expect(loader.problem.message).toBe('Out of memory. Data has been closed.');
});

test('lists that are dropped during a load are for the dataset that it brings', async () => {
  const read = nextRead();
  void drop('a.ttl');
  const settled = vi.spyOn(loader, 'settled');
  const received = receiveFiles(loader, [lists]);
  await vi.waitUntil(() => settled.mock.calls.length > 0);
  read.finish();
  await received;
  expect(vi.mocked(receiveLists).mock.lastCall[0]).toBe(read.dataset);
});

test('lists that come with data which fails are not given to the dataset before it', async () => {
  await open('old.ttl');
  const read = nextRead();
  const received = receiveFiles(loader, [new File([], 'bad.ttl'), lists]);
  await read.begun;
  read.fail(new Error('Not RDF.'));
  await received;
  expect(receiveLists).not.toHaveBeenCalled();
  expect(loader.problem.message).toBe('Not RDF.');
});
