// Firefox has no switch that stops its background traffic, so it gets a proxy that hangs up.
// Requests to loopback pass proxies by.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

export function quietPreferences(): Record<string, string | number | boolean> {
  const port = Number(process.env.AKIN_DEAD_END_PORT ?? 0);
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
  };
}

/** Playwright's workers read the configuration anew after this has run, and so see the port. */
export default async function startDeadEnd(): Promise<() => void> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.env.AKIN_DEAD_END_PORT = String((server.address() as AddressInfo).port);
  return () => void server.close();
}
