import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const ROW_CAP = 10_000;
/** In milliseconds. A server that stops answering must fail a run, not hold it for ever. */
const LONGEST_LOAD = 900_000;

export interface Virtuoso {
  url: string;
  /** Loads an RDF file, gzipped or not, into a named graph. */
  load(path: string, graph: string): Promise<void>;
  /** Brings the text index up to date. */
  indexText(): Promise<void>;
  stop(): Promise<void>;
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

const configuration = (folder: string, sqlPort: number, httpPort: number): string => `
[Database]
DatabaseFile = ${folder}/virtuoso.db
ErrorLogFile = ${folder}/virtuoso.log
TransactionFile = ${folder}/virtuoso.trx
xa_persistent_file = ${folder}/virtuoso.pxa
[TempDatabase]
DatabaseFile = ${folder}/temp.db
TransactionFile = ${folder}/temp.trx
[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
DirsAllowed = ${folder}
NumberOfBuffers = 100000
MaxDirtyBuffers = 75000
MaxQueryMem = 500M
CheckpointInterval = 0
[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerRoot = ${folder}
ServerThreads = 10
MaxKeepAlives = 20
KeepAliveTimeout = 60
[SPARQL]
ResultSetMaxRows = ${ROW_CAP}
MaxQueryExecutionTime = 30
`;

const ALLOW_ANY_ORIGIN = `
DB.DBA.VHOST_REMOVE (lpath => '/sparql');
DB.DBA.VHOST_DEFINE (lpath => '/sparql', ppath => '/!sparql/', is_dav => 1, vsp_user => 'dba',
  opts => vector ('noinherit', 1, 'cors', '*', 'cors_restricted', 0));`;

/** Starts an empty Virtuoso on loopback, in a temporary folder, set up as DBpedia's is: CORS and a row cap. */
export async function startVirtuoso(): Promise<Virtuoso> {
  const folder = mkdtempSync(join(tmpdir(), 'akin-virtuoso-'));
  const [sqlPort, httpPort] = await freePorts(2);
  writeFileSync(join(folder, 'virtuoso.ini'), configuration(folder, sqlPort, httpPort));
  const server = spawn('virtuoso-t', ['-f', '-c', 'virtuoso.ini'], { cwd: folder, stdio: 'ignore' });
  const exited = once(server, 'exit');
  const kill = (): void => void server.kill('SIGKILL');
  process.once('exit', kill);
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };

  // A new database has the stock account, and listens on loopback alone.
  const sql = async (statements: string): Promise<string> => {
    const words = [`127.0.0.1:${sqlPort}`, 'dba', 'dba', `exec=${statements}`];
    const { stdout, stderr } = await promisify(execFile)('isql-vt', words, { timeout: LONGEST_LOAD });
    if (`${stdout}${stderr}`.includes('*** Error')) throw new Error(`Virtuoso refused: ${stdout}${stderr}`);
    return stdout;
  };

  const url = `http://127.0.0.1:${httpPort}/sparql`;
  try {
    const deadline = Date.now() + 180_000;
    const answers = (): Promise<boolean> =>
      fetch(`${url}?query=ASK%7B%7D`, { signal: AbortSignal.timeout(5000) }).then(
        (reply) => reply.ok,
        () => false,
      );
    while (!(await answers())) {
      if (server.exitCode !== null || Date.now() > deadline) throw new Error('Virtuoso did not start.');
      await sleep(300);
    }
    await sql(`${ALLOW_ANY_ORIGIN} DB.DBA.RDF_OBJ_FT_RULE_ADD (null, null, 'All');`);
  } catch (error) {
    await stop();
    throw error;
  }

  let files = 0;
  return {
    url,
    stop,
    indexText: async () => void (await sql('DB.DBA.VT_INC_INDEX_DB_DBA_RDF_OBJ ();')),
    async load(path, graph) {
      const name = `${++files}-${basename(path)}`;
      copyFileSync(path, join(folder, name));
      const report = await sql(`ld_dir ('${folder}', '${name}', '${graph}'); rdf_loader_run ();
        SELECT concat ('FAILED', ': ', ll_error) FROM DB.DBA.load_list WHERE ll_error IS NOT NULL;`);
      if (report.includes('FAILED: ')) throw new Error(`Virtuoso could not load ${path}: ${report}`);
    },
  };
}
