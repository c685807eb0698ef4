import type { EnumUse } from '../mapping/mapping';
import { quoteLiteral, quoteQualified, tokenize, typeSql, type Column, type ColumnType } from '../postgres';
import { canFail, canRound, castOf, type Cast } from './casts';
import type { Comparison } from './compare';
import { losesData, mayFail, type Hazard } from './migration';
import { Pairs } from './pairs';
import { comparedType } from './sql-text';

/** Tells how a value of an old column becomes one of a new column; nothing if it stays as it is. */
export type Convert = (value: string, from: Column, to: Column) => Cast | undefined;

const TEXT: ColumnType = { kind: 'builtin', name: 'text' };

/** `replacedTypes` are the names of the old domains and other raw types that are made anew. */
export function converter(comparison: Comparison, replacedTypes: ReadonlySet<string>): Convert {
  const { before, after, enums, classes, columns } = comparison;
  const oldEnums = new Map(before.schema.enums.map((each) => [quoteQualified(each), each]));
  const discriminators = new Map<Column, Map<string, string>>();
  for (const [{ mapped: old }, { mapped: now }] of classes) {
    const [from, to] = [old.discriminator, now.discriminator];
    if (from?.value === undefined || to?.value === undefined || columns.next(from.column) !== to.column)
      continue;
    discriminators.set(
      from.column,
      (discriminators.get(from.column) ?? new Map<string, string>()).set(from.value, to.value),
    );
  }

  /** Whether it is one type all along, which renaming it or its values does not change. */
  const isSameType = (from: ColumnType, to: ColumnType): boolean => {
    if (from.kind === 'custom' && tokenize(from.sql).some(({ value }) => replacedTypes.has(value)))
      return false;
    if (from.kind !== 'enum' || to.kind !== 'enum')
      return (
        from.kind !== 'enum' &&
        to.kind !== 'enum' &&
        (from.kind === to.kind ? comparedType(from) === comparedType(to) : typeSql(from) === typeSql(to))
      );
    const kept = enums.next(oldEnums.get(quoteQualified(from)));
    return kept !== undefined && quoteQualified(kept) === quoteQualified(to) && from.array === to.array;
  };

  return (value, from, to) => {
    const sameType = isSameType(from.type, to.type);
    if (sameType && from.type.kind === 'enum') return undefined;
    const [oldUse, newUse] = [before.mapping.enumUses.get(from), after.mapping.enumUses.get(to)];
    const isRenamedInPlace =
      from.type.kind === 'enum' && enums.next(oldEnums.get(quoteQualified(from.type))) !== undefined;
    const values = oldUse && newUse ? enumValues(oldUse, newUse, isRenamedInPlace) : discriminators.get(from);
    const changed = [...(values ?? [])].filter(([old, now]) => old !== now);
    if (changed.length === 0 && sameType) return undefined;
    const asText = { ...TEXT, array: from.type.array };
    const cast =
      changed.length === 0
        ? castOf(value, from.type, to.type)
        : castOf(
            from.type.array ? replacedInArray(value, changed) : replaced(value, changed),
            asText,
            to.type,
          );
    if (!values || canRound(cast.effect) || (cast.effect === 'none' && changed.length === 0)) return cast;
    const limit = to.type.kind === 'builtin' ? (to.type.length ?? Infinity) : Infinity;
    const losesAValue = oldUse && newUse && valuePairs(oldUse, newUse).dropped(oldUse.enum.values).length > 0;
    return {
      ...cast,
      effect: losesAValue || [...values.values()].some(({ length }) => length > limit) ? 'partial' : 'exact',
    };
  };
}

function valuePairs(from: EnumUse, to: EnumUse): Pairs<EnumUse['enum']['values'][number]> {
  return new Pairs<EnumUse['enum']['values'][number]>().match(
    from.enum.values,
    to.enum.values,
    ({ id }) => id,
    ({ label }) => label,
  );
}

/** The condition that an old column's value is, or holds, an enum value that the new column lacks. Nothing if it lacks none. */
export function holdsRemovedValue(
  { before, after }: Comparison,
  value: string,
  from: Column,
  to: Column,
): string | undefined {
  const [oldUse, newUse] = [before.mapping.enumUses.get(from), after.mapping.enumUses.get(to)];
  if (!oldUse || !newUse) return undefined;
  const { values } = oldUse.enum;
  const list = valuePairs(oldUse, newUse)
    .dropped(values)
    .map((each) => quoteLiteral(oldUse.storage === 'ordinal' ? String(values.indexOf(each)) : each.label))
    .join(', ');
  if (!list) return undefined;
  return from.type.array ? `${value}::text[] && ARRAY[${list}]` : `${value}::text IN (${list})`;
}

/** Like `cast`, but the rows that meet `where` take the replacement. It goes through text, so it may be of the old enum. */
export function withReplacement(cast: Cast, where: string, replacement: string, { type }: Column): string {
  const asText = { ...TEXT, array: type.array };
  const { sql } = castOf(`${replacement}::${typeSql(asText)}`, asText, type);
  return `CASE WHEN ${where} THEN ${sql} ELSE ${cast.sql} END`;
}

/** From stored text to stored text. A value that is gone becomes one that the new type or check refuses. */
function enumValues(from: EnumUse, to: EnumUse, isRenamedInPlace: boolean): Map<string, string> {
  const pairs = valuePairs(from, to);
  return new Map(
    from.enum.values.map((value, position) => {
      const next = pairs.next(value);
      const label = isRenamedInPlace && next ? next.label : value.label;
      const isTaken = to.enum.values.some((each) => each.label === value.label);
      const stored =
        to.storage === 'ordinal'
          ? String(next ? to.enum.values.indexOf(next) : -1)
          : (next?.label ?? (isTaken ? `${value.label} (removed)` : value.label));
      return [from.storage === 'ordinal' ? String(position) : label, stored];
    }),
  );
}

function replaced(value: string, changes: readonly [string, string][]): string {
  const branches = changes.map(([old, now]) => `WHEN ${quoteLiteral(old)} THEN ${quoteLiteral(now)}`);
  return `(CASE ${value}::text ${branches.join(' ')} ELSE ${value}::text END)`;
}

/** `USING` takes no subquery. Going through markers keeps two swapped values apart. */
function replacedInArray(value: string, changes: readonly [string, string][]): string {
  const marker = (at: number): string => `chr(1) || ${at}`;
  const marked = changes.reduce(
    (sql, [old], at) => `array_replace(${sql}, ${quoteLiteral(old)}, ${marker(at)})`,
    `${value}::text[]`,
  );
  return changes.reduce(
    (sql, [, now], at) => `array_replace(${sql}, ${marker(at)}, ${quoteLiteral(now)})`,
    marked,
  );
}

export function conversionHazards(
  cast: Cast | undefined,
  subject: string,
  from: Column,
  to: Column,
  backfill?: string,
): Hazard[] {
  const effect = cast?.effect ?? 'none';
  const [old, now] = [typeSql(from.type), typeSql(to.type)];
  return [
    canRound(effect) && losesData(`Values of ${subject} may lose detail on the way from ${old} to ${now}.`),
    canFail(effect) &&
      mayFail(
        `Fails if a value of ${subject} does not fit ${old === now ? `the new ${now}` : now}.`,
        backfill,
      ),
  ].filter((each) => each !== false);
}
