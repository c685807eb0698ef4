import {
  quoteIdentifier,
  typeFamily,
  type Default,
  type Field,
  type FieldType,
  type Member,
} from '@entiform/core';
import { readColumnDefinition } from '../../code/column-definition';
import { nextvalSequence, sqlDefault } from '../../code/sql-default';
import { stableId } from '../../reading/stable-id';
import { useSequence } from '../typescript/code';
import { keepValueType } from '../typescript/preferences';
import { is, isPrimitive, jsonOf, structure, unsettled, type Value } from '../typescript/values';
import { callbackSql } from './callbacks';
import { readType } from './column-types';
import { isLoose, storedIn, type Mapped, type Project } from './project';
import { statedNames, storedName, type Property } from './properties';
import { sqlOf } from './sql-values';

/** Stands for the table while a formula's function is worked out. */
const ALIAS = '\u{F0000}';
const NO_DEFAULT: Default = { kind: 'expression', sql: 'NULL' };

export function columnName({ naming }: Project, property: Property): string {
  return statedNames(property, 'fieldName', 'name')[0] ?? naming.column(storedName(property));
}

/** What the property itself says. A subclass in a single table is nullable whatever it says. */
export function isNullable(
  { readsTypes, findings }: Project,
  { options, annotation, initial, subject }: Property,
): boolean {
  const stated = options.flag('nullable');
  if (stated !== undefined) return stated;
  if (initial?.value === null && !initial.isUnseen) return true;
  const isFilled =
    initial?.value ??
    ['default', 'defaultRaw', 'onCreate', 'primary', 'lazy'].some((key) => options.raw(key) !== undefined);
  if (annotation.optional && readsTypes === undefined && isFilled === false)
    findings.understood(
      subject,
      'It is NOT NULL, unless MikroORM has the TsMorphMetadataProvider. If so, include the file that says it.',
    );
  return annotation.optional && readsTypes === true;
}

export function readTransient(mapped: Mapped, property: Property): Member | undefined {
  const { name, kind, annotation, initial } = property;
  const isPlain = /^(?:string|number|boolean|bigint|Date|Buffer)$/.test(
    annotation.name ?? typeof initial?.value,
  );
  if (!kind && (!isPlain || annotation.array || property.uses.length > 0)) return undefined;
  return {
    kind: 'transient',
    id: stableId(mapped.entity.id, name),
    name,
    type: readType(mapped, property).type,
  };
}

export function readFormula(mapped: Mapped, property: Property): Member | undefined {
  const { project, entity } = mapped;
  const { name, options, subject } = property;
  const table = {
    ...structure([
      ['alias', ALIAS],
      ['name', storedIn(mapped).entity.table],
    ]),
    text: ALIAS,
  };
  const prefixed = Array.from(mapped.properties, ([key, each]): [string, Value] => [
    key,
    `${ALIAS}.${columnName(project, each)}`,
  ]);
  const columns = { ...structure(prefixed), text: ALIAS };
  const query = sqlOf(
    project.evaluator,
    options.raw('formula'),
    project.major === '6' ? [table, columns] : [columns, table],
  );
  if (query === undefined)
    return void project.findings.lost(subject, 'Its query is built when the code runs.');
  const qualifier = /\bselect\b/i.test(query) ? storedIn(mapped).entity.table : undefined;
  const text = query
    .replace(new RegExp(`"?${ALIAS}"?(\\.?)`, 'gu'), (_, dot: string) =>
      qualifier === undefined ? '' : quoteIdentifier(qualifier) + dot,
    )
    .trim();
  // Our own export puts every formula in parentheses.
  const bare = project.isOwnExport ? text.slice(1, -1).trim() : text;
  return {
    kind: 'formula',
    id: stableId(entity.id, name),
    name,
    type: readType(mapped, property).type,
    sql: /^select\b/i.test(bare) ? `(${bare})` : bare,
    nullable:
      (project.isOwnExport
        ? /\bnull$/.test(property.annotation.parts[0]?.parent.getText() ?? '')
        : options.flag('nullable')) || undefined,
  };
}

