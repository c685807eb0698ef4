import type { ReferenceProperty } from '../mapping/mapping';
import { quoteIdentifier, quoteLiteral, quoteQualified, type Column, type Table } from '../postgres';
import { clauses, columnList } from '../print/ddl/clauses';
import { NamePool } from '../print/typescript/identifiers';
import type { Comparison } from './compare';
import { conversionHazards, type Convert } from './conversion';
import { doBlock } from './do-block';
import { losesData, mayFail, rewrites, step, type Hazard, type MigrationStep } from './migration';
import { Pairs } from './pairs';
import { plainName, type Storage } from './side';

// The rows of rebuilt tables wait in holding tables, one for each class, while the old tables go and the new ones come.

export interface RowMoves {
  /** In the old names, before anything is dropped. */
  save: MigrationStep[];
  restore: MigrationStep[];
  /** The new columns that get values. */
  filled: Set<Column>;
}

interface Work extends RowMoves {
  comparison: Comparison;
  convert: Convert;
  spareName: () => string;
}

/** A holding table, and its column for each old column. */
interface Held {
  table: string;
  names: Map<Column, string>;
}

const isStored = ({ generation }: Column): boolean => generation?.kind !== 'computed';
const only = (table: Table): string => clauses(!table.partitionBy && 'ONLY', quoteQualified(table));

export function moveRows(
  comparison: Comparison,
  rebuilt: ReadonlySet<Table>,
  convert: Convert,
  spareName: () => string,
): RowMoves {
  const { before, after, classes } = comparison;
  const work: Work = { comparison, convert, spareName, save: [], restore: [], filled: new Set() };
  const old = before.schema.tables.filter((table) => rebuilt.has(table));
  if (!old[0]) return work;
  const lost: Hazard[] = [];
  for (const storage of before.storage.filter(({ mapped }) => rebuilt.has(mapped.table))) {
    const { name, entity, origin } = storage.mapped;
    const now = classes.next(storage);
    if (now && !now.mapped.entity?.abstract && !entity?.abstract) moveClass(work, storage, now);
    else if (!after.mapping.classes.some((each) => each.origin === origin && each.entity?.kind === 'entity'))
      lost.push(losesData(`The rows of ${name} are deleted.`));
    else if (!entity?.abstract || storage.mapped.strategy === 'joined') work.save.push(refuseRows(storage));
  }
  const sideTables = old.filter(({ role }) => role === 'join' || role === 'collection');
  for (const origin of new Set(sideTables.map((table) => table.origin))) {
    const ofOrigin = (tables: Table[]): Table[] =>
      tables.filter((table) => table.origin === origin && rebuilt.has(table));
    moveSideRows(work, ofOrigin(sideTables), ofOrigin(after.schema.tables));
  }
  const roots = old.filter(({ partitionOf }) => !partitionOf);
  work.save.unshift(
    step(
      old[0].origin,
      `LOCK TABLE ${roots.map(quoteQualified).join(', ')}`,
      ...lost,
      ...roots.map((table) => rewrites(plainName(table))),
    ),
  );
  return work;
}

/** The `FROM` and `WHERE` of the objects of exactly this class. */
function rowsOf({ mapped, parts }: Storage): string {
  const equal = (table: Table, { columns, referenced, target }: ReferenceProperty): string =>
    columns
      .map(
        ({ name }, at) => `${columnOf(table, name)} = ${columnOf(target.table, referenced[at]?.name ?? '')}`,
      )
      .join(' AND ');
  const joins = parts.flatMap(({ table, link }) => {
    if (!link) return [];
    return table.role === 'secondary'
      ? [`LEFT JOIN ${only(table)} ON ${equal(table, link)}`]
      : [`JOIN ${only(link.target.table)} ON ${equal(table, link)}`];
  });
  const { discriminator } = mapped;
  const conditions = [
    ...(discriminator?.value === undefined
      ? []
      : [`${columnOf(mapped.table, discriminator.column.name)} = ${quoteLiteral(discriminator.value)}`]),
    ...mapped.subclasses.flatMap(({ table, parentKey }) =>
      parentKey ? [`NOT EXISTS (SELECT FROM ${only(table)} WHERE ${equal(table, parentKey)})`] : [],
    ),
  ];
  return [
    `FROM ${only(mapped.table)}`,
    ...joins,
    ...(conditions.length > 0 ? [`WHERE ${conditions.join(' AND ')}`] : []),
  ].join('\n  ');
}

