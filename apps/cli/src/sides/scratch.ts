import type { ApplyResult } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { pullSchema } from '@entiform/import';
import { embeddedDatabase } from '@entiform/postgres';
import { InputError } from '@entiform/project';
import { OWN_SCHEMA, Sandboxes, SandboxUnavailable, type Sandbox } from '@entiform/sandbox';

/**
 * Lends two sandboxes, in a cluster that is thrown away afterwards. The sides' SQL runs there without privileges.
 *
 * @throws InputError if they cannot be had.
 */
export async function withSandboxes<Result>(
  work: (old: Sandbox, now: Sandbox) => Promise<Result>,
): Promise<Result> {
  const cluster = embeddedDatabase({
    kind: 'disposable',
    bin: process.env.ENTIFORM_POSTGRES_BIN || undefined,
  });
  try {
    const sandboxes = new Sandboxes(cluster.url);
    return await work(sandboxes.get('old'), sandboxes.get('new'));
  } catch (error) {
    if (!(error instanceof SandboxUnavailable)) throw error;
    throw new InputError((error.cause instanceof Error ? error.cause : error).message);
  } finally {
    await cluster.stop();
  }
}

/** @throws InputError with the reason if it was not built. */
export function built(result: ApplyResult, side: string): Extract<ApplyResult, { outcome: 'applied' }> {
  if (result.outcome === 'applied') return result;
  const why =
    result.outcome === 'failed'
      ? `${result.error.message}.`
      : result.outcome === 'blocked'
        ? result.problems[0]?.message
        : '';
  throw new InputError(`The ${side} side does not build in a sandbox: ${why ?? ''}`);
}

/** What a sandbox holds, in PostgreSQL's own spelling. */
export async function readBack(sandbox: Sandbox): Promise<Diagram> {
  const { diagram: read, report } = await sandbox.read((client) => pullSchema(client));
  const lost = report.find(({ outcome, problem }) => outcome === 'skipped' && problem);
  if (lost) throw new InputError(`The ${lost.subject} cannot be read back from a sandbox.`);
  const own = [
    ...read.entities.filter(({ schema }) => schema === OWN_SCHEMA),
    ...read.namespaces.filter(({ name }) => name === OWN_SCHEMA),
    ...read.rawStatements.filter(({ sql }) => sql.includes(OWN_SCHEMA)),
  ];
  return removeElements(
    withoutNotNullNames(read),
    own.map(({ id }) => id),
  );
}

/** PostgreSQL 18 names each NOT NULL after its column, and a rename leaves that name for a new column to clash with. */
function withoutNotNullNames(diagram: Diagram): Diagram {
  const isMadeUp = (key: string, value: unknown): boolean =>
    key === 'notNullName' && /_not_null\d*$/.test(String(value));
  return JSON.parse(
    JSON.stringify(diagram, (key, value: unknown) => (isMadeUp(key, value) ? undefined : value)),
  ) as Diagram;
}
