import { map, type Diagram, type Difference } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { pullSchema } from '@entiform/import';
import { embeddedDatabase } from '@entiform/postgres';
import { OWN_SCHEMA, Sandboxes, SandboxUnavailable, type Sandbox } from '@entiform/sandbox';
import { say } from '../output/messages';
import type { Sides } from './sides';

// Only PostgreSQL knows which spellings it takes for the same. So each side is built in a sandbox and read back.

/** The sides in PostgreSQL's own spelling, or as they are if one cannot be built. */
export async function respelled(sides: Sides, changes: Difference['changes']): Promise<Sides> {
  const cluster = embeddedDatabase({
    kind: 'disposable',
    bin: process.env.ENTIFORM_POSTGRES_BIN || undefined,
  });
  try {
    const sandboxes = new Sandboxes(cluster.url);
    const [before, after] = await Promise.all([
      readBack(sandboxes.get('old'), sides.before).catch(reasonOf),
      readBack(sandboxes.get('new'), sides.after).catch(reasonOf),
    ]);
    if (typeof before === 'string' || typeof after === 'string') {
      const [which, why] = typeof before === 'string' ? ['old', before] : ['new', after as string];
      say(
        `The ${which} side does not build whole in a sandbox, so SQL is compared as it is written, and another spelling counts as a change. ${why}`,
      );
      return sides;
    }
    // What is read back has ids from its names, so the renames that ids told are passed on.
    const renames = changes.flatMap(({ object, oldName, name }) =>
      oldName !== undefined && /^(?:table|column|enum|sequence)$/.test(object)
        ? { from: oldName, to: name }
        : [],
    );
    return { before, after: withValueIds(after, before, sides), renames };
  } finally {
    await cluster.stop();
  }
}

function reasonOf(error: unknown): string {
  if (!(error instanceof SandboxUnavailable)) throw error;
  return error.cause instanceof Error ? error.cause.message : error.message;
}

/** Gives the reason if it cannot. */
async function readBack(sandbox: Sandbox, diagram: Diagram): Promise<Diagram | string> {
  const built = await sandbox.rebuild(diagram);
  if (built.outcome !== 'applied') return built.outcome === 'failed' ? `${built.error.message}.` : '';
  if (built.standIns?.[0]) return built.standIns[0].message;
  const { diagram: read, report } = await sandbox.read((client) => pullSchema(client));
  const lost = report.find(({ outcome, problem }) => outcome === 'skipped' && problem);
  if (lost) return `${lost.subject}: ${lost.reason ?? ''}`;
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

/** Gives a renamed enum value the id that it has on the old side. */
function withValueIds(after: Diagram, before: Diagram, written: Sides): Diagram {
  const values = (diagram: Diagram): { id: string; key: string }[] =>
    map(diagram).schema.enums.flatMap(({ schema, name, values: own }) =>
      own.map(({ origin, label }) => ({ id: origin, key: JSON.stringify([schema, name, label]) })),
    );
  const byId = (diagram: Diagram): Map<string, string> =>
    new Map(values(diagram).map(({ id, key }) => [id, key]));
  const byKey = (diagram: Diagram): Map<string, string> =>
    new Map(values(diagram).map(({ id, key }) => [key, id]));
  const way = [byId(after), byKey(written.after), byId(written.before), byKey(before)];
  const oldId = (id: string): string | undefined =>
    way.reduce<string | undefined>((found, step) => (found === undefined ? undefined : step.get(found)), id);
  return {
    ...after,
    enums: after.enums.map((each) => ({
      ...each,
      values: each.values.map((value) => ({ ...value, id: oldId(value.id) ?? value.id })),
    })),
  };
}
