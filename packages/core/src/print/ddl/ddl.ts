import type { Id, RawStatement } from '../../diagram';
import {
  DEFAULT_SCHEMA,
  embedStatement,
  enumSql,
  quoteIdentifier,
  quoteLiteral,
  quoteQualified,
  typeReference,
  typeSql,
  type EnumType,
  type QualifiedName,
  type Schema,
  type SchemaSequence,
  type Statement,
  type Table,
  type View,
} from '../../postgres';
import { commentOn } from './clauses';
import { foreignKeySql } from './constraint-sql';
import { dependencyOrder } from './dependency-order';
import { createIndexSql } from './index-sql';
import { createSequenceSql } from './sequence-sql';
import { columnComments, constraintStatements, tableStatements } from './table-sql';
import { createViewSql, relationsRead } from './view-sql';

/** Statements that stay together, with what must run before them. */
interface Step {
  origin: Id;
  name?: QualifiedName;
  statements: Statement[];
  after?: readonly Id[];
  reads?: readonly QualifiedName[];
}

/**
 * The statements that build a schema on an empty database, in an order that runs.
 *
 * @example ddlStatements(schema)[0] // { sql: 'CREATE TABLE customer (...)', origin: customer.id, spans: [...] }
 */
export function ddlStatements(schema: Schema): Statement[] {
  const own = schema.tables.filter(({ outside }) => !outside);
  const byName = new Map(own.map((table) => [quoteQualified(table), table]));
  const parentsOf = (table: Table): Table[] =>
    parentNames(table).flatMap((name) => byName.get(quoteQualified(name)) ?? []);
  const tables = dependencyOrder(own, parentsOf);
  const built = tables.map((table) => ({
    table,
    ...tableStatements(table, dependencyOrder(parentsOf(table), parentsOf).reverse()),
  }));
  const raw = (phase: RawStatement['phase']): Step[] =>
    schema.rawStatements.filter((statement) => statement.phase === phase).map(rawStep);

  const steps: Step[] = [
    ...schema.namespaces.map(namespaceStep),
    ...raw('setup'),
    ...schema.extensions.map(({ origin, name }) =>
      stepOf(origin, `CREATE EXTENSION IF NOT EXISTS ${quoteIdentifier(name)}`),
    ),
    ...schema.enums.map(enumStep),
    ...schema.sequences.map(sequenceStep),
    ...raw('beforeTables'),
    ...built.map(({ table, create }) => ({
      origin: table.origin,
      name: table,
      statements: create,
      after: table.physical?.after,
      reads: [...parentNames(table), ...rowTypes(table)],
    })),
    ...raw('afterTables'),
    ...schema.views.map(viewStep),
  ];
  // An index on a partitioned table adopts a partition's matching index, so the partitions' come first.
  const indexed = [
    ...tables.filter(({ partitionOf }) => partitionOf).reverse(),
    ...tables.filter(({ partitionOf }) => !partitionOf),
  ];
  return [
    ...runnableOrder(steps),
    ...schema.sequences.flatMap(sequenceOwnership),
    ...built.flatMap(({ late }) => late),
    ...[...indexed, ...schema.views].flatMap(indexStatements),
    ...tables.flatMap(foreignKeyStatements),
    ...raw('end').flatMap(({ statements }) => statements),
  ];
}

/** The DDL as a script. */
export function printDdl(schema: Schema): string {
  return printStatements(ddlStatements(schema));
}

/** Statements as a script: a blank line between them, except within a run of one-line statements of one kind. */
export function printStatements(statements: readonly Pick<Statement, 'sql'>[]): string {
  let previous: string | undefined;
  return statements
    .map(({ sql }, position) => {
      const kind = sql.includes('\n')
        ? undefined
        : /^\w+ (?:UNIQUE )?\w+/.exec(sql)?.[0].replace('UNIQUE ', '');
      const gap = position > 0 && (kind === undefined || kind !== previous);
      previous = kind;
      return `${gap ? '\n' : ''}${sql};\n`;
    })
    .join('');
}

function runnableOrder(steps: readonly Step[]): Statement[] {
  const byOrigin = new Map(steps.map((step) => [step.origin, step]));
  const byName = new Map(steps.flatMap((step) => (step.name ? [[quoteQualified(step.name), step]] : [])));
  return dependencyOrder(steps, ({ after = [], reads = [] }) => [
    ...after.flatMap((id) => byOrigin.get(id) ?? []),
    ...reads.flatMap((name) => byName.get(quoteQualified(name)) ?? []),
  ]).flatMap(({ statements }) => statements);
}

