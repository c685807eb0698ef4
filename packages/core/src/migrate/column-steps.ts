import { DISCRIMINATOR_PATH } from '../diagram';
import {
  columnNames,
  quoteIdentifier,
  quoteLiteral,
  quoteQualified,
  renameColumns,
  typeSql,
  type Column,
  type Table,
} from '../postgres';
import { clauses } from '../print/ddl/clauses';
import { columnDefaultSql, columnSql, generatedSql, nextvalSql } from '../print/ddl/column-sql';
import { addConstraintSql } from '../print/ddl/constraint-sql';
import { dependencyOrder } from '../print/ddl/dependency-order';
import { takesValues, type Fill, type Fills } from './backfills';
import type { Cast } from './casts';
import { declaredColumns, ownColumns } from './child-tables';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { conversionHazards, withReplacement, type Convert } from './conversion';
import {
  blocksWrites,
  losesData,
  mayFail,
  rewrites,
  step,
  type MaybeHazard,
  type MigrationStep,
} from './migration';
import { columnSettings } from './physical-steps';
import { ownSequence } from './relation-names';
import type { Retyped } from './rules';
import { optionChanges } from './sequence-steps';
import { parentsOf, plainName } from './side';
import { normalised, wordsIn } from './sql-text';

export interface ColumnWork {
  comparison: Comparison;
  convert: Convert;
  /** The names of functions and types that are dropped. */
  undone: ReadonlySet<string>;
  fills: Fills;
  online: boolean;
  spareName: () => string;
}

const isComputed = ({ generation }: Column): boolean => generation?.kind === 'computed';
const mentions = (sql: string | undefined, names: ReadonlySet<string>): boolean =>
  names.size > 0 && [...wordsIn(sql ?? '')].some((word) => names.has(word));

/** Finds the columns that change type, and unpairs the generated ones that must be made again. */
export function compareColumns({
  comparison: { tables, columns },
  convert,
  undone,
  fills,
}: ColumnWork): Retyped {
  const retyped = new Map<Column, 'widened' | 'converted'>();
  for (const [old, now] of columns) {
    const effect = convert('x', old, now)?.effect ?? (old.collation === now.collation ? undefined : 'none');
    if (effect)
      retyped.set(old, effect === 'none' && fills.get(now)?.by !== 'using' ? 'widened' : 'converted');
  }
  for (const [oldTable, table] of tables) {
    for (const [old, now] of columns.kept(table.columns)) {
      const [from, to] = [old.generation, now.generation];
      if (from?.kind !== 'computed' || to?.kind !== 'computed') {
        if (isComputed(now) || (from?.kind === 'computed' && from.virtual)) columns.part(old);
        continue;
      }
      const sources = oldTable.columns.filter(({ name }) => columnNames(from.sql).includes(name));
      const renamed = renameColumns(
        from.sql,
        new Map(sources.map((each) => [each.name, columns.next(each)?.name ?? ''])),
      );
      const isDisturbed =
        [old, ...sources].some((each) => retyped.has(each) || !columns.next(each)) ||
        mentions(from.sql, undone);
      if (isDisturbed || normalised(renamed) !== normalised(to.sql) || !from.virtual !== !to.virtual)
        columns.part(old);
    }
  }
  return retyped;
}

