import {
  columnList,
  columnNames,
  indexPartSql,
  locate,
  rawObject,
  rawStatementTitle,
  sameName,
  shownName,
  tokenize,
  typeSql,
  type Column,
  type ColumnPath,
  type Compilation,
  type Diagram,
  type FieldType,
  type Id,
  type QualifiedName,
  type Schema,
  type Table,
  type TableIndex,
  type Token,
  type View,
} from '@entiform/core';
import { columnMention, excerpt, statementsOf, tableMention, typeMention } from './mentions';

const KINDS = [
  'Columns',
  'Keys',
  'Foreign keys',
  'Indexes',
  'Checks',
  'Generated columns',
  'Defaults',
  'Formulas',
  'Partitioning',
  'Views',
  'Raw statements',
  'Saved queries',
] as const;

export interface Use {
  kind: (typeof KINDS)[number];
  /** The element to go to. */
  element: Id;
  name: string;
  /** The SQL in which it is used. */
  sql: string;
}

/** A part of a table, with the table's columns that it names outright and its SQL, which may name more. */
type Part = Use & { columns: string[]; expressions: string[] };

type Finder = (statement: Token[], text: Use) => Token | undefined;

/**
 * Where a member, an entity, an enum, or the type that a raw statement makes, is used. Uses of a kind are together.
 */
export function usesOf(diagram: Diagram, compilation: Compilation, id: Id): Use[] {
  const { schema } = compilation;
  const located = locate(diagram, id);
  const list = located?.list;
  if (list === 'enums') return usesOfType(diagram, compilation, { kind: 'enum', enum: id });
  if (located?.list === 'rawStatements') {
    const { kind, name = '', target = '' } = rawObject(located.element.sql) ?? {};
    const isType = kind === 'DOMAIN' || kind === 'TYPE';
    const uses = isType
      ? usesOfType(diagram, compilation, { kind: 'custom', sql: target })
      : inExpressionsAndTexts(diagram, compilation, (tokens) =>
          tokens.find((token) => token.kind !== 'string' && token.value === name),
        );
    return inOrder(uses.filter((use) => use.element !== id));
  }
  const relations = [...schema.tables, ...schema.views];
  if (list === 'entities') {
    const table = compilation.mapping.classes.find(({ origin }) => origin === id)?.table;
    const holders = diagram.entities.flatMap((entity) =>
      entity.members.flatMap((member): Use[] => {
        const held = member.kind === 'collection' ? member.element : member;
        const holds = 'embeddable' in held && held.embeddable === id;
        return holds
          ? [{ kind: 'Columns', element: member.id, name: `${entity.name}.${member.name}`, sql: '' }]
          : [];
      }),
    );
    const inSql = table
      ? [...keysTo(schema, table), ...inTexts(diagram, schema, (tokens) => tableMention(tokens, table))]
      : [];
    return inOrder([...holders, ...inSql.filter((use) => use.element !== id)]);
  }
  return inOrder(
    relations.flatMap((relation) => {
      // A relation may keep its key in the columns of fields.
      const keyed =
        'role' in relation
          ? relation.foreignKeys.flatMap((key) => (key.origin === id ? key.columns : []))
          : [];
      const columns = relation.columns.filter(
        ({ origin, path, name }) => origin === id || isThrough(diagram, path, id) || keyed.includes(name),
      );
      return columns.flatMap((column) => usesOfColumn(diagram, compilation, relation, column));
    }),
  );
}

/** Whether a column's path leads through a member. What follows a relation in it is the target's, and does not count. */
function isThrough(diagram: Diagram, path: ColumnPath, id: Id): boolean {
  const steps = path.split('/');
  const isHolder = (step: Id): boolean => {
    const located = locate(diagram, step);
    return located?.list === 'members' && located.element.kind !== 'relation';
  };
  return steps.includes(id) && steps.slice(0, steps.indexOf(id)).every(isHolder);
}

