import { DEFAULT_SCHEMA } from '@entiform/core';
import { loadModule } from 'libpg-query';
import { lift } from '../../lift/lift';
import { ImportError } from '../../reading/import-error';
import { IMPORT_LIMITS } from '../../reading/limits';
import type { Reader, ReaderOptions } from '../../reading/reader';
import type { TextFile } from '../../reading/text-file';
import type { Catalog } from './catalog/catalog';
import { dataTypeSql, typeObject } from './catalog/data-type';
import { toSchema } from './schema/to-schema';
import { failureAsError, ScriptReader } from './script-reader';
import { dialectAdvice, dialectOfType, likeliestDialect, type Dialect } from './script/dialect';
import { includedFiles, migrationOrder, undoesAMigration } from './script/file-order';

/** Replays PostgreSQL scripts against a model of the catalog, and lifts what is left at the end into a diagram. */
export const readSql: Reader = async (files, { name, naming, onProgress }) => {
  await loadModule();
  let reader = await replay(files, onProgress);
  const foreign = files.length > 1 ? await foreignFiles(files, reader) : new Map<TextFile, Dialect>();
  if (foreign.size > 0) {
    const rest = await replay(
      files.filter((file) => !foreign.has(file)),
      onProgress,
    );
    for (const [file, dialect] of foreign)
      rest.add(file, 0, 'The whole file', {
        outcome: 'skipped',
        reason: dialectAdvice(dialect),
        problem: true,
      });
    if (signsOf(rest).native > 0) reader = rest;
  }
  const ordered = migrationOrder(files);
  refuseUnusable(reader, ordered[0]);
  const diagram = lift(toSchema(reader.session.catalog), { name, naming });
  onProgress({ file: ordered.at(-1)?.path ?? '', fraction: 1 });
  return { diagram, report: reader.report };
};

async function replay(
  files: readonly TextFile[],
  onProgress: ReaderOptions['onProgress'],
): Promise<ScriptReader> {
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
  return reader;
}

/** A project may keep its schema once for each database. Each script that would be refused on its own is left out. */
async function foreignFiles(
  files: readonly TextFile[],
  whole: ScriptReader,
): Promise<Map<TextFile, Dialect>> {
  const found = new Map<TextFile, Dialect>();
  for (const file of signsOf(whole).count > 0 ? files : []) {
    if (!/\bcreate\s+table\b/i.test(file.text)) continue;
    const { dialect } = signsOf(await replay([file], () => undefined), whole.session.catalog);
    if (dialect) found.set(file, dialect);
  }
  return found;
}

function refuseUnusable(reader: ScriptReader, first: TextFile | undefined): void {
  const {
    session: { catalog },
    failures,
    report,
    gaveUp,
  } = reader;
  const { dialect } = signsOf(reader);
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

/**
 * Counts what speaks for another database, and the tables that do not. Another's types parse, since any name may be a
 * type, so they count too, unless `whole` defines them.
 */
function signsOf(
  { session: { catalog }, failures }: ScriptReader,
  whole?: Catalog,
): { count: number; native: number; dialect?: Dialect } {
  const ofType = (name: string): Dialect | undefined =>
    dialectOfType(name) && whole?.objects.some((each) => each.kind !== 'table' && each.name === name)
      ? undefined
      : dialectOfType(name);
  const dialects = catalog.objects.flatMap((object) => {
    if (object.kind !== 'table') return [];
    const unknown = object.columns.filter(({ type }) => type.kind === 'named' && !typeObject(type));
    return [unknown.map(({ type }) => ofType(dataTypeSql(type).replace(/\(.*/s, ''))).find(Boolean)];
  });
  const foreign = dialects.filter((dialect) => dialect !== undefined);
  const signs = [...failures.flatMap(({ dialect }) => dialect ?? []), ...foreign];
  const native = dialects.length - foreign.length;
  return {
    count: signs.length,
    native,
    dialect: signs.length > native ? likeliestDialect(signs) : undefined,
  };
}
