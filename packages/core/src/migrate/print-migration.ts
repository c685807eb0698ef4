import { kebabCase, pascalCase, type OrmTarget, type OrmVersions } from '../diagram';
import { classIdentifier } from '../print/typescript/identifiers';
import { templateText } from '../print/typescript/text';
import { PRINTERS } from '../targets/printers';
import type { MigrationSource } from '../targets/target';
import { HAZARDS, type Migration, type MigrationStep } from './migration';

/** Users' names must not end a line comment. */
const oneLine = (text: string): string => text.replace(/[\n\r\u2028\u2029]+/g, ' ');

function warnings({ hazards }: Pick<MigrationStep, 'hazards'>, mark: string): string[] {
  return hazards.map(({ kind, message }) => `${mark} ${HAZARDS[kind]}: ${oneLine(message)}`);
}

function byHand({ manual }: Migration, mark: string): string[] {
  return manual.map(({ message }) => `${mark} By hand: ${oneLine(message)}`);
}

/** The steps that run in one transaction, and those that follow it one by one. */
export function migrationPhases({ steps }: Migration): Record<'together' | 'apart', MigrationStep[]> {
  return {
    together: steps.filter(({ standalone }) => !standalone),
    apart: steps.filter(({ standalone }) => standalone),
  };
}

interface ScriptOptions {
  /** False leaves out `BEGIN` and `COMMIT`, for a runner that has its own. */
  transaction?: boolean;
  /** With `Begin` and `End`, it makes the lines around a statement that holds a semicolon: `-- +goose Statement`. */
  block?: string;
}

/** A script for psql, with its transaction, and each hazard as a comment. Empty if nothing changes. */
export function printMigration(
  migration: Migration,
  { transaction = true, block }: ScriptOptions = {},
): string {
  const { together, apart } = migrationPhases(migration);
  const statement = (sql: string): string =>
    block && /;|--/.test(sql) ? `${block}Begin\n${sql};\n${block}End` : `${sql};`;
  const print = (each: MigrationStep): string => [...warnings(each, '--'), statement(each.sql)].join('\n');
  const blocks = [
    byHand(migration, '--').join('\n'),
    ...(transaction && together.length > 0
      ? ['BEGIN;', ...together.map(print), 'COMMIT;']
      : together.map(print)),
    ...(apart.length > 0
      ? ['-- The rest runs outside a transaction, so that writes go on.', ...apart.map(print)]
      : []),
  ].filter(Boolean);
  return blocks.map((each) => `${each}\n`).join('\n');
}

export interface MigrationClassOptions {
  orm: OrmTarget;
  /** What the migration does, in a few words. */
  name: string;
  /** An ORM orders its migrations by it. */
  date: Date;
  /** As in a diagram's settings. Left out, the class is for the newest major. */
  ormVersions?: OrmVersions;
}

/**
 * A migration class for the ORM's own runner, and the file name that it expects.
 *
 * @example printMigrationClass(up, down, { orm: 'typeorm', name: 'add tags', date }).path // 1767225600000-add-tags.ts
 */
export function printMigrationClass(
  up: Migration,
  down: Migration,
  { orm, name, date, ormVersions }: MigrationClassOptions,
): { path: string; content: string } {
  const isOnline = [up, down].some(({ steps }) => steps.some(({ standalone }) => standalone));
  const ways = { up, down };
  const body: MigrationSource['body'] = (way, call) => {
    const migration = ways[way];
    const { together, apart } = migrationPhases(migration);
    // Without the ORM's transaction, one query of many statements is still all or nothing.
    const joined = {
      sql: together.map(({ sql }) => sql).join(';\n'),
      hazards: together.flatMap(({ hazards }) => hazards),
    };
    const queries = [...(isOnline && together.length > 0 ? [joined] : together), ...apart];
    const literal = (sql: string): string => `\`${sql.split('\n').map(templateText).join('\n')}\``;
    return [
      ...byHand(migration, '//'),
      ...queries.flatMap((each) => [...warnings(each, '//'), call(literal(each.sql))]),
    ].map((line) => `    ${line}`);
  };
  const slug = kebabCase(name).slice(0, 60) || 'migration';
  const { path, lines } = PRINTERS[orm].migrationClass({
    ...{ slug, identifier: classIdentifier(pascalCase(slug)), date, ormVersions, isOnline, body },
    hasSteps: (way) => ways[way].steps.length > 0,
  });
  return { path, content: `${lines.join('\n')}\n` };
}
