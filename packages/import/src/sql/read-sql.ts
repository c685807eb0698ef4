import { DEFAULT_SCHEMA } from '@entiform/core';
import { loadModule } from 'libpg-query';
import { ImportError } from '../import-error';
import type { TextFile } from '../input/text-file';
import { lift } from '../lift/lift';
import { IMPORT_LIMITS } from '../limits';
import type { Reader } from '../reader';
import type { Catalog } from './catalog/catalog';
import { dataTypeSql, typeObject } from './catalog/data-type';
import { toSchema } from './schema/to-schema';
import { failureAsError, ScriptReader } from './script-reader';
import { dialectAdvice, dialectOfType, likeliestDialect, type Dialect } from './script/dialect';
import { includedFiles, migrationOrder, undoesAMigration } from './script/file-order';

/** Replays PostgreSQL scripts against a model of the catalog, and lifts what is left at the end into a diagram. */
export const readSql: Reader = async (files, { name, naming, onProgress }) => {
  await loadModule();
  const reader = new ScriptReader(files, onProgress);
  const included = includedFiles(files);
  const ordered = migrationOrder(files);
  const hasOthers = !files.every(undoesAMigration);
  for (const file of [...ordered.filter((each) => !included.has(each)), ...included]) {
    if (hasOthers && undoesAMigration(file))
      reader.add(file, 0, 'The whole file', { outcome: 'skipped', reason: 'It undoes a migration.' });
    else await reader.read(file);
    reader.session.endFile();
  }
  reader.session.finish();
  refuseUnusable(reader, ordered[0]);
  const diagram = lift(toSchema(reader.session.catalog), { name, naming });
  onProgress({ file: ordered.at(-1)?.path ?? '', fraction: 1 });
  return { diagram, report: reader.report };
};

function refuseUnusable(
  { session: { catalog }, failures, report, gaveUp }: ScriptReader,
  first: TextFile | undefined,
): void {
  const { native, foreign } = tablesByDialect(catalog);
  const signs = [...failures.flatMap(({ dialect }) => dialect ?? []), ...foreign];
  const dialect = signs.length > native ? likeliestDialect(signs) : undefined;
  if (dialect) {
    const { file = first?.path, line, column } = failures.find((failure) => failure.dialect)?.entry ?? {};
    throw new ImportError('other-dialect', dialectAdvice(dialect), { file, line, column });
  }
  const problem = failures[0]?.entry ?? report.find((entry) => entry.problem);
  if (problem && gaveUp) {
    const limit = IMPORT_LIMITS.syntaxErrors.toLocaleString('en');
    throw failureAsError({
      ...problem,
      reason: `${problem.reason} More than ${limit} statements do not parse.`,
    });
  }
  if (
    [...catalog.namespaces.keys()].some((name) => name !== DEFAULT_SCHEMA) ||
    catalog.objects.some(({ exists }) => exists)
  )
    return;
  throw problem
    ? failureAsError(problem)
    : new ImportError('empty', 'This SQL leaves no table or anything else in the database.', {
        file: first?.path,
      });
}

/** Another database's types parse, since any name may be a type. */
function tablesByDialect(catalog: Catalog): { native: number; foreign: Dialect[] } {
  const dialects = catalog.objects.flatMap((object) => {
    if (object.kind !== 'table') return [];
    const unknown = object.columns.filter(({ type }) => type.kind === 'named' && !typeObject(type));
    return [unknown.map(({ type }) => dialectOfType(dataTypeSql(type).replace(/\(.*/s, ''))).find(Boolean)];
  });
  const foreign = dialects.filter((dialect) => dialect !== undefined);
  return { native: dialects.length - foreign.length, foreign };
}