const columnOf = (table: Table, name: string): string => `${quoteQualified(table)}.${quoteIdentifier(name)}`;

function refuseRows(storage: Storage): MigrationStep {
  const { origin, name } = storage.mapped;
  const message = `${name} has rows of its own, and no table for them. Delete them or give them a subclass.`;
  const body = `BEGIN IF EXISTS (SELECT ${rowsOf(storage)}) THEN RAISE '%', ${quoteLiteral(message)}; END IF; END`;
  return step(origin, doBlock(body), mayFail(`Fails if a row is a ${name} and of none of its subclasses.`));
}

function moveClass(work: Work, old: Storage, now: Storage): void {
  const { origin, discriminator } = now.mapped;
  const distinct = (storage: Storage): Column[] => [
    ...new Set(Array.from(storage.columns.values(), ({ column }) => column)),
  ];
  const sources = new Map<Column, Column>();
  for (const [key, { column }] of now.columns) {
    const source = old.columns.get(key)?.column;
    if (source && !sources.has(column)) sources.set(column, source);
  }
  const used = new Set(sources.values());
  const byName = new Pairs<Column>().match(
    distinct(old).filter((each) => !used.has(each)),
    distinct(now).filter((each) => !sources.has(each)),
    ({ name }) => name,
  );
  for (const [source, column] of byName) sources.set(column, source);
  const carried = new Set([...sources].filter(([column]) => isStored(column)).map(([, source]) => source));

  const pool = new NamePool();
  const held: Held = { table: work.spareName(), names: new Map() };
  const selected: string[] = [];
  const lost = new Map<Column, Hazard>();
  for (const { column, table } of old.columns.values()) {
    if (!carried.has(column) && isStored(column))
      lost.set(
        column,
        losesData(`The values of ${plainName(table, column)} are deleted for ${old.mapped.name}.`),
      );
    if (!carried.has(column) || held.names.has(column)) continue;
    const name = pool.take(column.name);
    held.names.set(column, quoteIdentifier(name));
    selected.push(
      clauses(columnOf(table, column.name), name !== column.name && `AS ${quoteIdentifier(name)}`),
    );
  }
  work.save.push(
    step(
      origin,
      `CREATE TABLE ${held.table} AS\n  SELECT ${selected.join(', ')}\n  ${rowsOf(old)}`,
      ...lost.values(),
    ),
  );

  const links = now.parts.flatMap(({ link }) => link ?? []);
  /** A shared key has the value of the key that it shares. */
  const sourceOf = (column: Column): Column | undefined => {
    const link = links.find(({ columns }) => columns.includes(column));
    const shared = link?.referenced[link.columns.indexOf(column)];
    return shared ? sourceOf(shared) : sources.get(column);
  };
  const hasOtherKey = now.parts.some(({ table }) =>
    table.columns.some(
      (column) => table.primaryKey?.columns.includes(column.name) && byName.previous(column),
    ),
  );
  for (const { table, link } of now.parts.toReversed()) {
    const fixed =
      discriminator?.value !== undefined && table.columns.includes(discriminator.column)
        ? new Map([[discriminator.column, quoteLiteral(discriminator.value)]])
        : undefined;
    const values = table.columns.flatMap((column) =>
      link?.columns.includes(column) ? [] : (held.names.get(sourceOf(column) ?? column) ?? []),
    );
    if (table.role === 'secondary' && values.length === 0) continue;
    const where = table.role === 'secondary' ? `num_nonnulls(${values.join(', ')}) > 0` : undefined;
    const mine = new Set(distinct(now));
    // In a single table, another class's column stays NULL, whatever its default.
    const others = table.columns.filter(
      (column) => fixed && column.default && !mine.has(column) && !fixed.has(column),
    );
    const clash =
      hasOtherKey &&
      mayFail(`Fails if ids of ${old.mapped.name} are also those of other rows in ${plainName(table)}.`);
    insert(work, {
      origin,
      table,
      held,
      sourceOf,
      fixed: new Map([...(fixed ?? []), ...others.map((column) => [column, 'NULL'] as const)]),
      where,
      clash,
    });
  }
  work.restore.push(step(origin, `DROP TABLE ${held.table}`));
}

