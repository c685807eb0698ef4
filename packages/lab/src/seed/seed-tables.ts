import {
  columnNames,
  locate,
  quoteIdentifier,
  quoteQualified,
  rowsOf,
  spansTables,
  type ClassMapping,
  type Compilation,
  type Diagram,
  type QualifiedName,
  type ReferenceProperty,
  type Table,
} from '@entiform/core';
import { partitionChecks } from './partition-checks';
import { RowCounts } from './row-counts';
import { replaceName } from './row-names';
import {
  classesIn,
  nullability,
  propertyUses,
  seedColumns,
  timeOrder,
  type SeedContext,
} from './seed-columns';
import { hasDeferrableKey, seedKeys } from './seed-keys';
import type { KeySet, SeedCheck, SeedReference, SeedTable, TypeFacts } from './seed-table';

/**
 * The tables to fill, with `rows` rows for each entity that does not say otherwise. Partitions are filled through
 * their parents.
 */
export function seedTables(
  diagram: Diagram,
  { schema, mapping }: Pick<Compilation, 'schema' | 'mapping'>,
  rows: number,
  types: ReadonlyMap<string, TypeFacts> = new Map(),
): SeedTable[] {
  const context = { schema, types, counts: new RowCounts(diagram, mapping, rows) };
  const family = new TableFamily(schema.tables);
  const roots = mapping.classes.filter(
    ({ table, parent }) => family.find(table) === table && parent?.table !== table && !table.partitionOf,
  );
  const seeded = roots.map((root, at) => ({ root, table: seedTable(root, `t${at}`, context, family) }));
  const byTable = new Map(seeded.map(({ table }) => [table.table, table]));

  const keySets = new Map<string, KeySet>();
  const keysOf = (name: QualifiedName, columns: string[], target?: ClassMapping): KeySet | undefined => {
    const found = family.find(name);
    const table = found && byTable.get(family.rootOf(found));
    if (!table) return undefined;
    const sql =
      target?.strategy === 'singleTable' && target.parent ? (rowsOf(target, 'IN') ?? 'false') : undefined;
    const signature = JSON.stringify([table.tag, columns, sql]);
    const where = sql === undefined ? undefined : { sql, column: table.discriminator ?? '' };
    const keys = keySets.get(signature) ?? { name: `pg_temp."#keys${keySets.size}"`, table, columns, where };
    keySets.set(signature, keys);
    return keys;
  };

  for (const { root, table } of seeded) {
    const uses = propertyUses(root).flatMap(({ owner, property }) =>
      property.kind === 'reference' ? { owner, property } : [],
    );
    const add = (
      name: string,
      origin: string,
      columns: string[],
      keys: KeySet | undefined,
      property?: ReferenceProperty,
    ): void => {
      if (
        !keys ||
        table.references.some((other) => other.keys === keys && other.columns.join() === columns.join())
      )
        return;
      const element = locate(diagram, origin)?.element;
      const inTable = table.columns.some((column) => column.nullable && columns.includes(column.name));
      const reference: SeedReference = {
        name,
        origin,
        columns,
        keys,
        ...nullability(
          uses.filter((use) => use.property === property),
          inTable,
          context.counts,
        ),
        nulls: element && 'cardinality' in element ? element.testData?.nulls : undefined,
        skip: property && property === root.parentKey ? context.counts.skipped(root) : undefined,
      };
      table.references.push(reference);
    };
    for (const key of family.withPartitions(root.table).flatMap(({ foreignKeys }) => foreignKeys)) {
      const property = [root.parentKey, ...uses.map((use) => use.property)].find(
        (each) => each?.foreignKey === key,
      );
      add(key.name, key.origin, key.columns, keysOf(key.target, key.references, property?.target), property);
    }
    // A relation with no constraint still joins better with keys that exist.
    for (const { property } of uses) {
      const { name, origin, columns, referenced, target, foreignKey } = property;
      if (foreignKey || spansTables(target) || columns.length === 0) continue;
      add(
        name,
        origin,
        columns.map((column) => column.name),
        keysOf(
          target.table,
          referenced.map((column) => column.name),
          target,
        ),
        property,
      );
    }
  }
  return seeded.map(({ table }) => table);
}

function seedTable(root: ClassMapping, tag: string, context: SeedContext, family: TableFamily): SeedTable {
  const { table } = root;
  const { counts, types } = context;
  const columns = seedColumns(root, context);
  const tree = family.withPartitions(table);
  const partitions = tree.map((each) => partitionChecks(each, family.partitionsOf(each)));
  const domainChecks = table.columns.flatMap(({ name, origin, type }) =>
    (type.kind === 'custom' && !type.array ? (types.get(type.sql)?.checks ?? []) : []).map(
      (check): SeedCheck => ({
        name: check.name,
        origin,
        sql: replaceName(check.sql, 'value', quoteIdentifier(name)),
      }),
    ),
  );
  const checks = [...family.checksOf(table), ...domainChecks];
  const exact = partitions[0]?.exact;
  // The checks on a partitioned table's levels can differ by branch; the first of each column is aimed at.
  const aims = partitions.flatMap(({ aim }) => aim ?? []);
  return {
    table,
    tag,
    rows: counts.total(root),
    stated: classesIn(root).some(({ origin }) => counts.stated(origin) !== undefined),
    rowsBefore: counts.before(root),
    columns,
    references: [],
    keys: tree.flatMap(seedKeys),
    checks: exact
      ? [...checks, { name: `the partitions of ${table.name}`, origin: table.origin, sql: exact }]
      : checks,
    aims: [
      ...aims.filter(
        (aim, at) => aims.findIndex((other) => columnNames(other).join() === columnNames(aim).join()) === at,
      ),
      ...timeOrder(columns, new Set([...checks.map(({ sql }) => sql), ...aims].flatMap(columnNames))),
    ],
    discriminator: root.discriminator?.column.name,
    deferrable: tree.some(hasDeferrableKey),
    slowCounter: columns.some(({ counter }) => counter !== undefined && !/nextval/i.test(counter)),
  };
}

/** PostgreSQL's own parents and children. */
class TableFamily {
  readonly #byName: Map<string, Table>;
  readonly #partitions = new Map<Table | undefined, Table[]>();

  constructor(tables: readonly Table[]) {
    this.#byName = new Map(tables.map((table) => [quoteQualified(table), table]));
    for (const table of tables) {
      const parent = table.partitionOf && this.find(table.partitionOf.parent);
      if (parent) this.#partitions.set(parent, [...this.partitionsOf(parent), table]);
    }
  }

  find(name: QualifiedName): Table | undefined {
    return this.#byName.get(quoteQualified(name));
  }

  rootOf(table: Table): Table {
    const parent = table.partitionOf && this.find(table.partitionOf.parent);
    return parent ? this.rootOf(parent) : table;
  }

  partitionsOf(table: Table): Table[] {
    return this.#partitions.get(table) ?? [];
  }

  withPartitions(table: Table): Table[] {
    return [table, ...this.partitionsOf(table).flatMap((each) => this.withPartitions(each))];
  }

  checksOf(table: Table): Table['checks'] {
    const inherited = (table.inherits ?? [])
      .flatMap((name) => this.find(name) ?? [])
      .flatMap((parent) => this.checksOf(parent));
    return [...table.checks, ...inherited.filter(({ physical }) => !physical?.noInherit)].filter(
      ({ physical }) => !physical?.notEnforced,
    );
  }
}