/** In the old names. Also takes away what would hold on to a sequence or be in the way of a new type. The `waiting` columns go `late`, in the new names. */
export function dropColumns(
  { comparison }: ColumnWork,
  emptied: ReadonlySet<Column>,
  waiting: ReadonlySet<Column>,
): Record<'early' | 'late', MigrationStep[]> {
  const { before, tables, columns } = comparison;
  const parentsFirst = dependencyOrder(before.schema.tables, (table) => parentsOf(before, table));
  const late: MigrationStep[] = [];
  const early = parentsFirst
    .filter((table) => tables.next(table))
    .flatMap((table) => {
      const alter = `ALTER TABLE ${quoteQualified(table)}`;
      const dropped = columns.dropped(declaredColumns(comparison, table));
      const drop = (column: Column, from: Table): MigrationStep => {
        const holdsData = !isComputed(column) && column.path !== DISCRIMINATOR_PATH && !emptied.has(column);
        return step(
          column.origin,
          `ALTER TABLE ${quoteQualified(from)} DROP COLUMN ${quoteIdentifier(column.name)}`,
          holdsData && losesData(`The values of ${plainName(table, column)} are deleted.`),
        );
      };
      const drops = [
        ...dropped.filter(isComputed),
        ...dropped.filter((column) => !isComputed(column) && !waiting.has(column)),
      ].map((column) => drop(column, table));
      late.push(
        ...dropped
          .filter((column) => waiting.has(column))
          .map((column) => drop(column, tables.next(table) ?? table)),
      );
      const releases = ownColumns(comparison, table).flatMap((column) => {
        const { generation, origin } = column;
        const now = columns.next(column);
        const alterColumn = `${alter} ALTER COLUMN ${quoteIdentifier(column.name)}`;
        if (!now || !generation || generation.kind === now.generation?.kind || generation.kind === 'sequence')
          return [];
        const sequence = ownSequence(table, column);
        if (generation.kind === 'serial' && sequence)
          return [
            step(origin, `${alterColumn} DROP DEFAULT`),
            step(origin, `DROP SEQUENCE ${quoteQualified(sequence)}`),
          ];
        return [
          step(origin, `${alterColumn} DROP ${generation.kind === 'identity' ? 'IDENTITY' : 'EXPRESSION'}`),
        ];
      });
      return [...drops, ...releases];
    });
  return { early, late };
}

/** The columns in `filledLater` are added as optional, and the `waiting` ones `late`. */
export function alterColumns(
  work: ColumnWork,
  filledLater: ReadonlySet<Column>,
  waiting: ReadonlySet<Column>,
): Record<'early' | 'late', MigrationStep[]> {
  const { comparison } = work;
  const { after, tables, columns } = comparison;
  // A parent's new column merges with one that its child has, but a child cannot add what it has inherited.
  const childrenFirst = [
    ...after.schema.tables.filter(({ inherits }) => inherits).reverse(),
    ...after.schema.tables.filter(({ inherits }) => !inherits),
  ];
  const late: MigrationStep[] = [];
  const early = tables.kept(childrenFirst).flatMap(([old, table]) => {
    const all = columns.added(declaredColumns(comparison, table));
    const added = all.filter((column) => !waiting.has(column));
    late.push(
      ...all.filter((column) => waiting.has(column)).flatMap((column) => addColumn(work, old, table, column)),
    );
    return [
      ...columns
        .kept(ownColumns(comparison, table))
        .flatMap(([from, to]) => alterColumn(work, table, from, to)),
      ...[...added.filter((column) => !isComputed(column)), ...added.filter(isComputed)].flatMap((column) =>
        work.fills.has(column)
          ? addEmptyColumn(work, old, table, column)
          : addColumn(work, old, table, filledLater.has(column) ? { ...column, nullable: true } : column),
      ),
    ];
  });
  return { early, late };
}

/** For a backfill. The column's default is for later rows only, and so is that of a domain. */
function addEmptyColumn(work: ColumnWork, old: Table, table: Table, column: Column): MigrationStep[] {
  const none = column.type.kind === 'custom' ? ({ kind: 'expression', sql: 'NULL' } as const) : undefined;
  const wanted = columnDefaultSql(column);
  const change = wanted ? `SET DEFAULT ${wanted}` : none && 'DROP DEFAULT';
  const alter = `ALTER TABLE ${quoteQualified(table)} ALTER COLUMN ${quoteIdentifier(column.name)}`;
  return [
    ...addColumn(work, old, table, { ...column, nullable: true, default: none }),
    ...(change ? [step(column.origin, `${alter} ${change}`)] : []),
  ];
}

