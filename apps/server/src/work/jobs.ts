import { cutUpdate } from './cut-update';
import { content, create, duplicate, packStored, readVersion, versionContent } from './diagram-jobs';
import type { Host } from './job';
import { sandbox } from './sandbox-job';

/** Work that takes time by a diagram's size. Diagrams go in and out as bytes, which cost little to hand to a thread. */
const JOBS = { content, create, cutUpdate, duplicate, packStored, readVersion, sandbox, versionContent };

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export async function runJob(name: JobName, input: unknown, host: Host): Promise<unknown> {
  return await JOBS[name](input as never, host);
}
