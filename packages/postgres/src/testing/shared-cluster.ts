import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { startCluster, type Cluster } from '../cluster';

export const CLUSTER_BROKER = 'ENTIFORM_TEST_CLUSTER_BROKER';

export function startTestCluster(): Promise<Cluster> {
  return startCluster({ kind: 'disposable', settings: { max_connections: '200', autovacuum: 'off' } });
}

/** vitest's global set-up. Its workers ask here for the cluster, so a run whose tests need none starts none. */
export async function setup(): Promise<() => Promise<void>> {
  const path = `/${randomUUID()}`;
  let cluster: Promise<Cluster> | undefined;
  const broker = createServer((request, response) => {
    if (request.url !== path) {
      response.writeHead(404).end();
      return;
    }
    (cluster ??= startTestCluster()).then(
      ({ url }) => response.end(url),
      (error: unknown) => response.writeHead(500).end(String(error)),
    );
  });
  await once(broker.listen(0, '127.0.0.1'), 'listening');
  process.env[CLUSTER_BROKER] = `http://127.0.0.1:${(broker.address() as AddressInfo).port}${path}`;
  return async () => {
    broker.close().closeAllConnections();
    await (await cluster?.catch(() => undefined))?.stop();
  };
}