function addColumn(
  { comparison: { before, classes } }: ColumnWork,
  old: Table,
  table: Table,
  column: Column,
): MigrationStep[] {
  const { origin, generation, nullable } = column;
  const alter = `ALTER TABLE ${quoteQualified(table)}`;
  const name = quoteIdentifier(column.name);
  // The rows of an entity that gains its first subclass are still its own.
  const kind =
    column.path === DISCRIMINATOR_PATH
      ? classes.next(before.storage.find(({ mapped }) => mapped.table === old))?.mapped.discriminator?.value
      : undefined;
  const declared = columnSql({
    ...column,
    physical: { ...column.physical, lateDefault: undefined, notNullNotValid: undefined },
  });
  const isVolatile =
    column.default?.kind === 'expression' && /\w\s*\(/.test(column.default.sql.replace(/\bnow\(\)/gi, ''));
  const isFilled = generation !== undefined || column.default !== undefined || kind !== undefined;
  return [
    step(
      origin,
      clauses(alter, 'ADD COLUMN', declared, kind !== undefined && `DEFAULT ${quoteLiteral(kind)}`),
      !nullable &&
        !isFilled &&
        mayFail(
          `Fails if ${plainName(table)} has rows, as ${column.name} is required and has no default.`,
          takesValues(column) ? plainName(table, column) : undefined,
        ),
      generation?.kind === 'computed' &&
        mayFail(
          `Fails if ${plainName(table, column)} cannot be computed for a row, or its value does not fit.`,
        ),
      generation?.kind === 'identity' &&
        (generation.options?.max ?? generation.options?.min) !== undefined &&
        mayFail(`Fails if ${plainName(table)} has more rows than ${column.name} has numbers.`),
      (isVolatile || (generation !== undefined && !(generation.kind === 'computed' && generation.virtual))) &&
        rewrites(plainName(table)),
    ),
    ...(kind === undefined ? [] : [step(origin, `${alter} ALTER COLUMN ${name} DROP DEFAULT`)]),
    ...columnSettings(
      table,
      { ...column, physical: { compression: column.physical?.compression } },
      column,
      false,
    ),
    ...commentChange(`COLUMN ${quoteQualified(table)}.${name}`, undefined, column),
  ];
}

function alterColumn(work: ColumnWork, table: Table, old: Column, now: Column): MigrationStep[] {
  const { origin } = now;
  const name = quoteIdentifier(now.name);
  const alter = (change: string, ...hazards: MaybeHazard[]): MigrationStep =>
    step(origin, `ALTER TABLE ${quoteQualified(table)} ALTER COLUMN ${name} ${change}`, ...hazards);
  const cast = work.convert(name, old, now);
  const fill = work.fills.get(now);
  const isRetyped = cast !== undefined || old.collation !== now.collation;
  const sequence = ownSequence(table, now);
  const isSerial = (column: Column): boolean => column.generation?.kind === 'serial';
  const oldDefault = isSerial(old) && isSerial(now) ? '' : columnDefaultSql(old);
  const newDefault =
    isSerial(now) && sequence ? (isSerial(old) ? '' : nextvalSql(sequence)) : columnDefaultSql(now);
  const { before, sequences } = work.comparison;
  const usedSequence =
    old.generation?.kind === 'sequence' ? quoteQualified(old.generation.sequence) : undefined;
  const hasOtherSequence = (): boolean =>
    quoteQualified(
      sequences.next(before.schema.sequences.find((each) => quoteQualified(each) === usedSequence)) ?? {
        schema: '',
        name: '',
      },
    ) !== usedSequence;
  // A renamed enum value or sequence changes what the old default says, so the same text may mean something else.
  const isStale =
    mentions(oldDefault, work.undone) ||
    (usedSequence !== undefined && hasOtherSequence()) ||
    relabelled(work, old, now);
  const resetsDefault =
    normalised(oldDefault ?? '') !== normalised(newDefault ?? '') ||
    ((isRetyped || isStale) && Boolean(oldDefault));

  const steps: MigrationStep[] = [];
  if (resetsDefault && oldDefault && (isRetyped || !newDefault)) steps.push(alter('DROP DEFAULT'));
  if (isRetyped) {
    const { using, hazards } = conversion(table, old, now, cast, fill);
    const type = clauses(
      `TYPE ${typeSql(now.type)}`,
      now.collation && `COLLATE ${quoteIdentifier(now.collation)}`,
      using && `USING ${using}`,
    );
    steps.push(alter(type, ...hazards, using !== undefined && rewrites(plainName(table))));
  }
  if (sequence && isSerial(now)) {
    const type = `${quoteQualified(sequence)} AS ${typeSql(now.type)}`;
    if (!isSerial(old))
      steps.push(step(origin, `CREATE SEQUENCE ${type} OWNED BY ${quoteQualified(table)}.${name}`));
    else if (cast) steps.push(step(origin, `ALTER SEQUENCE ${type}`));
  }
  if (resetsDefault && newDefault) steps.push(alter(`SET DEFAULT ${newDefault}`));
  if (old.nullable && !now.nullable && fill?.by !== 'update')
    steps.push(
      ...requireColumn(
        work,
        table,
        now,
        fill || now.generation?.kind === 'identity' ? undefined : plainName(table, now),
      ),
    );
  if (now.generation?.kind === 'identity') {
    const was = old.generation?.kind === 'identity' ? old.generation : undefined;
    const when =
      was?.always === now.generation.always
        ? []
        : [`GENERATED ${now.generation.always ? 'ALWAYS' : 'BY DEFAULT'}`];
    const changes = [...when, ...optionChanges(was?.options, now.generation.options)].map(
      (each) => `SET ${each}`,
    );
    if (!was || changes.length > 0)
      steps.push(alter(was ? changes.join(' ') : `ADD ${generatedSql(now.generation)}`));
  }
  if (!old.nullable && now.nullable) steps.push(alter('DROP NOT NULL'));
  return [
    ...steps,
    ...columnSettings(table, old, now, isRetyped),
    ...commentChange(`COLUMN ${quoteQualified(table)}.${name}`, old, now),
  ];
}

function conversion(
  table: Table,
  old: Column,
  now: Column,
  cast: Cast | undefined,
  fill: Fill | undefined,
): { using?: string; hazards: MaybeHazard[] } {
  const subject = plainName(table, now);
  const hazards = conversionHazards(cast, subject, old, now, fill ? undefined : subject);
  if (!cast || fill?.by !== 'using')
    return { using: cast?.effect === 'none' ? undefined : cast?.sql, hazards };
  const isReplaced = !fill.where && !fill.words.has(now.name);
  return {
    using: fill.where ? withReplacement(cast, fill.where, fill.sql, now) : fill.sql,
    hazards: [
      isReplaced
        ? losesData(`The values of ${subject} are replaced, as its backfill does not read them.`)
        : hazards.find(({ kind }) => kind === 'loses-data'),
      mayFail(`Fails if the backfill of ${subject} gives a row no value that fits.`),
    ],
  };
}

function relabelled({ comparison: { before, after } }: ColumnWork, old: Column, now: Column): boolean {
  const [from, to] = [before.mapping.enumUses.get(old), after.mapping.enumUses.get(now)];
  return (
    from?.enum.values.some(
      ({ id, label }) =>
        columnDefaultSql(old)?.includes(label.replaceAll("'", "''")) &&
        to?.enum.values.some((each) => each.id === id && each.label !== label),
    ) ?? false
  );
}

/** Online, a validated check lets `SET NOT NULL` skip its scan. An identity or a key needs it at once. */
export function requireColumn(
  { online, spareName }: ColumnWork,
  table: Table,
  column: Column,
  backfill?: string,
): MigrationStep[] {
  const { origin } = column;
  const alter = `ALTER TABLE ${quoteQualified(table)}`;
  const name = quoteIdentifier(column.name);
  const require = `${alter} ALTER COLUMN ${name} SET NOT NULL`;
  const objection = mayFail(`Fails if ${plainName(table, column)} is NULL in any row.`, backfill);
  if (!online || column.generation?.kind === 'identity')
    return [step(origin, require, objection, blocksWrites(plainName(table)))];
  const check = `CONSTRAINT ${spareName()}`;
  return [
    step(origin, addConstraintSql(table, `${check} CHECK (${name} IS NOT NULL) NOT VALID`)),
    ...[
      step(origin, `${alter} VALIDATE ${check}`, objection),
      step(origin, require),
      step(origin, `${alter} DROP ${check}`),
    ].map((each) => ({ ...each, standalone: true })),
  ];
}
