import type { RawStatement } from '../diagram';
import { embedStatement, type Schema } from '../postgres';
import { step, type MigrationStep } from './migration';
import { rawObject } from './raw-object';
import { normalised } from './sql-text';

// A `SET` at the top of the DDL leaves nothing in the database. It is what the other statements were written for.

const nameOf = ({ sql }: RawStatement): string | undefined =>
  /^set (?:session )?(\w+)/.exec(normalised(sql))?.[1];

export function isSetting(statement: RawStatement): boolean {
  return statement.phase === 'setup' && nameOf(statement) !== undefined;
}

/** The settings that these steps need. What is dropped may be named by the old search path. */
export function sessionSettings(
  before: Schema,
  after: Schema,
  steps: readonly MigrationStep[],
): MigrationStep[] {
  const old = before.rawStatements.filter((each) => isSetting(each) && nameOf(each) === 'search_path');
  const settings = new Map(
    [...old, ...after.rawStatements.filter(isSetting)].map((each) => [nameOf(each), each]),
  );
  if (steps.length === 0 || settings.size === 0) return [];
  if (!steps.some(({ sql }) => rawObject(sql)?.routine)) settings.delete('check_function_bodies');
  return Array.from(settings.values(), ({ id, sql }) => step(id, embedStatement(sql)));
}