function usesOfColumn(
  diagram: Diagram,
  compilation: Compilation,
  relation: Table | View,
  { name }: Column,
): Use[] {
  const { schema } = compilation;
  const parts = partsOf(compilation, relation).filter(
    ({ columns, expressions }) =>
      columns.includes(name) || expressions.some((sql) => namesIn(sql).includes(name)),
  );
  const triggered = triggerFunctions(schema, relation);
  const texts = inTexts(diagram, schema, (tokens, { element }) =>
    element === relation.origin ? undefined : columnMention(tokens, relation, name, triggered.has(element)),
  );
  return [...parts, ...keysTo(schema, relation, name), ...texts];
}

/** Where a type is used: by columns, in casts, and by routines. Its length and whether it is an array do not count. */
export function usesOfType(diagram: Diagram, compilation: Compilation, type: FieldType): Use[] {
  const { schema, mapping } = compilation;
  const name =
    type.kind === 'enum' ? schema.enums.find(({ origin }) => origin === type.enum) : typeName(type);
  const hasIt = (column: Column): boolean => {
    if (type.kind === 'enum') {
      const isNative =
        column.type.kind === 'enum' && sameName(column.type, name as QualifiedName | undefined);
      return isNative || mapping.enumUses.get(column)?.enum.id === type.enum;
    }
    const own = column.type.kind === 'enum' ? undefined : typeName(column.type);
    return (
      own !== undefined &&
      own.name === name?.name &&
      (own.schema ?? name.schema) === (name.schema ?? own.schema)
    );
  };
  const columns = [...schema.tables, ...schema.views].flatMap((relation) =>
    relation.columns.flatMap((column): Use[] =>
      !column.inherited && hasIt(column)
        ? [
            {
              kind: 'Columns',
              element: column.origin,
              name: `${shownName(relation)}.${column.name}`,
              sql: typeSql(column.type),
            },
          ]
        : [],
    ),
  );
  const mentions = name
    ? inExpressionsAndTexts(diagram, compilation, (tokens, { kind }) =>
        typeMention(tokens, name, kind === 'Raw statements'),
      )
    : [];
  return inOrder([...columns, ...mentions]);
}

function typeName(type: Exclude<FieldType, { kind: 'enum' }>): { schema?: string; name: string } {
  if (type.kind === 'builtin') return { name: type.name };
  const [first, dot, second] = tokenize(type.sql).map(({ value }) => value);
  return dot === '.' ? { schema: first, name: second ?? '' } : { name: first ?? '' };
}

/** An expression that does not parse is still searched. */
function namesIn(sql: string): string[] {
  const names = columnNames(sql);
  return names.length > 0
    ? names
    : tokenize(sql).flatMap(({ kind, value }) => (kind === 'word' || kind === 'quotedName' ? value : []));
}

function partsOf({ mapping }: Compilation, relation: Table | View): Part[] {
  const part = (
    kind: Use['kind'],
    { origin, name }: { origin: Id; name: string },
    sql: string,
    columns: string[],
    expressions: string[] = [],
  ): Part => ({
    kind,
    element: origin,
    name,
    sql,
    columns,
    expressions,
  });
  const indexed = (kind: Use['kind'], index: TableIndex, word: string): Part => {
    const { parts, where, include = [] } = index;
    const sql = `${word} (${parts.map(indexPartSql).join(', ')})${include.length > 0 ? ` INCLUDE ${columnList(include)}` : ''}${where ? ` WHERE ${where}` : ''}`;
    const expressions = [...parts.map((each) => each.sql), where].filter((text) => text !== undefined);
    return part(kind, index, sql, [...parts.flatMap(({ column }) => column ?? []), ...include], expressions);
  };
  const indexes = relation.indexes.map((index) =>
    indexed('Indexes', index, index.unique ? 'UNIQUE INDEX' : 'INDEX'),
  );
  if (!('role' in relation)) return indexes;
  const { primaryKey, uniques, exclusions, foreignKeys, checks, columns, partitionBy } = relation;
  const qualified = ({ origin, name }: Column): { origin: Id; name: string } => ({
    origin,
    name: `${shownName(relation)}.${name}`,
  });
  return [
    ...[primaryKey ?? [], uniques]
      .flat()
      .map((key) =>
        part('Keys', key, `${key === primaryKey ? 'PRIMARY KEY' : 'UNIQUE'} ${columnList(key.columns)}`, [
          ...key.columns,
          ...(key.include ?? []),
        ]),
      ),
    ...exclusions.map((exclusion) => indexed('Keys', exclusion, 'EXCLUDE')),
    ...foreignKeys.map((key) => part('Foreign keys', key, keySql(relation, key), key.columns)),
    ...indexes,
    ...checks.map((check) => part('Checks', check, check.sql, [], [check.sql])),
    ...columns.flatMap((column) => {
      const { generation, default: value } = column;
      if (generation?.kind === 'computed')
        return part('Generated columns', qualified(column), generation.sql, [], [generation.sql]);
      return value?.kind === 'expression'
        ? part('Defaults', qualified(column), value.sql, [], [value.sql])
        : [];
    }),
    ...mapping.classes
      .filter(({ table }) => table === relation)
      .flatMap(({ properties }) =>
        properties.flatMap((each) =>
          each.kind === 'formula' ? part('Formulas', each, each.sql, [], [each.sql]) : [],
        ),
      ),
    ...(partitionBy ? [part('Partitioning', relation, partitionBy, [], [partitionBy])] : []),
  ];
}

