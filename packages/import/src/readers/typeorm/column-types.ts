import {
  DEFAULT_SCHEMA,
  findType,
  pascalCase,
  quoteQualified,
  typeSql,
  type FieldType,
} from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin, looseType } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import type { Options } from '../typescript/options';
import type { SourceProperty } from '../typescript/source-classes';
import { is, isPrimitive } from '../typescript/values';
import type { Mapped } from './project';

export function readType(
  mapped: Mapped,
  property: SourceProperty,
  options: Options,
  spelling: string,
  column: string,
): FieldType {
  const { findings } = mapped.project;
  const array = options.flag('array') ? 1 : undefined;
  if (spelling === 'enum' || spelling === 'simple-enum')
    return { ...readEnum(mapped, property, options, column), array };
  const { type, translated } = looseType(spelling.startsWith('simple-') ? 'text' : spelling);
  if (translated)
    findings.understood(property.subject, `PostgreSQL has no ${spelling}, so it is ${typeSql(type)}.`);
  const [length, precision, scale] = ['length', 'precision', 'scale'].map((key) => options.whole(key));
  if (type.kind === 'custom') {
    const modifiers = [length, options.text('spatialFeatureType'), options.whole('srid')].filter(
      (each) => each !== undefined,
    );
    findings.inexact(
      property.subject,
      `The type ${spelling} is not built in. The DDL runs only where it exists.`,
    );
    return { ...type, sql: modifiers.length > 0 ? `${type.sql}(${modifiers.join()})` : type.sql, array };
  }
  const modifier = findType(type.name)?.modifier;
  const sized =
    modifier === 'length'
      ? { length }
      : modifier === 'precision'
        ? { precision }
        : modifier && precision !== undefined
          ? { precision, scale }
          : {};
  return { ...sized, ...type, array: array ?? type.array };
}

function readEnum(
  { project, entity, stored }: Mapped,
  { name, subject }: SourceProperty,
  options: Options,
  column: string,
): FieldType {
  const source = options.get('enum');
  const items = is(source, 'object') ? [...source.entries.values()] : Array.isArray(source) ? source : [];
  if (items.length === 0 || !items.every(isPrimitive)) {
    project.findings.inexact(subject, "The enum's values are not in these files, so the column is text.");
    return builtin('text');
  }
  const { enums, entities } = project.diagram;
  const typeName =
    options.text('enumName') ?? `${stored?.entity.table ?? entity.name}_${column.toLowerCase()}_enum`;
  const schema = stored?.entity.schema;
  // The type is where its table is, so the DDL must not create it.
  if (stored?.entity.outside && !project.hasSql)
    return { kind: 'custom', sql: quoteQualified({ schema: schema ?? DEFAULT_SCHEMA, name: typeName }) };
  const id = stableId('enum', schema ?? '', typeName);
  if (!enums.some((each) => each.id === id)) {
    const own = entity.name + pascalCase(name);
    const values = Array.from(new Set(items.map(String)), (label) => ({ id: stableId(id, label), label }));
    enums.push({
      id,
      name: unusedName(
        [...enums, ...entities],
        (is(source, 'object') ? source.enumName : undefined) ?? own,
        own,
      ),
      typeName,
      schema,
      values,
    });
  }
  return { kind: 'enum', enum: id };
}
