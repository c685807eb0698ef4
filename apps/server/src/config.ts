import { homedir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { StartupError } from '@entiform/postgres';
import * as z from 'zod';
import { SIGN_IN_VARIABLES, signInConfig, type SignInConfig } from './sign-in/settings';

// The rest is checked on connecting, with the variables and files that complete it.
const postgresUrl = z
  .string()
  .regex(/^postgres(?:ql)?:\/\//, 'must look like postgres://user:password@host:5432/database');

const count = z.string().regex(/^\d{1,9}$/, 'must be a whole number; 0 turns the limit off');

const proxy = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6(), z.enum(['loopback', 'uniquelocal'])]);

const environmentSchema = z.object({
  PORT: z
    .string()
    .refine((text) => /^\d{1,5}$/.test(text) && Number(text) <= 65535, 'must be a number from 0 to 65535')
    .default('4780'),
  HOST: z.string().default('127.0.0.1'),
  ENTIFORM_DATA_DIR: z.string().optional(),
  ENTIFORM_POSTGRES_BIN: z.string().optional(),
  DATABASE_URL: postgresUrl.optional(),
  SANDBOX_DATABASE_URL: postgresUrl.optional(),
  REDIS_URL: z
    .string()
    .refine((text) => /^rediss?:\/\/./.test(text) && URL.canParse(text), {
      error: 'must look like redis://:password@host:6379, with special characters percent-encoded',
    })
    .optional(),
  TRUST_PROXY: z
    .string()
    .transform((text) => text.split(',').map((part) => part.trim()))
    .refine((parts) => parts.every((part) => proxy.safeParse(part).success && !part.endsWith('/0')), {
      error: "must list your proxies' addresses or ranges, such as 127.0.0.1,10.0.0.0/8",
    })
    .optional(),
  RATE_LIMIT: count.default('6000'),
  SOCKET_LIMIT: count.default('2000'),
  DIAGRAM_LIMIT: count.default('10000'),
  STORAGE_LIMIT: count.default('20000'),
  MEMORY_LIMIT: count.optional(),
  SANDBOX_MEMORY_MB: count
    .refine((text) => Number(text) === 0 || Number(text) >= 64, 'must be at least 64; 0 turns the limit off')
    .default('1024'),
  PUBLIC_URL: z
    .string()
    .refine((text) => /^https?:\/\/[^/?#@]+\/?$/.test(text) && URL.canParse(text), {
      error: 'must be an address without a path, such as https://entiform.example.com',
    })
    .optional(),
  ...SIGN_IN_VARIABLES,
  LOG_LEVEL: z
    .enum(['silent', 'error', 'warn', 'info', 'debug'], 'must be silent, error, warn, info or debug')
    .default('warn'),
});

export interface Config {
  /** 0 takes any free port. */
  port: number;
  host: string;
  dataDir: string;
  /** The PostgreSQL that runs the embedded sandboxes. */
  postgresBin?: string;
  databaseUrl?: string;
  sandboxDatabaseUrl?: string;
  redisUrl?: string;
  publicUrl?: string;
  /** Whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[];
  /** Requests a minute from one address; 0 for no limit. */
  rateLimit: number;
  /** Open sockets from one address; 0 for no limit. */
  socketLimit: number;
  /** Diagrams that are not deleted; 0 for no limit. */
  diagramLimit: number;
  /** Megabytes of diagrams and their history; 0 for no limit. */
  storageLimit: number;
  /** Megabytes that the open diagrams take together; 0 for no limit. */
  memoryLimit: number;
  /** For each process of the embedded sandboxes; 0 for no limit. */
  sandboxMemoryBytes: number;
  signIn?: SignInConfig;
  logLevel: string;
}

/** An empty variable counts as unset. Errors name the variable and never its value, which may hold a password. */
export function readConfig(environment: NodeJS.ProcessEnv): Config {
  const result = environmentSchema.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  if (!result.success) {
    throw new StartupError(
      result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(' '),
    );
  }
  const settings = result.data;
  return {
    port: Number(settings.PORT),
    host: settings.HOST.replace(/^\[(.*)]$/, '$1'),
    dataDir: resolve(settings.ENTIFORM_DATA_DIR ?? join(userDataFolder(environment), 'entiform')),
    postgresBin: settings.ENTIFORM_POSTGRES_BIN,
    databaseUrl: settings.DATABASE_URL,
    sandboxDatabaseUrl: settings.SANDBOX_DATABASE_URL,
    publicUrl: settings.PUBLIC_URL && new URL(settings.PUBLIC_URL).origin,
    redisUrl: settings.REDIS_URL,
    trustedProxies: settings.TRUST_PROXY,
    rateLimit: Number(settings.RATE_LIMIT),
    socketLimit: Number(settings.SOCKET_LIMIT),
    diagramLimit: Number(settings.DIAGRAM_LIMIT),
    storageLimit: Number(settings.STORAGE_LIMIT),
    memoryLimit: Number(settings.MEMORY_LIMIT ?? spareMegabytes()),
    sandboxMemoryBytes: Number(settings.SANDBOX_MEMORY_MB) * 2 ** 20,
    signIn: signInConfig(settings),
    logLevel: settings.LOG_LEVEL,
  };
}

/** Half of Node's heap, or a quarter of the machine or container, which the worker threads and PostgreSQL share. */
function spareMegabytes(): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor(Math.min(getHeapStatistics().heap_size_limit / 2, machine / 4) / 1024 / 1024);
}

function userDataFolder({ XDG_DATA_HOME, LOCALAPPDATA }: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local');
  if (XDG_DATA_HOME?.startsWith('/')) return XDG_DATA_HOME;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.local/share');
}