function keySql(table: Table, { columns, target, references }: Table['foreignKeys'][number]): string {
  return `${shownName(table)} ${columnList(columns)} REFERENCES ${shownName(target)} ${columnList(references)}`;
}

function keysTo({ tables }: Schema, target: QualifiedName, column?: string): Use[] {
  return tables.flatMap((table) =>
    table.foreignKeys
      .filter(
        (key) => sameName(key.target, target) && (column === undefined || key.references.includes(column)),
      )
      .map((key): Use => ({
        kind: 'Foreign keys',
        element: key.origin,
        name: key.name,
        sql: keySql(table, key),
      })),
  );
}

/** The raw statements that make the functions which a table's triggers run. */
function triggerFunctions({ rawStatements }: Schema, table: QualifiedName): Set<Id> {
  const made = rawStatements.map(({ id, sql }) => ({ id, sql, ...rawObject(sql) }));
  const called = new Set(
    made.flatMap(({ kind, target = '', sql }) => {
      if (kind !== 'TRIGGER' || !tableMention(tokenize(target).slice(1), table)) return [];
      const words = tokenize(sql).map(({ value }) => value);
      return words[words.indexOf('(', words.lastIndexOf('execute')) - 1] ?? [];
    }),
  );
  return new Set(
    made.flatMap(({ id, kind, name = '' }) => (kind === 'FUNCTION' && called.has(name) ? id : [])),
  );
}

function inTexts({ queries }: Diagram, { views, rawStatements }: Schema, find: Finder): Use[] {
  const texts = [
    ...views.map((view): Use => ({
      kind: 'Views',
      element: view.origin,
      name: shownName(view),
      sql: view.sql,
    })),
    ...rawStatements.map((raw): Use => ({
      kind: 'Raw statements',
      element: raw.id,
      name: rawStatementTitle(raw),
      sql: raw.sql,
    })),
    ...queries.map(({ id, name, sql }): Use => ({ kind: 'Saved queries', element: id, name, sql })),
  ];
  return texts.flatMap((text) => {
    const [token] = statementsOf(text.sql).flatMap((tokens) => find(tokens, text) ?? []);
    return token ? { ...text, sql: excerpt(text.sql, token) } : [];
  });
}

function inExpressionsAndTexts(diagram: Diagram, compilation: Compilation, find: Finder): Use[] {
  const { schema } = compilation;
  const parts = [...schema.tables, ...schema.views]
    .flatMap((relation) => partsOf(compilation, relation))
    .filter((part) => part.expressions.some((sql) => find(tokenize(sql), part)));
  return [...parts, ...inTexts(diagram, schema, find)];
}

function inOrder(uses: Use[]): Use[] {
  const distinct = new Map(
    uses.map(({ kind, element, name, sql }) => [`${kind} ${element} ${name}`, { kind, element, name, sql }]),
  );
  return [...distinct.values()].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}
