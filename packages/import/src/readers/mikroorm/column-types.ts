import { typeSql, type FieldType } from '@entiform/core';
import ts from 'typescript';
import { readColumnDefinition, type ColumnDefinition } from '../../code/column-definition';
import { builtin } from '../../code/loose-type';
import {
  is,
  isPrimitive,
  memberName,
  structure,
  unsettled,
  type ClassValue,
  type Value,
} from '../typescript/values';
import { enumType, exportedEnum } from './enums';
import type { Mapped, Project } from './project';
import { statedNames, type Property } from './properties';

/** The PostgreSQL type for each name that MikroORM maps. It takes any other name for SQL. */
const MAPPED = new Map(
  Object.entries({
    varchar: 'string varchar any unknown',
    char: 'char character bpchar',
    text: 'text enum',
    integer: 'number int integer int4 serial serial4 mediumint',
    bigint: 'bigint int8 bigserial serial8',
    smallint: 'smallint int2 smallserial tinyint',
    real: 'float real float4',
    'double precision': 'double float8',
    numeric: 'decimal numeric',
    boolean: 'boolean bool',
    bytea: 'blob buffer bytea uint8array',
    timestamptz: 'datetime timestamp timestamptz',
    time: 'time',
    interval: 'interval',
    jsonb: 'json jsonb object record dictionary',
    tsvector: 'tsvector fulltext',
    'text[]': 'array enumarray',
    uuid: 'uuid',
    date: 'date',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);
const MAKES_TEXT = /^(?:\w+\.)?(?:v[1-7]|uuid\w*|randomUUID|nanoid|ulid|cuid|createId)\(|\.to\w*String\(/i;

export type Typed = Omit<ColumnDefinition, 'type'> & { type: FieldType };

const plain = (type: FieldType): Typed => ({ type, checks: [], unread: [] });

function sqlType({ findings, hasSql }: Project, { subject }: Property, sql: string): Typed {
  const { type = builtin('text'), translated, ...rest } = readColumnDefinition(sql);
  if (translated) findings.understood(subject, `PostgreSQL has no ${sql}, so it is ${typeSql(type)}.`);
  if (type.kind === 'custom' && !hasSql)
    findings.inexact(subject, `The type ${type.sql} is not built in. The DDL runs only where it exists.`);
  for (const clause of rest.unread) findings.inexact(subject, `Its column is without "${clause}".`);
  return { ...rest, type };
}

export function readType(mapped: Mapped, property: Property): Typed {
  const typed = statedType(mapped, property);
  return { ...typed, type: exportedEnum(mapped, property, typed.type) ?? typed.type };
}

function statedType(mapped: Mapped, property: Property): Typed {
  const { project } = mapped;
  const { options, annotation } = property;
  const [columnType] = statedNames(property, 'columnType');
  const isArray = options.flag('array') ?? (project.readsTypes === true && annotation.array);
  const isEnum = options.flag('enum') === true || options.raw('items') !== undefined;
  const asEnum = isEnum && enumType(mapped, property, isArray, columnType);
  if (asEnum) return plain(asEnum);
  if (columnType !== undefined) return sqlType(project, property, columnType);
  const stated = options.raw('type');
  const name = stated === undefined ? impliedName(project, property) : typeName(project, property, stated);
  const typed = mappedType(project, property, name);
  const isJson = typed.type.kind === 'builtin' && typed.type.name === 'jsonb';
  if (!isArray || isJson || typed.type.array || (project.major === '6' && stated !== undefined)) return typed;
  return plain({ ...(typeof stated === 'object' ? typed.type : builtin('text')), array: 1 });
}

/** SQL that stands as it is, which a custom type gives. */
type Name = string | { sql: string };

function mappedType(project: Project, property: Property, name: Name): Typed {
  if (typeof name !== 'string') return sqlType(project, property, name.sql);
  const [length, precision, scale] = ['length', 'precision', 'scale'].map((key) =>
    property.options.whole(key),
  );
  const word =
    name === 'Date'
      ? 'datetime'
      : name
          .replace(/^character varying/i, 'varchar')
          .toLowerCase()
          .split(/[(, ]/)[0];
  const type = name.endsWith('[]') ? 'text[]' : MAPPED.get(word ?? '');
  switch (type) {
    case undefined:
      return sqlType(
        project,
        property,
        length === undefined || name.endsWith(')') ? name : `${name}(${length})`,
      );
    case 'text[]':
      return plain(builtin('text', { array: 1 }));
    case 'varchar':
    case 'char':
      return plain(
        builtin(type, { length: length === -1 ? undefined : (length ?? (type === 'char' ? 1 : 255)) }),
      );
    case 'numeric':
      return plain(builtin(type, { precision: precision ?? 10, scale: scale ?? 0 }));
    case 'time':
      // It makes every one `time(0)`, and takes a database that has the stated length for the same.
      return plain(
        builtin(type, { precision: !project.isOwnExport ? 0 : length === 6 ? undefined : length }),
      );
    case 'timestamptz':
      return plain(
        builtin(type, { precision: length ?? (property.options.flag('version') ? 3 : undefined) }),
      );
    default:
      return plain(builtin(type, { precision: type === 'interval' ? length : undefined }));
  }
}

/** `'text'`, `types.text`, `TextType`, `new TextType()`, `String`, or a type of the project's own. */
function typeName(project: Project, property: Property, stated: Value, depth = 0): Name {
  if (typeof stated === 'string') return stated;
  const own = is(stated, 'unknown') ? stated.instanceOf : stated;
  const value = is(own, 'function') ? project.evaluator.call(own, []) : own;
  const custom = is(value, 'class') && depth < 10 ? customType(project, property, value, depth) : undefined;
  if (custom !== undefined) return custom;
  const name = memberName(stated) ?? unsettled(value) ?? unsettled(stated) ?? 'code';
  if (name === 'Date') return name;
  const word = name === 'Type' ? 'text' : name.replace(/Type$/, '').toLowerCase();
  if (MAPPED.has(word)) return word;
  project.findings.inexact(
    property.subject,
    `Its type depends on ${name}, which these files do not settle, so it is taken to be a varchar.`,
  );
  return 'varchar';
}

/** What the class's `getColumnType` returns, or else its superclass's. */
function customType(
  project: Project,
  property: Property,
  { node, scope }: ClassValue,
  depth: number,
): Name | undefined {
  const { evaluator } = project;
  const method = node.members
    .filter(ts.isMethodDeclaration)
    .find(({ name }) => name.getText() === 'getColumnType');
  if (!method) {
    const above = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    return above && typeName(project, property, evaluator.evaluate(above.expression, scope), depth + 1);
  }
  const sizes = structure(['length', 'precision', 'scale'].map((key) => [key, property.options.whole(key)]));
  const result = evaluator.call({ kind: 'function', node: method, scope }, [
    sizes,
    { kind: 'library', name: 'platform' },
  ]);
  if (typeof result === 'string') return { sql: result };
  return /^get(\w+?)(?:Type)?DeclarationSQL$/.exec(memberName(result) ?? '')?.[1]?.toLowerCase();
}

/** With no `type`, the initial value decides, and then the annotation. */
function impliedName(
  { findings }: Project,
  { annotation, initial, options, subject, kind }: Property,
): string {
  const { value, node } = initial ?? {};
  if (node && ts.isBigIntLiteral(node)) return 'bigint';
  if (value !== undefined && value !== null && isPrimitive(value)) return typeof value;
  if (Array.isArray(value) || annotation.array) return 'array';
  if (is(value, 'object')) return 'json';
  const made = node?.getText() ?? '';
  const fallback = options.raw('default');
  const name =
    annotation.name ??
    (/^new Date\([^()]*\)$/.test(made)
      ? 'Date'
      : made === 'Date.now()'
        ? 'number'
        : MAKES_TEXT.test(made)
          ? 'string'
          : undefined) ??
    (fallback !== undefined && fallback !== null && isPrimitive(fallback) ? typeof fallback : undefined);
  if (
    name !== undefined &&
    (name === 'Date' || MAPPED.has(name.toLowerCase())) &&
    !is(annotation.value, 'class')
  )
    return name;
  if (kind && options.flag('persist') !== false && options.raw('formula') === undefined)
    findings.inexact(
      subject,
      'It states no type, and its TypeScript type tells none, so it is taken to be a varchar.',
    );
  return 'varchar';
}
