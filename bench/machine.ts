import { cpus, loadavg } from 'node:os';

/** The line that heads a benchmark's figures. */
export function machine(): string {
  return `${cpus().length} cores of ${cpus()[0]?.model ?? ''}, Node ${process.version}, load ${loadavg()[0]?.toFixed(1) ?? ''}`;
}
