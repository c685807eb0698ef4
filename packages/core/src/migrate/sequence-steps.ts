import type { SequenceOptions } from '../diagram';
import {
  isNumeric,
  quoteIdentifier,
  quoteLiteral,
  quoteQualified,
  type Column,
  type QualifiedName,
  type SchemaSequence,
} from '../postgres';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { mayFail, step, type MigrationStep } from './migration';
import { ownSequence } from './relation-names';

/** The clauses that turn one set of options into the other. The sequence keeps its position. */
export function optionChanges(old: SequenceOptions = {}, now: SequenceOptions = {}): string[] {
  const spell = ({ start, increment = '1', min, max, cache = '1', cycle }: SequenceOptions): string[] => [
    `INCREMENT BY ${increment}`,
    min ? `MINVALUE ${min}` : 'NO MINVALUE',
    max ? `MAXVALUE ${max}` : 'NO MAXVALUE',
    `START WITH ${start ?? (increment.startsWith('-') ? (max ?? -1) : (min ?? 1))}`,
    `CACHE ${cache}`,
    cycle ? 'CYCLE' : 'NO CYCLE',
  ];
  // Bounds that are left out follow the direction, but only when they are stated again.
  const turns =
    old.increment?.startsWith('-') !== now.increment?.startsWith('-') &&
    `${old.increment}${now.increment}`.includes('-');
  return spell(now).filter((clause) => turns || !spell(old).includes(clause));
}

function keepsOwner(
  { before, after, columns }: Comparison,
  old: SchemaSequence,
  now: SchemaSequence | undefined,
): boolean {
  const [from, to] = (
    [
      [before, old],
      [after, now],
    ] as const
  ).map(
    ([side, sequence]) =>
      sequence?.ownedBy &&
      side.table(sequence.ownedBy.table)?.columns.find(({ name }) => name === sequence.ownedBy?.column),
  );
  return to !== undefined && columns.next(from) === to && old.schema === now?.schema;
}

/** An owned sequence would go with its column, and cannot change schema by itself. */
export function releaseSequences(comparison: Comparison): MigrationStep[] {
  return comparison.before.schema.sequences
    .filter((old) => old.ownedBy && !keepsOwner(comparison, old, comparison.sequences.next(old)))
    .map((old) => step(old.origin, `ALTER SEQUENCE ${quoteQualified(old)} OWNED BY NONE`));
}

export function alterSequences(comparison: Comparison): MigrationStep[] {
  return comparison.after.schema.sequences.flatMap((now) => {
    const old = comparison.sequences.previous(now);
    const { origin, type = 'bigint', ownedBy } = now;
    const name = quoteQualified(now);
    const changes = old
      ? [
          ...((old.type ?? 'bigint') === type ? [] : [`AS ${type}`]),
          ...optionChanges(old.options, now.options),
        ]
      : [];
    const isNarrowed = changes.some((clause) => /^(AS (?!bigint)|M..VALUE)/.test(clause));
    return [
      ...(changes.length > 0
        ? [
            step(
              origin,
              `ALTER SEQUENCE ${name} ${changes.join(' ')}`,
              isNarrowed && mayFail(`Fails if ${now.name} is already past its new bounds.`),
            ),
          ]
        : []),
      ...(ownedBy && !(old && keepsOwner(comparison, old, now))
        ? [
            step(
              origin,
              `ALTER SEQUENCE ${name} OWNED BY ${quoteQualified(ownedBy.table)}.${quoteIdentifier(ownedBy.column)}`,
            ),
          ]
        : []),
      ...(old ? commentChange(`SEQUENCE ${name}`, old, now) : []),
    ];
  });
}

/** Moves each counter that newly numbers a column with values past the highest of them. */
export function catchUpCounters(
  { after, columns, sequences }: Comparison,
  hasValues: (column: Column) => boolean,
): MigrationStep[] {
  const named = new Map(after.schema.sequences.map((each) => [quoteQualified(each), each]));
  const generators = after.schema.tables.filter(({ role }) => role === 'generator');
  return after.schema.tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const { generation, origin } = column;
      if (!hasValues(column) || !isNumeric(column.type) || table.partitionOf) return [];
      const old = columns.previous(column);
      const from = `FROM ${quoteQualified(table)}`;
      const stated =
        generation?.kind === 'sequence' ? named.get(quoteQualified(generation.sequence)) : undefined;
      const sequence: QualifiedName | undefined = stated ?? ownSequence(table, column);
      if (sequence) {
        const earlier = sequences.previous(stated);
        const isSame = stated
          ? earlier &&
            old?.generation?.kind === 'sequence' &&
            quoteQualified(old.generation.sequence) === quoteQualified(earlier)
          : old?.generation?.kind === generation?.kind;
        const descends = (
          stated?.options ?? (generation?.kind === 'identity' ? generation.options : undefined)
        )?.increment?.startsWith('-');
        const last = `${descends ? 'min' : 'max'}(${quoteIdentifier(column.name)})`;
        const name = quoteQualified(sequence);
        const sql = `SELECT setval(${quoteLiteral(name)}, ${last}::bigint) ${from}\n  HAVING ${last} ${descends ? '<=' : '>='} (SELECT last_value FROM ${name})`;
        return isSame ? [] : [step(origin, sql)];
      }
      const call =
        column.default?.kind === 'expression' ? /^"?(.*)_next"?\(('.*')\)$/s.exec(column.default.sql) : null;
      const generator = generators.find(({ name }) => name === call?.[1]);
      if (!generator || JSON.stringify(old?.default) === JSON.stringify(column.default)) return [];
      const insert = `INSERT INTO ${quoteQualified(generator)} AS counter SELECT ${call?.[2]}, max(${quoteIdentifier(column.name)}) ${from} HAVING count(*) > 0`;
      return [
        step(
          origin,
          `${insert}\n  ON CONFLICT (name) DO UPDATE SET last_value = greatest(counter.last_value, excluded.last_value)`,
        ),
      ];
    }),
  );
}
