import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Account } from './account';
import type { Build } from './build';

export interface Launcher extends Build {
  account: Account | undefined;
  /** Takes the program's output, and is emptied at each launch. */
  log: string;
  /** For each of the program's processes. Only Linux keeps it. */
  memoryBytes?: number;
}

/** Address space for what a process maps and does not own: shared buffers and libraries. */
const MAPPED_BYTES = 2 ** 30;

/**
 * Runs one of PostgreSQL's programs on `folder`; `args` gets the path by which the program can reach it.
 *
 * The program has its own process group, so that Ctrl-C reaches us first and we can save before we stop it. On Windows
 * that takes a console of its own, which only a `silent` program gets: one that inherits no output from us.
 */
export function launch(
  { bin, account, log, memoryBytes }: Launcher,
  program: string,
  folder: string,
  args: (folder: string) => string[],
  silent = false,
): ChildProcess {
  // Another account cannot pass through root's private folders, but it can use a descriptor that root opened.
  const byDescriptor = account !== undefined && process.platform === 'linux';
  const output = openSync(log, 'w', 0o600);
  const inherited = byDescriptor ? [openSync(folder, 'r')] : [];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^PG|_URL$/.test(name)));
  const [file = '', ...rest] = [
    ...limiter(memoryBytes),
    join(bin, program),
    ...args(byDescriptor ? '/proc/self/fd/3' : folder),
  ];
  try {
    return spawn(file, rest, {
      ...account,
      cwd: bin,
      env: { ...env, LC_ALL: 'C' },
      detached: process.platform !== 'win32',
      windowsHide: true,
      stdio: ['ignore', silent ? 'ignore' : output, silent ? 'ignore' : output, ...inherited],
    });
  } finally {
    for (const descriptor of [output, ...inherited]) closeSync(descriptor);
  }
}

/**
 * Past the limit an allocation fails, and PostgreSQL ends that one statement. A process that the kernel kills instead takes
 * the whole cluster with it. The second limit is for the shared memory of a parallel query. A lower one that is in force stays.
 */
function limiter(bytes: number | undefined): string[] {
  if (!bytes || process.platform !== 'linux') return [];
  const [own, all] = [bytes, bytes + MAPPED_BYTES].map((each) => Math.ceil(each / 1024));
  const lower = (flag: string, to: number | undefined): string =>
    `[ "$(ulimit -${flag})" -lt ${to} ] 2>&- || ulimit -${flag} ${to}`;
  return ['/bin/sh', '-c', `${lower('d', own)}; ${lower('v', all)}; exec "$@"`, 'entiform'];
}

/** The exit code, or null if the program was killed or never ran. */
export function exitOf(child: ChildProcess): Promise<number | null> {
  return new Promise((resolve) => {
    child.once('exit', resolve).once('error', () => {
      resolve(null);
    });
  });
}

/** The line of the log that says best why a program gave up. */
export function failureIn(log: string): string {
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  const line = lines.find((text) => /FATAL|PANIC|error:/.test(text)) ?? lines.at(-1) ?? '';
  return line.replace(/^.*?(?:FATAL|PANIC|error):\s*/, '') || 'it gave no reason';
}