export function readColumn(mapped: Mapped, property: Property): Field {
  const { project, entity } = mapped;
  const { name, options } = property;
  const { type, ...definition } = readType(mapped, property);
  const primary = options.flag('primary') === true && !mapped.parent;
  const field: Field = {
    kind: 'field',
    id: stableId(entity.id, name),
    name,
    column: columnName(project, property),
    type,
    description: options.text('comment'),
    primary: primary || undefined,
    nullable:
      (!primary && !definition.notNull && (isLoose(mapped) || isNullable(project, property))) || undefined,
    lazy: options.flag('lazy') || undefined,
    collation: options.text('collation') ?? definition.collation,
    generation: definition.generation,
    computed: definition.computed,
  };
  const value = readDefault(project, property, type) ?? definition.default;
  const sequence = value?.kind === 'expression' ? nextvalSequence(value.sql) : undefined;
  const keys = [...mapped.properties.values()].filter((each) => each.options.flag('primary'));
  const counts = options.flag('autoincrement') ?? (primary && keys.length === 1);
  if (options.raw('generated') !== undefined) readGenerated(mapped, property, field);
  else if (counts && type.kind === 'builtin' && typeFamily(type) === 'integer' && !sequence)
    field.generation ??= { kind: 'serial' };
  else if (sequence) field.generation = useSequence(project, sequence);
  else if (value?.kind === 'expression' && value.sql === 'gen_random_uuid()' && typeFamily(type) === 'uuid')
    field.generation = { kind: 'uuid' };
  else field.default = value;
  readRole(project, property, field);
  const stated = options.raw('type');
  const form = (is(stated, 'call') ? stated.args[0] : undefined) ?? options.raw('runtimeType');
  keepValueType(
    project,
    field,
    property.annotation,
    property.subject.place.file,
    typeof form === 'string' ? form : undefined,
  );
  return field;
}

function readGenerated(mapped: Mapped, { options }: Property, field: Field): void {
  const read = (sql: string | undefined): void => {
    if (sql === undefined) return options.report('generated');
    const { generation, computed } = readColumnDefinition(
      `generated ${/^by default\b/i.test(sql) ? '' : 'always as '}${sql}`,
    );
    const [start, increment] = [/\bstart with (-?\d{1,18})/i, /\bincrement by (-?\d{1,18})/i].map(
      (each) => each.exec(sql)?.[1],
    );
    field.generation =
      generation?.kind === 'identity' ? { ...generation, options: { start, increment } } : generation;
    field.computed = computed;
  };
  const stated = options.raw('generated');
  if (typeof stated === 'string') read(stated);
  else mapped.project.afterColumns.push((compilation) => read(callbackSql(mapped, compilation, stated)));
}

function readRole({ evaluator }: Project, { options, initial, name }: Property, field: Field): void {
  const isNow = (value: Value): boolean =>
    is(value, 'call') && value.name === 'Date' && value.args.length === 0;
  const sets = (key: string): boolean =>
    is(options.raw(key), 'function') && isNow(evaluator.call(options.raw(key), []));
  const isTime =
    field.type.kind === 'builtin' && /^(?:timestamp|date$)/.test(field.type.name) && !field.type.array;
  if (options.flag('version')) {
    field.role = 'version';
    if (isTime)
      field.default ??= { kind: 'expression', sql: `current_timestamp(${options.whole('length') ?? 3})` };
    return;
  }
  if (!isTime || field.primary || field.computed) return;
  const isClock =
    field.default?.kind === 'expression' && /^(?:now\(\)|current_timestamp)/i.test(field.default.sql);
  if (options.raw('onUpdate') !== undefined) field.role = 'updatedAt';
  else if (sets('onCreate') || (/^_?creat/i.test(name) && (isClock || isNow(initial?.value))))
    field.role = 'createdAt';
  // A diagram gives such a column the default now(), and MikroORM sets the value itself.
  if (field.role) field.default ??= NO_DEFAULT;
}

export function readDefault(
  { evaluator, infersDefaults, isOwnExport }: Project,
  { options, initial }: Property,
  type?: FieldType,
): Default | undefined {
  const raw = options.text('defaultRaw');
  // It drops the cast of a constant.
  if (raw !== undefined)
    return sqlDefault(isOwnExport ? raw : raw.replace(/^('(?:[^']|'')*')::[\w ]+(?:\[\])?$/, '$1'));
  const stated = options.raw('default');
  const inferred =
    infersDefaults && !initial?.isUnseen && isPrimitive(initial?.value) ? initial?.value : undefined;
  const value = stated === undefined ? inferred : stated;
  if (value === undefined || value === null) return undefined;
  // It puts the text between quotes as it is, so the code has doubled its own.
  if (isPrimitive(value)) return { kind: 'literal', value: String(value).replaceAll("''", "'") };
  if (Array.isArray(value) && type?.array && value.every(isPrimitive)) {
    const items = value.map((item) =>
      item === '' || /["{},\\]/.test(String(item)) ? JSON.stringify(item) : item,
    );
    return { kind: 'literal', value: `{${items.join()}}` };
  }
  const json = jsonOf(value);
  if (json !== undefined) return { kind: 'literal', value: json };
  const sql = sqlOf(evaluator, value);
  if (sql === undefined) options.report('default', unsettled(value));
  return sql === undefined ? undefined : sqlDefault(sql);
}
