import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { isListening, send } from './transport.ts';

test('time limits hold through a garbage collection, so nothing waits for ever on a silent server', async () => {
  setFlagsFromString('--expose-gc');
  const server = createServer(() => runInNewContext('gc')());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const { signal } = new AbortController();
  expect(await isListening(url, signal, 300)).toBe(false);
  await expect(send({ url }, 'ASK {}', signal, 300)).rejects.toThrow('ran out of time');
});