/** A column's type may be another table's row. */
function rowTypes({ columns }: Table): QualifiedName[] {
  return columns
    .filter(({ type }) => type.kind === 'custom')
    .map(({ type }) => typeReference(typeSql(type)))
    .map(({ schema = DEFAULT_SCHEMA, name }) => ({ schema, name }));
}

function parentNames({ partitionOf, inherits = [] }: Table): QualifiedName[] {
  return partitionOf ? [partitionOf.parent] : inherits;
}

function stepOf(origin: Id, sql: string | undefined, more: Statement[] = []): Step {
  return { origin, statements: sql ? [{ origin, sql }, ...more] : more };
}

function rawStep({ id, sql, after }: RawStatement): Step {
  return { ...stepOf(id, embedStatement(sql)), after };
}

function namespaceStep(namespace: Schema['namespaces'][number]): Step {
  const schema = `SCHEMA ${quoteIdentifier(namespace.name)}`;
  const stated = namespace.mayExist ? `SCHEMA IF NOT EXISTS ${quoteIdentifier(namespace.name)}` : schema;
  const create = namespace.name === DEFAULT_SCHEMA ? undefined : `CREATE ${stated}`;
  return stepOf(namespace.origin, create, commentOn(schema, namespace));
}

/** @example createEnumSql(status) // CREATE TYPE status AS ENUM ('new', 'paid') */
export function createEnumSql(type: EnumType): string {
  const labels = type.values.map(({ label }) => quoteLiteral(label));
  const oneLine = labels.join(', ');
  const list = oneLine.length > 72 ? `\n  ${labels.join(',\n  ')}\n` : oneLine;
  return `CREATE TYPE ${quoteQualified(type)} AS ENUM (${list})`;
}

function enumStep(type: EnumType): Step {
  return stepOf(type.origin, createEnumSql(type), commentOn(`TYPE ${enumSql(type)}`, type));
}

function sequenceStep(sequence: SchemaSequence): Step {
  const comment = commentOn(`SEQUENCE ${quoteQualified(sequence)}`, sequence);
  return stepOf(sequence.origin, createSequenceSql(sequence), comment);
}

function sequenceOwnership(sequence: SchemaSequence): Statement[] {
  const { origin, ownedBy } = sequence;
  if (!ownedBy) return [];
  const column = `${quoteQualified(ownedBy.table)}.${quoteIdentifier(ownedBy.column)}`;
  return [{ origin, sql: `ALTER SEQUENCE ${quoteQualified(sequence)} OWNED BY ${column}` }];
}

function viewStep(view: View): Step {
  const comments = [
    ...commentOn(`${view.materialized ? 'MATERIALIZED VIEW' : 'VIEW'} ${quoteQualified(view)}`, view),
    ...columnComments(view, view.columns),
  ];
  const step = stepOf(view.origin, createViewSql(view), comments);
  return { ...step, name: view, after: view.physical?.after, reads: relationsRead(view.sql) };
}

function indexStatements(relation: Table | View): Statement[] {
  const isTable = 'uniques' in relation;
  const keys = isTable ? [relation.primaryKey ?? [], relation.uniques, relation.exclusions].flat() : [];
  const alter = `ALTER ${isTable ? 'TABLE' : 'MATERIALIZED VIEW'} ${quoteQualified(relation)}`;
  return [
    ...relation.indexes.flatMap((index) => [
      { origin: index.origin, sql: createIndexSql(relation, index) },
      ...commentOn(`INDEX ${quoteQualified({ schema: relation.schema, name: index.name })}`, index),
    ]),
    ...[...keys, ...relation.indexes].flatMap(({ origin, name, clustered, physical }) =>
      [clustered && 'CLUSTER ON', physical?.replicaIdentity && 'REPLICA IDENTITY USING INDEX'].flatMap(
        (use) => (use ? [{ origin, sql: `${alter} ${use} ${quoteIdentifier(name)}` }] : []),
      ),
    ),
  ];
}

function foreignKeyStatements(table: Table): Statement[] {
  return table.foreignKeys.flatMap((key) =>
    constraintStatements(table, { ...key, sql: foreignKeySql(key), place: 'late' }),
  );
}
