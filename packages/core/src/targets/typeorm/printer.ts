import { camelCase } from '../../diagram';
import { flatProperties, type ReferenceProperty } from '../../mapping/mapping';
import { quoteLiteral, typeSql, type Column } from '../../postgres';
import { code } from '../../print/typescript/values';
import {
  columnMember,
  isKind,
  isPrimary,
  visibleMembers,
  type Member,
  type Plan,
  type PlannedClass,
} from '../classes/plan';
import { valueType } from '../classes/value-types';
import type { Printer } from '../target';
import { typeOptions, typeOrmValueType } from './column-types';
import { strategyOf, typeOrm, writeColumn, writeFormula } from './columns';
import { noteRespelledDefaults } from './default-drift';
import { writeEntity } from './entity';
import { migrationClass } from './migration-class';
import { writeRelation } from './relations';
import { closesRequiredCycle } from './required-cycles';
import { isTypeOrm03, TYPE_ORM } from './target';

const METADATA_TABLE = `-- TypeORM looks up each generated column's expression in a table of its own. Run this after schema.sql.
CREATE TABLE IF NOT EXISTS typeorm_metadata (
  type varchar NOT NULL,
  database varchar,
  schema varchar,
  "table" varchar,
  name varchar,
  value text
);`;

export const TYPE_ORM_PRINTER: Printer = {
  title: TYPE_ORM.title,
  migrationClass,
  reservedNames:
    `Check ChildEntity Column CreateDateColumn DataSourceOptions Entity Exclusion ForeignKey Index JoinColumn JoinTable
    ManyToMany ManyToOne OneToMany OneToOne Partial PrimaryColumn PrimaryGeneratedColumn Relation TableInheritance Unique
    UpdateDateColumn VersionColumn ViewColumn ViewEntity VirtualColumn`.split(/\s+/),
  softDeleteName: 'DeleteDateColumn',
  inheritsJoined: () => false,
  // It takes a dot for the one between a schema and a table, and 0.3 does not escape a double quote.
  failsOnName: (plan, name, of) =>
    (of === 'table' && name.includes('.')) || (isTypeOrm03(plan) && name.includes('"')),
  // It compares keys as JSON, and turns a serial's back into text first.
  failsOnKeyAs: (plan, table, column, form) =>
    form === 'bigint' || (form === 'number' && strategyOf(plan, table, column) === 'increment'),
  flattens: (_, { strategy }) =>
    strategy === 'singleTable'
      ? 'TypeORM makes every embedded column of a single-table hierarchy nullable'
      : undefined,
  refuses(_, __, { columns, referenced }) {
    const nameOf = (column: Column | undefined): string | undefined =>
      column && (typeOptions(column.type)?.type ?? typeSql(column.type));
    const differs = columns.some((column, at) => nameOf(column) !== nameOf(referenced[at]));
    return differs
      ? 'TypeORM would give its join column the type of the column that it refers to'
      : undefined;
  },
  arrange: addKeyColumns,
  member(site, member, embeddable) {
    if (isKind(member, 'column')) return writeColumn(site, member);
    if (isKind(member, 'formula')) return writeFormula(site, member);
    if (isKind(member, 'reference') || isKind(member, 'manyToMany') || isKind(member, 'inverse'))
      return writeRelation(site, member);
    if (isKind(member, 'transient'))
      return {
        decorators: [],
        mark: '?',
        type: valueType(site, member.property.type, undefined, typeOrmValueType),
      };
    // Its own prefixing would turn home_ and zip_code into home_Zip_code.
    const type = embeddable?.name ?? 'never';
    return { type, decorators: [typeOrm(site, 'Column', code(`() => ${type}`), { prefix: false })] };
  },
  entity: writeEntity,
  superclass: () => [],
  embeddable: () => [],
  listsEmbeddables: false,
  finish(plan, imports) {
    noteRespelledDefaults(plan);
    const rows = [...plan.tables.values()].flatMap(({ mapped: { table, role } }) =>
      table.columns.flatMap(({ name, generation }) => {
        if (generation?.kind !== 'computed' || role === 'view') return [];
        return [
          `  ('GENERATED_COLUMN', current_database(), ${[table.schema, table.name, name, generation.sql].map(quoteLiteral).join(', ')})`,
        ];
      }),
    );
    const insert = `INSERT INTO typeorm_metadata (type, database, schema, "table", name, value) VALUES\n${rows.join(',\n')};`;
    return {
      options: { type: 'postgres', uuidExtension: 'pgcrypto', installExtensions: false },
      optionsType: imports.type('DataSourceOptions', 'typeorm'),
      support: rows.length > 0 ? [METADATA_TABLE, insert] : [],
    };
  },
};

/** Gives a join column a property of its own wherever TypeORM would not derive it rightly from the relation. */
function addKeyColumns(plan: Plan, planned: PlannedClass): void {
  const { table } = planned.mapped;
  const inherited = visibleMembers(planned).map(({ property }) => property);
  const covered = new Set(
    flatProperties(inherited).flatMap((each) => (each.kind === 'column' ? [each.column] : [])),
  );
  const references = inherited.filter((each) => each.kind === 'reference');
  const isDerivable = (reference: ReferenceProperty, column: Column): boolean =>
    reference.columns.length === 1 &&
    !isPrimary(table, column) &&
    !plan.referenced.has(column) &&
    column.type.kind === 'builtin' &&
    !column.type.array &&
    reference.referenced[0]?.comment === undefined &&
    !references.some((other) => other !== reference && other.columns.includes(column)) &&
    !closesRequiredCycle(plan, planned.mapped, reference);

  planned.members = planned.members.flatMap((member): Member[] => {
    if (!isKind(member, 'reference')) return [member];
    const { property } = member;
    const needed = property.columns.filter(
      (column) => !covered.has(column) && !isDerivable(property, column),
    );
    for (const column of needed) covered.add(column);
    return [
      ...needed.map((column) => columnMember(member, column, camelCase(column.name), property.nullable)),
      member,
    ];
  });
}
