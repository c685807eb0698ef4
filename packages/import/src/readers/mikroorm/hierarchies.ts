import type { BuiltinType } from '@entiform/core';
import { builtin, looseType } from '../../code/loose-type';
import type { Options } from '../typescript/options';
import { entriesOf, is, isPrimitive } from '../typescript/values';
import { readType } from './column-types';
import { columnName, isNullable, readDefault } from './columns';
import { rootOf, type Mapped } from './project';
import { statedNames, type Property } from './properties';
import { classAt } from './targets';

/** The name of the property that tells the classes of a single table apart. */
export function discriminatorOf(options: Options): string | undefined {
  return options.text('discriminator') ?? options.text('discriminatorColumn');
}

/** The root's discriminator, and each class's value. */
export function readInheritance(mapped: Mapped): void {
  const { project, source, entity, options } = mapped;
  const root = rootOf(mapped);
  const name = discriminatorOf(root.options);
  if (name === undefined) {
    entity.abstract = (root.entity.inheritance && (options.flag('abstract') ?? source.abstract)) || undefined;
    return;
  }
  const map = root.options.get('discriminatorMap');
  const stated = options.get('discriminatorValue');
  entity.discriminatorValue = is(map, 'object')
    ? entriesOf(map).find(([, each]) => classAt(project, each) === source)?.[0]
    : (options.flag('abstract') ?? (project.isOwnExport && source.abstract))
      ? undefined
      : stated !== undefined && isPrimitive(stated)
        ? String(stated)
        : project.naming.table(source.name);
  entity.abstract = entity.discriminatorValue === undefined || undefined;
  if (entity.discriminatorValue === entity.name) entity.discriminatorValue = undefined;
  if (root !== mapped) return;

  const property = mapped.properties.get(name);
  const declared = property?.kind === 'scalar' ? property : undefined;
  const ownColumn =
    options.text('discriminator') === undefined ? undefined : options.text('discriminatorColumn');
  entity.discriminator = {
    column: declared ? columnName(project, declared) : (ownColumn ?? project.naming.column(name)),
    type: declared ? declaredType(mapped, declared) : builtin('text'),
    unchecked:
      (declared &&
        (!declared.options.flag('enum') || declared.options.raw('nativeEnumName') !== undefined)) ||
      undefined,
  };
}

function declaredType(mapped: Mapped, property: Property): BuiltinType {
  const { project } = mapped;
  const { options, subject } = property;
  const lacking = Object.entries({
    default: readDefault(project, property),
    nullable: isNullable(project, property),
    comment: options.text('comment'),
    'enum type': options.text('nativeEnumName'),
  }).flatMap(([key, value]) => (value ? key : []));
  if (lacking.length > 0)
    project.findings.inexact(
      subject,
      `A discriminator has only a name and a built-in type here, so it is without: ${lacking.join(', ')}.`,
    );
  const [columnType] = statedNames(property, 'columnType');
  // 6 makes every enum `text`, though it takes a database that has the stated type for the same.
  const stated =
    columnType !== undefined && (project.major === '7' || project.isOwnExport) && looseType(columnType).type;
  if (options.flag('enum') && !stated) return builtin('text');
  const type = stated || readType(mapped, property).type;
  return type.kind === 'builtin' ? type : builtin('text');
}
