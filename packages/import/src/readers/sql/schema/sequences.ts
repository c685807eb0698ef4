import { objectName, quoteLiteral, type SchemaSequence, type SequenceOptions } from '@entiform/core';
import { referenceTo } from '../bind/references';
import { dataTypeSql } from '../catalog/data-type';
import { withCopies } from '../catalog/family';
import { references, targetOf } from '../catalog/fragment';
import { usersOf } from '../catalog/needs';
import type { Column, Sequence } from '../catalog/objects';
import { defaultBounds } from '../replay/sequences';
import type { Conversion } from './conversion';
import { qualifiedName, stated } from './origins';

/** The sequence whose next value is the column's default. */
export function defaultSequence(column: Column): Sequence | undefined {
  const [reference] =
    column.default?.form.kind === 'nextval'
      ? references(column.default.expression).filter(({ written }) => written.startsWith("'"))
      : [];
  const target = reference && targetOf(reference);
  return target?.kind === 'sequence' ? target : undefined;
}

export function plainSequenceName({ table, name }: Column): string {
  return objectName(table.name, [name], 'seq');
}

/** Whether declaring its column as an identity or as `serial` makes this very sequence. */
export function isImplicit(sequence: Sequence): boolean {
  const { owner, settings } = sequence;
  if (owner?.table.kind !== 'table') return false;
  if (owner.identity?.sequence === sequence) return true;
  const { type, table } = owner;
  const copies = withCopies(owner);
  return (
    defaultSequence(owner) === sequence &&
    table.parents.length === 0 &&
    owner.notNull !== undefined &&
    !owner.notNull.notValid &&
    !owner.notNull.noInherit &&
    type.kind === 'builtin' &&
    type.name === settings.type &&
    !type.array &&
    sequence.name === plainSequenceName(owner) &&
    !sequenceOptions(sequence) &&
    copies.every(
      (copy) =>
        copy === owner || (!copy.local && !copy.table.namespace.relations.has(plainSequenceName(copy))),
    ) &&
    usersOf(sequence).every((user) =>
      user.kind === 'default' ? copies.includes(user.column) : user.kind === 'raw' && user.stage === 'end',
    )
  );
}

/** The settings that differ from a new sequence's. */
export function sequenceOptions({ settings }: Sequence): SequenceOptions | undefined {
  const { type, start, increment, min, max, cache, cycle } = settings;
  const bounds = defaultBounds(type, increment);
  const unless = (value: bigint, usual: bigint): string | undefined =>
    value === usual ? undefined : String(value);
  return stated({
    start: unless(start, increment > 0n ? min : max),
    increment: unless(increment, 1n),
    min: unless(min, bounds.min),
    max: unless(max, bounds.max),
    cache: unless(cache, 1n),
    cycle,
  });
}

/** Nothing for a sequence that its column makes. */
export function toSequences(conversion: Conversion, sequence: Sequence): SchemaSequence[] {
  const { owner, comment, settings } = sequence;
  const implicit = conversion.implicit.has(sequence);
  const bornUnlogged = implicit && owner?.table.kind === 'table' && owner.table.physical.unlogged === true;
  if (Boolean(sequence.unlogged) !== bornUnlogged) {
    conversion.adjust([
      'ALTER SEQUENCE ',
      referenceTo(sequence),
      bornUnlogged ? ' SET LOGGED' : ' SET UNLOGGED',
    ]);
  }
  if (implicit && owner && dataTypeSql(owner.type) !== settings.type) {
    conversion.adjust([
      'ALTER SEQUENCE ',
      referenceTo(sequence),
      ` AS ${settings.type} MINVALUE ${settings.min} MAXVALUE ${settings.max}`,
    ]);
  }
  if (implicit && comment)
    conversion.adjust(['COMMENT ON SEQUENCE ', referenceTo(sequence), ` IS ${quoteLiteral(comment)}`]);
  if (implicit) return [];
  return [
    {
      origin: conversion.origins.of(sequence),
      ...qualifiedName(sequence),
      comment,
      type: settings.type === 'bigint' ? undefined : settings.type,
      options: sequenceOptions(sequence),
      ownedBy: owner && { table: qualifiedName(owner.table), column: owner.name },
    },
  ];
}
