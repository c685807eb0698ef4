import {
  quoteIdentifier,
  typeFamily,
  type Default,
  type Field,
  type FieldType,
  type Member,
} from '@entiform/core';
import { builtin } from '../../code/loose-type';
import { nextvalSequence, sqlDefault } from '../../code/sql-default';
import { stableId } from '../../reading/stable-id';
import { annotationOf } from '../typescript/annotations';
import { useSequence } from '../typescript/code';
import { Options } from '../typescript/options';
import { keepValueType } from '../typescript/preferences';
import { useOf, type SourceProperty, type Use } from '../typescript/source-classes';
import { is, isPrimitive, unsettled } from '../typescript/values';
import { readType } from './column-types';
import type { Mapped, Project } from './project';

export const COLUMNS = [
  ...[
    'Column',
    'PrimaryColumn',
    'PrimaryGeneratedColumn',
    'CreateDateColumn',
    'UpdateDateColumn',
    'DeleteDateColumn',
  ],
  ...['VersionColumn', 'TreeLevelColumn', 'VirtualColumn', 'ViewColumn'],
];

const DESIGN_TYPES = new Map(
  Object.entries({
    String: 'varchar',
    Number: 'integer',
    Boolean: 'boolean',
    Date: 'timestamp',
    Buffer: 'bytea',
  }),
);
const ROLES = new Map<string, Field['role']>([
  ['CreateDateColumn', 'createdAt'],
  ['UpdateDateColumn', 'updatedAt'],
  ['DeleteDateColumn', 'deletedAt'],
  ['VersionColumn', 'version'],
]);

/** Stands for the table while a formula's function is worked out. */
const ALIAS = '\u{F0000}';

/** Whether the property makes something whose name depends on the table, so that a shared class cannot hold it. */
export function dependsOnTable(project: Project, property: SourceProperty): boolean {
  const column = useOf(property, ...COLUMNS);
  if (!column || column.name === 'VirtualColumn')
    return property.uses.some(({ name }) => /^(?:(?:One|Many)To|Tree|Virtual)/.test(name));
  const options = Options.of(project, column);
  return options.raw('enum') !== undefined && options.raw('enumName') === undefined;
}

export function readTransient(
  { entity }: Mapped,
  { name, designType, uses }: SourceProperty,
): Member | undefined {
  const type = uses.length === 0 ? DESIGN_TYPES.get(designType ?? '') : undefined;
  return type === undefined
    ? undefined
    : { kind: 'transient', id: stableId(entity.id, name), name, type: builtin(type) };
}

export function readColumn(mapped: Mapped, property: SourceProperty, use: Use): Member | undefined {
  const { project, entity } = mapped;
  const { name, subject } = property;
  const id = stableId(entity.id, name);
  const options = Options.of(project, use);
  const column = project.naming.column(name, options.text('name'), []);
  const [first] = use.args;
  const generated = useOf(property, 'Generated');
  const isGeneratedKey = use.name === 'PrimaryGeneratedColumn';
  const stated = isGeneratedKey ? first : generated ? generated.args[0] : options.get('generated');
  const strategy =
    typeof stated === 'string'
      ? stated
      : isGeneratedKey || generated || stated === true
        ? 'increment'
        : undefined;

  const written = (isGeneratedKey || is(first, 'object') ? undefined : first) ?? options.raw('type');
  const named = is(written, 'library')
    ? DESIGN_TYPES.get(written.name)
    : typeof written === 'string'
      ? written
      : undefined;
  if (written !== undefined && named === undefined) {
    project.findings.inexact(
      subject,
      `Its type depends on ${unsettled(written) ?? 'code'}, which these files do not settle.`,
    );
  }
  const implied = isGeneratedKey
    ? 'integer'
    : use.name.endsWith('DateColumn')
      ? 'timestamp'
      : DESIGN_TYPES.get(property.designType ?? '');
  const spelling =
    strategy === 'uuid' ? 'uuid' : /^(?:Version|TreeLevel)/.test(use.name) ? 'integer' : (named ?? implied);
  if (spelling === undefined && written === undefined && use.name !== 'ViewColumn') {
    project.findings.inexact(
      subject,
      'It states no type, and its TypeScript type tells none, so it is taken to be a varchar.',
    );
  }
  const type = readType(mapped, property, options, spelling ?? 'varchar', column);

  if (use.name === 'VirtualColumn') {
    const query = project.evaluator.call(options.get('query'), [ALIAS]);
    if (typeof query !== 'string')
      return void project.findings.lost(subject, 'Its query is built when the code runs.');
    const table = mapped.stored?.entity.table;
    const sql = query.replace(new RegExp(`"?${ALIAS}"?(\\.?)`, 'gu'), (_, dot: string) =>
      table === undefined || !/\bselect\b/i.test(query) ? '' : quoteIdentifier(table) + dot,
    );
    return {
      kind: 'formula',
      id,
      name,
      type,
      sql: /^\s*select\b/i.test(sql) ? `(${sql.trim()})` : sql.trim(),
    };
  }
  const primary = use.name.startsWith('Primary') || options.flag('primary') === true;
  const inSubclass = entity.kind === 'entity' && mapped.stored !== mapped;
  const expression = options.text('asExpression');
  const field: Field = {
    kind: 'field',
    id,
    name,
    column,
    type,
    description: options.text('comment'),
    primary: primary || undefined,
    nullable:
      (!primary &&
        ((options.flag('nullable') ?? options.raw('default') === null) ||
          inSubclass ||
          use.name === 'DeleteDateColumn' ||
          use.name === 'ViewColumn')) ||
      undefined,
    computed: expression === undefined ? undefined : { sql: expression },
    role: ROLES.get(use.name),
    insertable: options.flag('insert') === false && !expression ? false : undefined,
    updatable:
      (options.flag('update') === false || options.flag('readonly')) && !expression ? false : undefined,
    lazy: options.flag('select') === false || undefined,
    collation: options.text('collation'),
  };
  fill(project, field, options, strategy);
  keepValueType(project, field, annotationOf(project.evaluator, property), subject.place.file);
  return field;
}

