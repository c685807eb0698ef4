import { DEFAULT_SCHEMA, pascalCase, type Enum, type FieldType } from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { propertyPaths } from '../typescript/property-paths';
import { entriesOf, is, isPrimitive, type Value } from '../typescript/values';
import { splitName } from './naming';
import { storedIn, type Mapped, type Project } from './project';
import type { Property } from './properties';

/** The values of an enum property, and the TypeScript enum that has them. */
function itemsOf(
  { evaluator }: Project,
  { options, annotation }: Property,
): { items: Value[]; name?: string } {
  const stated = options.raw('items');
  const source = is(stated, 'function') ? evaluator.call(stated, []) : (stated ?? annotation.value);
  const items = Array.isArray(source) ? source : entriesOf(source).map(([, item]) => item);
  // An object of constants has no name of its own, so it gets the one that it is known by.
  const known = is(source, 'object')
    ? (propertyPaths(stated)[0] ?? annotation.parts[0]?.getText())
    : undefined;
  const enumName = [source, annotation.value].find((each) => is(each, 'object'))?.enumName;
  return { items, name: enumName ?? known?.match(/\w+$/)?.[0] };
}

/** Nothing where the column has the type that it states. */
export function enumType(
  mapped: Mapped,
  property: Property,
  isArray: boolean,
  columnType?: string,
): FieldType | undefined {
  const { project } = mapped;
  const { options, subject } = property;
  const { items, name } = itemsOf(project, property);
  const array = isArray ? 1 : undefined;
  const native = options.text('nativeEnumName');
  if (items.length === 0 || !items.every(isPrimitive)) {
    project.findings.inexact(subject, "The enum's values are not in these files, so the column is text.");
    return builtin('text', { array });
  }
  const use = (type?: { schema?: string; name: string }): string =>
    addEnum(mapped, property, items.map(String), name, type).id;
  if (native !== undefined) return { kind: 'enum', enum: use(splitName(native)), array };
  // It checks only text, and arrays only since 7.
  if (isArray) {
    if (columnType !== undefined || options.raw('type') !== undefined) return undefined;
    const isChecked = project.major === '7' && items.every((item) => typeof item === 'string');
    return isChecked ? { kind: 'enum', enum: use(), storage: 'text', array } : builtin('text', { array });
  }
  if (items.some((item) => typeof item !== 'string'))
    return columnType === undefined ? builtin('smallint') : undefined;
  const length =
    project.major === '7' || project.isOwnExport
      ? /^varchar\((\d{1,7})\)$/i.exec(columnType ?? '')?.[1]
      : undefined;
  return {
    kind: 'enum',
    enum: use(),
    storage: 'text',
    length: length === undefined ? undefined : Number(length),
  };
}

/** Our own export writes an enum that is no type as a plain column with a check. */
export function exportedEnum(mapped: Mapped, property: Property, type: FieldType): FieldType | undefined {
  const { value } = property.annotation;
  if (!mapped.project.isOwnExport || !is(value, 'object') || type.kind !== 'builtin') return undefined;
  if (!/^(?:text|varchar|smallint)$/.test(type.name)) return undefined;
  const labels = entriesOf(value).map(([key, item]) => (typeof item === 'string' ? item : key));
  const { id } = addEnum(mapped, property, labels, value.enumName);
  const storage = type.name === 'smallint' ? 'ordinal' : 'text';
  return { kind: 'enum', enum: id, storage, length: type.length, array: type.array };
}

/** The diagram's enum of these values, which is added if it is new. */
function addEnum(
  mapped: Mapped,
  property: Pick<Property, 'name'>,
  labels: readonly string[],
  stated: string | undefined,
  type?: { schema?: string; name: string },
): Enum {
  const { enums, entities } = mapped.project.diagram;
  const inSchema = type && (type.schema ?? storedIn(mapped).entity.schema ?? mapped.project.schema);
  const schema = inSchema === DEFAULT_SCHEMA || inSchema === '*' ? undefined : inSchema;
  const own = mapped.entity.name + pascalCase(property.name);
  const distinct = [...new Set(labels)];
  const isSame = (each: Enum): boolean =>
    each.name === stated && each.values.map(({ label }) => label).join('\0') === distinct.join('\0');
  const known =
    enums.find((each) => type && each.typeName === type.name && each.schema === schema) ??
    enums.find((each) => isSame(each) && !(type && each.typeName));
  if (known) return type ? Object.assign(known, { typeName: type.name, schema }) : known;
  const name = unusedName([...enums, ...entities], stated ?? own, own);
  const id = type ? stableId('enum', schema ?? '', type.name) : stableId('enum', name);
  const values = distinct.map((label) => ({ id: stableId(id, label), label }));
  const added = { id, name, typeName: type?.name, schema, values };
  enums.push(added);
  return added;
}
