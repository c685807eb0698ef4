import {
  referentialActionSchema,
  type Cascade,
  type ForeignKeyOptions,
  type ReferentialAction,
} from '@entiform/core';
import type { Options } from '../typescript/options';
import { listOf, memberName, type Value } from '../typescript/values';
import { isNullable } from './columns';
import { sharesTable, type Mapped, type Project } from './project';
import type { Property } from './properties';

const CASCADES: Cascade[] = ['persist', 'merge', 'remove'];

/** `'desc'` or `QueryOrder.DESC`, in lower case. */
export function wordOf(value: Value): string | undefined {
  return (typeof value === 'string' ? value : memberName(value))?.toLowerCase();
}

export function deferrableOf(options: Options): ForeignKeyOptions['deferrable'] {
  const stated = wordOf(options.raw('deferMode'));
  return stated === undefined ? undefined : stated.endsWith('deferred') ? 'deferred' : 'immediate';
}

export function actionOf(options: Options, key: string): ReferentialAction | undefined {
  return referentialActionSchema.safeParse(
    options
      .text(key)
      ?.toLowerCase()
      .replace(/ *\(.*/, ''),
  ).data;
}

export function cascadesOf({ options }: Property): Cascade[] {
  const stated = listOf(options.raw('cascade') ?? 'persist').map(wordOf);
  return CASCADES.filter((each) => stated.includes(each) || stated.includes('all'));
}

export function isKeyNullable(mapped: Mapped, property: Property): boolean {
  const { project } = mapped;
  const { options } = property;
  if (options.flag('primary')) return false;
  if (project.isOwnExport && sharesTable(mapped)) return property.annotation.optional;
  const isRemoved =
    project.major === '6' &&
    options.flag('nullable') === undefined &&
    cascadesOf(property).includes('remove');
  return sharesTable(mapped) || isRemoved || isNullable(project, property);
}

/** Each major has rules of its own for a key that states none. */
export function keyOptions(mapped: Mapped, property: Property, target: Mapped): ForeignKeyOptions {
  const { project } = mapped;
  const { options } = property;
  const keysOf = ({ properties }: Mapped): Property[] =>
    [...properties.values()].filter((each) => each.options.flag('primary'));
  const keys = keysOf(mapped);
  const isWholeKey =
    keys.includes(property) &&
    (project.major === '6' ? keys.length === 1 : keys.every(({ kind }) => kind !== 'scalar'));
  const cascades = project.major === '6' ? cascadesOf(property) : [];
  const updates =
    project.major === '6' ? cascades.includes('persist') : isWholeKey || keysOf(target).length > 1;
  const deletes =
    isWholeKey || cascades.includes('remove')
      ? 'cascade'
      : isKeyNullable(mapped, property)
        ? 'set null'
        : undefined;
  const [onDelete, onUpdate] = [
    actionOf(options, 'deleteRule') ?? deletes ?? actionOf(project.generator, 'defaultDeleteRule'),
    actionOf(options, 'updateRule') ??
      (updates ? 'cascade' : actionOf(project.generator, 'defaultUpdateRule')),
  ].map((action) => (action === 'no action' ? undefined : action));
  return { name: options.text('foreignKeyName'), onDelete, onUpdate, deferrable: deferrableOf(options) };
}

export function hasConstraint({ generator }: Project, { options }: Property): boolean {
  return (
    options.flag('createForeignKeyConstraint') !== false &&
    generator.flag('createForeignKeyConstraints') !== false
  );
}
