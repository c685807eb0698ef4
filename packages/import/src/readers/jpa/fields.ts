import { typeFamily, typeSql, type Field, type FieldType, type Member } from '@entiform/core';
import { readColumnDefinition, type ColumnDefinition } from '../../code/column-definition';
import { sqlDefault } from '../../code/sql-default';
import { stableId } from '../../reading/stable-id';
import { columnType, isPrimitive } from './column-types';
import { readGeneration } from './generation';
import {
  ancestry,
  constraintName,
  memberId,
  physical,
  statedName,
  type Attribute,
  type Mapped,
  type Project,
} from './project';
import { simpleName, typeText } from './syntax';
import { isRequired, readValidation } from './validation';

/** The type of a value's column, which a `columnDefinition` decides if there is one. */
export function definedType(
  project: Project,
  attribute: Attribute,
): { type?: FieldType; definition?: ColumnDefinition } {
  const { annotations, subject } = attribute;
  const column = annotations.get('Column');
  const [stated, options] = [column?.text('columnDefinition'), column?.text('options')];
  const implied = columnType(project, attribute);
  if (stated === undefined && options === undefined) return { type: implied };
  const definition = readColumnDefinition(`${stated ?? ''} ${options ?? ''}`);
  for (const clause of definition.unread)
    project.findings.inexact(subject, `"${clause}" in its column definition was left out.`);
  const { type } = definition;
  if (!type) return { type: implied, definition };
  if (implied?.kind === 'enum') {
    const { enum: id, array } = implied;
    const found = project.diagram.enums.find((each) => each.id === id);
    if (typeFamily(type) === 'text' && type.kind === 'builtin' && implied.storage === 'text')
      return { type: { ...implied, length: type.length }, definition };
    if (type.kind === 'custom' && found) {
      // MySQL's `enum('a', 'b')` names no type.
      if (/^\w+$/.test(type.sql)) found.typeName = type.sql.toLowerCase();
      return { type: { kind: 'enum', enum: id, array }, definition };
    }
    if (typeSql(type) === 'smallint') return { type: implied, definition };
  }
  if (definition.translated)
    project.findings.understood(
      subject,
      `PostgreSQL does not take "${stated ?? ''}", so the type is ${typeSql(type)}.`,
    );
  if (type.kind === 'custom' && !/^(?:interval|float)\b/i.test(type.sql)) {
    project.findings.inexact(
      subject,
      `The type ${type.sql} is not built in. The DDL runs only where it exists.`,
    );
  }
  // MySQL keeps a boolean in a `bit` or a `tinyint`.
  return {
    type:
      implied &&
      typeFamily(implied) === 'boolean' &&
      (definition.translated ?? typeSql(type).startsWith('bit'))
        ? implied
        : type,
    definition,
  };
}

/** A property with a value of its own: a column, a formula, or something that is not stored. */
export function readValue(mapped: Mapped, viewer: Mapped, attribute: Attribute): Member | undefined {
  const { project } = mapped;
  const { name, annotations, subject } = attribute;
  const id = memberId(mapped, attribute);
  if (annotations.has('Transient')) {
    const isKnown = project.classPath.classOf(attribute.type) === undefined;
    const type = isKnown ? columnType(project, attribute) : undefined;
    if (!type) project.findings.passedOver(subject, 'It is not stored.');
    return type && { kind: 'transient', id, name, type };
  }
  const { type, definition } = definedType(project, attribute);
  if (!type) {
    const isHere = project.classPath.classOf(attribute.type) !== undefined || attribute.type.args.length > 0;
    const why = isHere
      ? 'has no column type, and no annotation maps it'
      : 'is not in these files. Add the file that declares it';
    project.findings.lost(
      subject,
      `${isHere ? typeText(attribute.type) : simpleName(attribute.type.name)} ${why}.`,
    );
    return undefined;
  }
  const formula = annotations.get('Formula')?.text();
  if (formula !== undefined)
    return {
      kind: 'formula',
      id,
      name,
      type,
      sql: formula.trim(),
      nullable: !isPrimitive(attribute.type) || undefined,
    };

  const [column, basic] = [annotations.get('Column'), annotations.get('Basic')];
  const primary = annotations.has('Id');
  const role = annotations.has('Version')
    ? 'version'
    : annotations.has('CreationTimestamp', 'CreatedDate')
      ? 'createdAt'
      : annotations.has('UpdateTimestamp', 'LastModifiedDate')
        ? 'updatedAt'
        : undefined;
  const required = [
    isRequired(annotations),
    column?.flag('nullable') === false,
    basic?.flag('optional') === false,
    definition?.notNull,
    primary,
  ].includes(true);
  const stated = annotations.get('ColumnDefault')?.text();
  const computed = annotations.get('GeneratedColumn')?.text();
  const field: Field = {
    kind: 'field',
    id,
    name,
    column: statedName(project, column) ?? physical(project, name),
    description: annotations.get('Comment')?.text() ?? column?.text('comment') ?? definition?.description,
    type,
    primary: primary || undefined,
    nullable: (!required && (!isPrimitive(attribute.type) || column?.flag('nullable') === true)) || undefined,
    unique: (!primary && (column?.flag('unique') ?? definition?.unique)) || undefined,
    default: stated === undefined ? definition?.default : sqlDefault(stated),
    computed: computed === undefined ? definition?.computed : { sql: computed },
    role: role === 'version' || ['timestamp', 'date'].includes(typeFamily(type) ?? '') ? role : undefined,
    insertable: column?.flag('insertable') === false ? false : undefined,
    updatable: column?.flag('updatable') === false || annotations.has('Immutable') ? false : undefined,
    lazy: basic?.symbol('fetch') === 'LAZY' || undefined,
    collation:
      annotations
        .get('Collate')
        ?.text()
        ?.replace(/^"(.*)"$/, '$1') ?? definition?.collation,
  };
  field.generation = definition?.generation ?? readGeneration(viewer, attribute, field);
  if (field.generation ?? field.computed) delete field.default;
  if (typeFamily(type) === 'boolean' && field.default?.kind === 'literal')
    field.default.value = field.default.value.replace(/^0$/, 'false').replace(/^1$/, 'true');

  const table = statedName(project, column, 'table');
  field.secondaryTable = mapped.entity.secondaryTables?.find((each) => each.name === table)?.id;
  if (
    table !== undefined &&
    !field.secondaryTable &&
    !ancestry(viewer).some(({ entity }) => entity.table === table)
  ) {
    project.findings.inexact(
      subject,
      `Only the class that declares ${table} as a secondary table can put columns there.`,
    );
  }
  const checks = [
    ...[...readValidation(project, annotations, field), ...(definition?.checks ?? [])].map((sql) => ({
      sql,
    })),
    ...[...annotations.all('Check'), ...(column?.nested('check') ?? [])].map((each) => ({
      name: constraintName(each),
      sql: each.text('constraints') ?? each.text('constraint') ?? '',
    })),
  ];
  for (const [at, check] of checks.entries())
    mapped.entity.constraints.push({ kind: 'check', id: stableId(id, 'check', at), column: id, ...check });
  return field;
}
