import { writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import type { DiagramKey } from '@entiform/api';
import { StartupError } from '@entiform/postgres';
import { Sandboxes, type Limits } from '@entiform/sandbox';
import type { FastifyInstance } from 'fastify';
import type { Config } from './config';
import { addressFile, openDatabases } from './databases';
import { History } from './history';
import { createApp } from './http/app';
import { addDiagramRoutes } from './http/diagram-routes';
import { addDrain } from './http/drain';
import { isLoopback } from './http/guards';
import { addOpenApi } from './http/openapi';
import { addProjectRoutes } from './http/project-routes';
import { addRateLimits } from './http/rate-limits';
import { routeAdder } from './http/route';
import { addSandboxRoutes } from './http/sandbox-routes';
import type { Identify } from './http/sign-in-routes';
import { addSocketRoute } from './http/socket-route';
import { addVersionRoutes } from './http/version-routes';
import { serveWebApp } from './http/web-app';
import { LiveDiagrams } from './live/live-diagrams';
import { Memory } from './live/memory';
import type { HostedProject, ProjectOptions } from './project/hosted-project';
import { repeat } from './repeat';
import { Diagrams } from './store/diagrams';
import { Links } from './store/links';
import { migrate } from './store/migrate';
import { Quota } from './store/quota';
import { SignIns } from './store/sign-ins';
import { Store } from './store/store';
import { Updates } from './store/updates';
import { Versions } from './store/versions';
import { Workers } from './work/workers';

interface ServerOptions extends Config {
  version: string;
  /** The built web app. Without it, only the API is served. */
  webRoot?: string;
  /** Its diagram is kept in step with its file and its classes. */
  project?: ProjectOptions;
  /** If the port is taken, any free one will do. */
  anyPort?: boolean;
  /** Whoever has it can list and recover every diagram. */
  privateToken?: string;
  sandboxLimits?: Partial<Limits>;
  /** In place of each background job's own interval. */
  choresEveryMs?: number;
}

export interface RunningServer {
  url: string;
  /** The owner's link to the project's diagram. */
  projectKey?: DiagramKey;
  /** Lets requests finish, saves what is pending, then stops the databases that it started. */
  stop: () => Promise<void>;
}

const POLL_EVERY_MS = 2000;
const HISTORY_EVERY_MS = 15_000;
const MEASURE_EVERY_MS = 60_000;
const TIDY_EVERY_MS = 5 * 60 * 1000;

/** @throws StartupError, having stopped whatever it had started. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  // A project is open for its one owner.
  const signIn = options.project ? undefined : options.signIn;
  const databases = await openDatabases(options);
  const store = new Store(databases.store.url);
  const app = createApp(options);
  const drain = addDrain(app);
  const [diagrams, links, updates] = [new Diagrams(store), new Links(store, !!signIn), new Updates(store)];
  const signIns = new SignIns(store);
  let identify: Identify | undefined;
  const versions = new Versions(store);
  const workers = new Workers(options.memoryLimit);
  const quota = new Quota(store, options);
  const live = new LiveDiagrams({
    links,
    updates,
    workers,
    quota,
    memory: new Memory(options.memoryLimit),
    log: app.log,
    redisUrl: options.redisUrl,
    identify: signIn && (async (headers) => identify?.(headers)),
    onLastEditorLeft: (id) => history.record(id),
  });
  const history: History = new History(
    versions,
    async (id) => workers.run('packStored', { updates: await live.read(id) }),
    app.log,
  );
  const sandboxes = new Sandboxes(databases.sandbox.url, options.sandboxLimits);
  const chores: (() => void)[] = [];
  const chore = (everyMs: number, failure: string, work: () => Promise<unknown>): void => {
    chores.push(repeat(work, { everyMs: options.choresEveryMs ?? everyMs, log: app.log, failure }));
  };
  let hosted: HostedProject | undefined;
  const stop = async (): Promise<void> => {
    for (const stopChore of chores) stopChore();
    app.log.info('Stopping');
    await drain();
    await live.stop();
    await hosted?.stop();
    await workers.stop();
    await app.close();
    await store.close();
    await databases.stop();
  };

  if (options.redisUrl && !(options.databaseUrl && options.sandboxDatabaseUrl))
    app.log.warn(
      'REDIS_URL is set, but servers share diagrams only with DATABASE_URL, and sandboxes only with SANDBOX_DATABASE_URL',
    );

  try {
    await databases.store.url();
    await migrate(store);
    await quota.measure();
    await addRateLimits(app, options.rateLimit);
    await addOpenApi(app, options.version);
    identify = signIn && (await import('./http/sign-in-routes')).addSignInRoutes(app, signIn, signIns);
    const add = routeAdder(app, { links, privateToken: options.privateToken, identify });
    add('health', async () => {
      await store.query('SELECT');
      return { status: 'ok', redis: live.relay && (live.relay.isUp ? 'up' : 'down') } as const;
    });
    const { version, publicUrl, host } = options;
    add('serverInfo', ({ caller }) => ({
      signIn: signIn && { person: caller },
      version,
      publicUrl,
      loopback: isLoopback(publicUrl ? new URL(publicUrl).hostname : host),
    }));
    add('signOut', async ({ caller }) => {
      if (caller) await signIns.end(caller);
      return {};
    });
    if (options.project) {
      const { hostProject } = await import('./project/hosted-project');
      hosted = await hostProject(options.project, options.dataDir, {
        diagrams,
        links,
        live,
        history,
        log: app.log,
      });
    }
    addDiagramRoutes(add, { diagrams, links, live, workers, quota, projectId: hosted?.key.id });
    addProjectRoutes(add, hosted);
    addVersionRoutes(add, { versions, live, workers, quota });
    addSandboxRoutes(add, { sandboxes, cluster: databases.sandbox, limits: options.sandboxLimits, workers });
    await addSocketRoute(app, live, options);
    await serveWebApp(app, options.webRoot);
    const url = await listen(app, options);
    if (!options.databaseUrl) await writeFile(addressFile(options), publicUrl ?? url);
    chore(POLL_EVERY_MS, 'Could not ask the store for changes', () => live.poll());
    chore(HISTORY_EVERY_MS, 'Could not look for versions that are due', () => history.recordDue());
    chore(MEASURE_EVERY_MS, 'Could not measure the store', () => quota.measure());
    chore(TIDY_EVERY_MS, 'Could not remove deleted diagrams and old versions', async () => {
      await diagrams.purge();
      await versions.thin();
    });
    chore(TIDY_EVERY_MS, 'Could not remove unused sandboxes', async () => {
      if (databases.sandbox.isUp()) await sandboxes.sweep((ids) => diagrams.living(ids));
    });
    return { url, projectKey: hosted?.key, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(app: FastifyInstance, options: ServerOptions): Promise<string> {
  const { host, port, anyPort } = options;
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && anyPort && port !== 0) return listen(app, { ...options, port: 0 });
    if (code === 'EADDRINUSE')
      throw new StartupError(`Port ${port} is in use. Choose another with --port or PORT.`);
    if (code === 'EACCES')
      throw new StartupError(`This user may not use port ${port}. Choose another with --port or PORT.`);
    if (syscall)
      throw new StartupError(`Cannot listen on ${host} (${code ?? syscall}). Check --host or HOST.`);
    throw error;
  }
  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host.replace(/^.*:.*$/, '[$&]');
  return `http://${shown}:${(app.server.address() as AddressInfo).port}`;
}
