import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Names one process for good. A bare pid will not do: it is reused after a reboot, and at once in a container. */
export interface ProcessMark {
  pid: number;
  started: string;
}

/** Undefined if no such process runs. */
export function markProcess(pid: number): ProcessMark | undefined {
  try {
    const started = startTime(pid);
    return started ? { pid, started } : undefined;
  } catch {
    return undefined;
  }
}

export function isRunning(mark: ProcessMark): boolean {
  return markProcess(mark.pid)?.started === mark.started;
}

export function readMark(file: string): ProcessMark | undefined {
  try {
    const { pid, started } = JSON.parse(readFileSync(file, 'utf8')) as Partial<ProcessMark>;
    return typeof pid === 'number' && typeof started === 'string' ? { pid, started } : undefined;
  } catch {
    return undefined;
  }
}

function startTime(pid: number): string | undefined {
  if (process.platform === 'linux') {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return fields[0] === 'Z' ? undefined : `${boot} ${fields[19] ?? ''}`;
  }
  const [command, ...args] =
    process.platform === 'win32'
      ? (['powershell', '-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.Ticks`] as const)
      : (['ps', '-o', 'lstart=', '-p', String(pid)] as const);
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  return execFileSync(command, args, { encoding: 'utf8', env, stdio: ['ignore', 'pipe', 'ignore'] }).trim();
}