/** From each old copy of a join or collection table into the new copy whose owner the row has. */
function moveSideRows(work: Work, old: Table[], now: Table[]): void {
  for (const source of old) {
    const { origin } = source;
    const held: Held = {
      table: work.spareName(),
      names: new Map(source.columns.map((column) => [column, quoteIdentifier(column.name)])),
    };
    const pairings = now.map((table) => {
      const place = (column: Column): string =>
        `${column.path} ${[source, table]
          .map(({ columns }) =>
            columns
              .filter(({ path }) => path === column.path)
              .reverse()
              .indexOf(column),
          )
          .find((at) => at >= 0)}`;
      return {
        table,
        pairs: new Pairs<Column>().match(source.columns, table.columns, place, ({ name }) => name),
      };
    });
    const lost = source.columns.filter((column) => pairings.some(({ pairs }) => !pairs.next(column)));
    work.save.push(
      step(
        origin,
        `CREATE TABLE ${held.table} AS TABLE ${quoteQualified(source)}`,
        ...lost.map((column) => losesData(`The values of ${plainName(source, column)} are deleted.`)),
      ),
    );
    for (const { table, pairs } of pairings) {
      const key = now.length > 1 ? work.comparison.after.ownerKeys.get(table) : undefined;
      const own = key?.columns.map((column) => {
        const from = pairs.previous(column);
        const name = from && held.names.get(from);
        return from && name ? (work.convert(name, from, column)?.sql ?? name) : 'NULL';
      });
      const where =
        key &&
        `(${own?.join(', ')}) IN (SELECT ${key.referenced.map(({ name }) => quoteIdentifier(name)).join(', ')} FROM ${quoteQualified(key.target.table)})`;
      insert(work, {
        origin,
        table,
        held,
        sourceOf: (column) => pairs.previous(column),
        fixed: new Map(),
        where,
      });
    }
    work.restore.push(step(origin, `DROP TABLE ${held.table}`));
  }
}

interface Insertion {
  origin: string;
  table: Table;
  held: Held;
  sourceOf: (column: Column) => Column | undefined;
  fixed: Map<Column, string>;
  where?: string;
  clash?: Hazard | false;
}

function insert(
  { convert, restore, filled }: Work,
  { origin, table, held, sourceOf, fixed, where, clash }: Insertion,
): void {
  const hazards: Hazard[] = [];
  const values = new Map(fixed);
  for (const column of table.columns.filter(isStored)) {
    const source = sourceOf(column);
    const name = source && held.names.get(source);
    if (!source || !name) continue;
    const cast = convert(name, source, column);
    values.set(column, cast && cast.effect !== 'none' ? cast.sql : name);
    hazards.push(...conversionHazards(cast, plainName(table, column), source, column));
    filled.add(column);
  }
  const columns = [...values.keys()];
  const overrides = columns.some(({ generation }) => generation?.kind === 'identity' && generation.always);
  const sql = [
    clauses(
      'INSERT INTO',
      quoteQualified(table),
      columns.length > 0 && columnList(columns.map(({ name }) => name)),
      overrides && 'OVERRIDING SYSTEM VALUE',
    ),
    clauses('SELECT', [...values.values()].join(', '), 'FROM', held.table, where && `WHERE ${where}`),
  ].join('\n  ');
  restore.push(
    step(
      origin,
      sql,
      ...hazards,
      clash || mayFail(`Fails if a moved row breaks a constraint of ${plainName(table)}.`),
    ),
  );
}