function fill(project: Project, field: Field, options: Options, strategy: string | undefined): void {
  const value = readDefault(project, options, field.type);
  const sequence = value?.kind === 'expression' ? nextvalSequence(value.sql) : undefined;
  if (strategy === 'identity')
    field.generation = {
      kind: 'identity',
      always: options.text('generatedIdentity') === 'ALWAYS' || undefined,
    };
  else if (strategy !== undefined && strategy !== 'uuid' && typeFamily(field.type) === 'integer')
    field.generation = { kind: 'serial' };
  else if (
    strategy === 'uuid' &&
    !value &&
    typeFamily(field.type) === 'uuid' &&
    project.uuidFunction === 'gen_random_uuid()'
  )
    field.generation = { kind: 'uuid' };
  else if (strategy === 'uuid' && !value) field.default = { kind: 'expression', sql: project.uuidFunction };
  else if (sequence) field.generation = useSequence(project, sequence);
  else field.default = value;
  // A diagram gives a version the default 1, and TypeORM gives it none.
  if (field.role === 'version') field.default ??= { kind: 'expression', sql: 'NULL' };
}

const CLOCKS = new Map([
  ['current_timestamp', 'timestamp# with time zone'],
  ['current_date', 'date'],
  ['current_time', 'time# with time zone'],
  ['localtimestamp', 'timestamp# without time zone'],
  ['localtime', 'time# without time zone'],
]);

/** TypeORM sends SQL's keywords for the date and time in another spelling. */
function respelledClock(sql: string): string {
  const [, word = '', precision = ''] = /^(\w+)(\(\d+\))?$/.exec(sql.trim().toLowerCase()) ?? [];
  if (word + precision === 'current_timestamp') return 'now()';
  const type = CLOCKS.get(word);
  return type === undefined ? sql : `('now'::text)::${type.replace('#', precision)}`;
}

function readDefault(project: Project, options: Options, type: FieldType): Default | undefined {
  const value = options.get('default');
  if (value === undefined || value === null) return undefined;
  // TypeORM puts the text between quotes as it is, so the code has doubled its own.
  const literal = (text: string): Default => ({ kind: 'literal', value: text.replaceAll("''", "'") });
  if (isPrimitive(value)) return literal(String(value));
  if (Array.isArray(value) && type.array && value.every(isPrimitive)) return literal(`{${value.join()}}`);
  const result = is(value, 'function') ? project.evaluator.call(value, []) : undefined;
  const json = options.json('default');
  if (json !== undefined) return { kind: 'literal', value: json };
  if (result !== undefined && isPrimitive(result)) return sqlDefault(respelledClock(String(result)));
  options.report('default', unsettled(result));
  return undefined;
}
