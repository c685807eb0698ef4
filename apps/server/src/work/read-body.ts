import { ROUTES, type BodyOf } from '@entiform/api';
import { parse } from 'secure-json-parse';
import { JobError } from './job';

/** The routes whose bodies can hold a diagram. Their handlers get the bytes, and leave the reading to a job. */
export const READ_BY_JOBS = [
  'createDiagram',
  'createVersion',
  'apply',
  'rebuild',
  'fill',
  'advise',
  'tryRow',
] as const;
export type ReadByJob = (typeof READ_BY_JOBS)[number];

/** Null if the request had none. */
export type RawBody = Uint8Array | null;

const ISSUES_SHOWN = 3;

/** Refuses what Fastify refuses on the other routes, in the same words. */
export function readBody<Name extends ReadByJob>(route: Name, body: RawBody): BodyOf<Name> {
  const { data, error } = ROUTES[route].body.safeParse(body && readJson(body));
  if (!error) return data as BodyOf<Name>;
  const issues = error.issues.map(({ path, message }) => ({ instancePath: `/${path.join('/')}`, message }));
  throw new JobError(400, notValid(issues));
}

export function notValid(issues: { instancePath: string; message?: string }[]): string {
  const shown = issues.slice(0, ISSUES_SHOWN).map((issue) => `${issue.instancePath}: ${issue.message ?? ''}`);
  return `The request is not valid. ${shown.join('; ')}`;
}

function readJson(body: Uint8Array): unknown {
  try {
    return parse(new TextDecoder().decode(body));
  } catch {
    const fault = body.length > 0 ? 'is not valid JSON but' : 'cannot be empty when';
    throw new JobError(400, `Body ${fault} content-type is set to 'application/json'`);
  }
}
