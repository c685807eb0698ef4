import { diff, map, MigrationError, type Diagram, type Rename } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { InputError } from '@entiform/project';
import { UsageError } from '../command';
import { hidingArguments } from '../database';
import { committedDiagram, projectDiagram } from '../defaults';
import { say } from '../output/messages';
import { readSide, type Side } from './read-side';
import type { Sides } from './respell';

export const SIDES_HELP = `Each side is a diagram file, anything else that import reads, a postgres:// URL, which is only
read, or git:REVISION:PATH; one may be - for standard input. In a project, NEW is its diagram
unless named, and OLD is that file as git last committed it.`;

/** Where migration runners note what they have run. */
const BOOKKEEPING =
  /^(?:(?:schema|mikro_orm|knex|_prisma|_sqlx|__drizzle|__diesel_schema)_migrations|(?:pg)?migrations|knex_migrations_lock|typeorm_metadata|flyway_schema_history|goose_db_version|ar_internal_metadata|databasechangelog(?:lock)?)$/;

export async function readSides(positionals: string[], stated: string[]): Promise<Sides> {
  const [oldName, newName = await projectDiagram(), extra] = positionals;
  if (newName === undefined) throw new UsageError('Name the old and the new schema.');
  // A password with a space in it makes two arguments of a URL.
  if (
    extra !== undefined ||
    positionals.some(
      (each, at) => each.includes('@') && !each.includes('://') && positionals[at - 1]?.includes('://'),
    )
  )
    throw new UsageError(
      positionals.join().includes('://')
        ? 'Give two sides, and put a URL in quotes.'
        : `Unexpected argument "${extra ?? ''}".`,
    );
  if (oldName === '-' && newName === '-') throw new UsageError('Only one of the two can be standard input.');
  const renames = hidingArguments(stated, () => stated.map(parseRename));
  const old: Side =
    oldName === undefined
      ? { diagram: await committedDiagram(newName), kind: 'diagram' }
      : await readSide(oldName);
  const now = await readSide(newName);
  const sides = { before: withoutBookkeeping(old, now), after: withoutBookkeeping(now, old), renames };
  if (old.kind === 'diagram' && now.kind === 'diagram') return sides;
  const { changes } = explained(() => diff(sides.before, sides.after, { renames }));
  return changes.length === 0 ? sides : (await import('./respell')).respelled(sides, changes);
}

export function explained<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof MigrationError ? new InputError(error.message) : error;
  }
}

export function offerRenames(likely: readonly Rename[]): void {
  for (const { from, to } of likely)
    say(`${from} and ${to} look alike. If that is a rename, add: --rename ${from}=${to}`);
}

function withoutBookkeeping({ diagram, kind }: Side, other: Side): Diagram {
  if (kind !== 'database') return diagram;
  const [own, others] = [diagram, other.diagram].map((each) =>
    map(each).schema.tables.filter(({ name }) => BOOKKEEPING.test(name)),
  );
  const extra = (own ?? []).filter(({ name }) => !others?.some((each) => each.name === name));
  for (const { name } of extra) say(`Table ${name} is taken for a migration runner's own, and left out.`);
  return removeElements(
    diagram,
    extra.map(({ origin }) => origin),
  );
}

function parseRename(text: string): Rename {
  const [from, to, extra] = text.split('=');
  if (!from || !to || extra !== undefined)
    throw new UsageError(`--rename takes OLD=NEW, such as person.surname=person.last_name; not "${text}".`);
  return { from, to };
}
