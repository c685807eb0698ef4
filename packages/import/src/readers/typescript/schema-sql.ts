import { map, type Diagram, type Id } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import type { Findings } from '../../code/findings';
import { mergeDiagrams } from '../../merge/merge-diagrams';
import { ImportError } from '../../reading/import-error';
import type { ReaderOptions, Reading } from '../../reading/reader';
import type { TextFile } from '../../reading/text-file';

/** Reads the schema.sql of an export, or reports why it cannot be used. */
export async function readSchemaSql(
  file: TextFile,
  options: ReaderOptions,
  findings: Findings,
): Promise<Reading | undefined> {
  const { readSql } = await import('../sql/read-sql');
  try {
    return await readSql([file], { ...options, onProgress: () => undefined });
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    findings.lost(
      { place: { file: file.path, line: 1, column: 1, ...error.place }, label: 'The whole file' },
      error.message.replace(/^.*?: (?=[A-Z])/, ''),
    );
    return undefined;
  }
}

/** A column that the classes have and the SQL lacks, which shows that they were edited after it was written. */
export function columnMissingFrom(sql: Diagram, classes: Diagram): string | undefined {
  const columnsOf = (diagram: Diagram): string[] =>
    map(diagram).schema.tables.flatMap(({ schema, name, columns, outside }) =>
      (outside ? [] : columns).map((column) => `${schema}.${name}.${column.name}`),
    );
  const known = new Set(columnsOf(sql));
  return columnsOf(classes).find((column) => !known.has(column));
}

/** The classes give the names in code and the way things are mapped, and the SQL gives the database. */
export function withSchemaSql(classes: Diagram, sql: Diagram): Diagram {
  const merged = mergeDiagrams(classes, sql);
  // A decorator cannot say that an enum or a sequence is in another schema, so the classes alone misplace it.
  const [wanted, made] = [map(sql).schema, map(merged).schema];
  const extra = (['enums', 'sequences'] as const).flatMap((list) =>
    made[list].filter(
      ({ schema, name }) => !wanted[list].some((each) => each.schema === schema && each.name === name),
    ),
  );
  const positions = new Map<Id, number>();
  for (const { schema, name, columns } of made.tables) {
    const order = wanted.tables
      .find((each) => each.schema === schema && each.name === name)
      ?.columns.map((each) => each.name);
    for (const column of order ? columns : []) {
      for (const id of column.path.split('/').slice(0, column.path.split('/').indexOf(column.origin) + 1)) {
        if (!positions.has(id)) positions.set(id, order?.indexOf(column.name) ?? 0);
      }
    }
  }
  // The export moves an embeddable's shared properties ahead of the others.
  const entities = merged.entities.map((entity) => {
    const stored = entity.members
      .filter(({ id }) => positions.has(id))
      .sort((a, b) => (positions.get(a.id) ?? 0) - (positions.get(b.id) ?? 0));
    return entity.kind === 'embeddable'
      ? {
          ...entity,
          members: entity.members.map((member) =>
            positions.has(member.id) ? (stored.shift() ?? member) : member,
          ),
        }
      : entity;
  });
  return removeElements(
    { ...merged, entities },
    extra.map(({ origin }) => origin),
  );
}
