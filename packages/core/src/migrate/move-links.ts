import { flatProperties, type ClassMapping, type ReferenceProperty } from '../mapping/mapping';
import { quoteIdentifier, quoteQualified, type Column, type Table } from '../postgres';
import { columnList } from '../print/ddl/clauses';
import { requireColumn, type ColumnWork } from './column-steps';
import { mayFail, rewrites, step } from './migration';
import type { RowMoves } from './move-rows';
import { plainName, type Side } from './side';

interface LinkMoves extends Pick<RowMoves, 'save' | 'restore'> {
  /** What the links leave, and so is dropped with no loss. */
  emptiedColumns: Set<Column>;
  emptiedTables: Set<Table>;
  filledColumns: Set<Column>;
}

/** One relation in its two forms. A link is the `holder`'s key and its foreign key, or the two sides of the `join`. */
interface Forms {
  holder: Table;
  reference: ReferenceProperty;
  join: Table;
  /** Each column of the join table, with the holder's that has the same value. */
  columns: [ofJoin: Column, ofHolder: Column][];
}

const nameOf = ({ name }: Column): string => quoteIdentifier(name);

/** A relation that goes from a foreign key to a join table, or back, keeps its links. */
export function moveLinks(work: ColumnWork): LinkMoves {
  const { before, after, tables, columns } = work.comparison;
  const moves: LinkMoves = {
    save: [],
    restore: [],
    emptiedColumns: new Set(),
    emptiedTables: new Set(),
    filledColumns: new Set(),
  };
  const joinsOf = (side: Side, partner: (table: Table) => Table | undefined): ClassMapping[] =>
    side.mapping.classes.filter(({ role, table }) => role === 'join' && !partner(table));
  const added = joinsOf(after, (table) => tables.previous(table));
  const dropped = joinsOf(before, (table) => tables.next(table));
  for (const forms of bothForms(before, added, (column) => columns.previous(column)))
    toJoinTable(work, moves, forms);
  for (const forms of bothForms(after, dropped, (column) => columns.next(column))) {
    const isWhole =
      forms.columns.length === forms.join.columns.length && !moves.emptiedTables.has(forms.join);
    if (isWhole && forms.reference.columns.every((column) => !columns.previous(column)))
      toForeignKey(work, moves, forms);
  }
  return moves;
}

/** The foreign keys of one version that are these join tables in the other, and lead to the same rows. */
function bothForms(
  side: Side,
  joins: ClassMapping[],
  counterpart: (column: Column) => Column | undefined,
): Forms[] {
  return (joins.length > 0 ? side.mapping.classes : []).flatMap(({ table: holder, properties }) => {
    const key = holder.columns.filter(({ name }) => holder.primaryKey?.columns.includes(name));
    const pair = (
      end: ReferenceProperty | undefined,
      referenced: Column[],
      values: Column[],
    ): Forms['columns'] =>
      (end?.columns ?? []).flatMap((column, at): Forms['columns'] => {
        const target = end?.referenced[at];
        const value = values[referenced.findIndex((each) => target && each === counterpart(target))];
        return value ? [[column, value]] : [];
      });
    return flatProperties(properties).flatMap((reference) => {
      if (reference.kind !== 'reference') return [];
      return joins
        .filter(({ origin }) => origin === reference.origin)
        .flatMap((join): Forms[] => {
          const [owner, target] = join.properties.filter((each) => each.kind === 'reference');
          const [near, far] = reference.toOwner ? [target, owner] : [owner, target];
          const columns = [...pair(near, key, key), ...pair(far, reference.referenced, reference.columns)];
          const isMatched = near && far && columns.length === near.columns.length + far.columns.length;
          return isMatched ? [{ holder, reference, join: join.table, columns }] : [];
        });
    });
  });
}

function toJoinTable(
  { convert, spareName }: ColumnWork,
  moves: LinkMoves,
  { holder, reference, join, columns }: Forms,
): void {
  const { origin } = reference;
  const held = spareName();
  const selected = columns.map(([, source], at) => `${nameOf(source)} AS c${at}`);
  const isLinked = reference.columns.map((column) => `${nameOf(column)} IS NOT NULL`).join(' AND ');
  const values = columns.map(([column, source], at) => convert(`c${at}`, source, column)?.sql ?? `c${at}`);
  moves.save.push(
    step(origin, `LOCK TABLE ${quoteQualified(holder)}`),
    step(
      origin,
      `CREATE TABLE ${held} AS\n  SELECT ${selected.join(', ')} FROM ${quoteQualified(holder)} WHERE ${isLinked}`,
    ),
  );
  moves.restore.push(
    step(
      origin,
      `INSERT INTO ${quoteQualified(join)} ${columnList(columns.map(([{ name }]) => name))}\n  SELECT ${values.join(', ')} FROM ${held}`,
    ),
    step(origin, `DROP TABLE ${held}`),
  );
  for (const column of reference.columns) moves.emptiedColumns.add(column);
}

function toForeignKey(work: ColumnWork, moves: LinkMoves, { holder, reference, join, columns }: Forms): void {
  const { origin } = reference;
  const [held, table] = [work.spareName(), quoteQualified(holder)];
  const key = columns.filter(([, column]) => !reference.columns.includes(column));
  const equations = (list: Forms['columns'], prefix: string): string[] =>
    list.map(([source, column]) => {
      const value = `${held}.${nameOf(source)}`;
      return `${prefix}${nameOf(column)} = ${work.convert(value, source, column)?.sql ?? value}`;
    });
  const assignments = equations(
    columns.filter((each) => !key.includes(each)),
    '',
  );
  moves.save.push(
    step(origin, `LOCK TABLE ${quoteQualified(join)}`),
    step(origin, `CREATE TABLE ${held} AS TABLE ${quoteQualified(join)}`),
    step(
      origin,
      `CREATE UNIQUE INDEX ON ${held} ${columnList(key.map(([{ name }]) => name))}`,
      mayFail(
        `Fails if a row of ${plainName(holder)} has several links in ${plainName(join)}. Delete all but one first.`,
      ),
    ),
  );
  moves.restore.push(
    step(
      origin,
      `UPDATE ${table} SET ${assignments.join(', ')}\n  FROM ${held} WHERE ${equations(key, `${table}.`).join(' AND ')}`,
      rewrites(plainName(holder)),
    ),
    step(origin, `DROP TABLE ${held}`),
    ...reference.columns.flatMap((column) => (column.nullable ? [] : requireColumn(work, holder, column))),
  );
  moves.emptiedTables.add(join);
  for (const column of reference.columns) moves.filledColumns.add(column);
}
