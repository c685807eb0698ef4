import { flatProperties, type ReferenceProperty } from '../mapping/mapping';
import type { Column } from '../schema/schema';
import { columnList } from '../sql';
import { quoteIdentifier, quoteQualified } from '../sql/quote';
import type { Comparison } from './compare';
import type { Convert } from './conversion';
import { step } from './migration';
import type { RowMoves } from './move-rows';

/** A relation that goes from a foreign key to a join table keeps its links. `emptied` are the columns that they leave. */
export function moveLinks(
  { before, after, tables, columns }: Comparison,
  convert: Convert,
  spareName: () => string,
): Pick<RowMoves, 'save' | 'restore'> & { emptied: Set<Column> } {
  const moves: ReturnType<typeof moveLinks> = { save: [], restore: [], emptied: new Set() };
  const joins = after.mapping.classes.filter(({ role, table }) => role === 'join' && !tables.previous(table));
  for (const { table, properties } of joins.length > 0 ? before.mapping.classes : []) {
    const key = (table.primaryKey?.columns ?? []).flatMap(
      (name) => table.columns.find((column) => column.name === name) ?? [],
    );
    for (const old of flatProperties(properties)) {
      if (old.kind !== 'reference') continue;
      /** The old column for each of a side's columns, if that side leads to the same rows. */
      const sourcesOf = (
        side: ReferenceProperty | undefined,
        referenced: Column[],
        values: Column[],
      ): (Column | undefined)[] =>
        side?.referenced.map(
          (column) => values[referenced.findIndex((each) => columns.next(each) === column)],
        ) ?? [undefined];
      for (const join of joins.filter(({ origin }) => origin === old.origin)) {
        const [owner, target] = join.properties.filter((each) => each.kind === 'reference');
        const [near, far] = old.toOwner ? [target, owner] : [owner, target];
        const targets = [...(near?.columns ?? []), ...(far?.columns ?? [])];
        const sources = [...sourcesOf(near, key, key), ...sourcesOf(far, old.referenced, old.columns)];
        if (!sources.every((source) => source !== undefined)) continue;
        const held = spareName();
        const selected = sources.map(({ name }, at) => `${quoteIdentifier(name)} AS c${at}`);
        const isLinked = old.columns.map(({ name }) => `${quoteIdentifier(name)} IS NOT NULL`).join(' AND ');
        const values = targets.map(
          (column, at) => convert(`c${at}`, sources[at] ?? column, column)?.sql ?? `c${at}`,
        );
        moves.save.push(
          step(old.origin, `LOCK TABLE ${quoteQualified(table)}`),
          step(
            old.origin,
            `CREATE TABLE ${held} AS\n  SELECT ${selected.join(', ')} FROM ${quoteQualified(table)} WHERE ${isLinked}`,
          ),
        );
        moves.restore.push(
          step(
            old.origin,
            `INSERT INTO ${quoteQualified(join.table)} ${columnList(targets.map(({ name }) => name))}\n  SELECT ${values.join(', ')} FROM ${held}`,
          ),
          step(old.origin, `DROP TABLE ${held}`),
        );
        for (const column of old.columns) moves.emptied.add(column);
      }
    }
  }
  return moves;
}
