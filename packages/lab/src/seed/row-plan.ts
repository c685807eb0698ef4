import {
  columnNames,
  dependencyOrder,
  embedSql,
  quoteIdentifier,
  quoteQualified,
  snakeCase,
  typeFamily,
} from '@entiform/core';
import { Dice, ROW, TRY } from './dice';
import { planDistinct, type Counting, type Slot } from './distinct';
import { nullAtTimes } from './null-at-times';
import { lookupCondition, lookupIndex, lookupStep, type Lookup } from './reference-step';
import { namesIn, replaceName } from './row-names';
import type { Step } from './row-query';
import { noRules, readRules, type Rules } from './rules';
import {
  isGiven,
  isNumbered,
  type KeyFacts,
  type KeySet,
  type Nullability,
  type SeedCheck,
  type SeedColumn,
  type SeedTable,
} from './seed-table';
import { castType, columnSource } from './values/column-source';
import type { Source } from './values/source';

export interface RowOptions {
  seed: number;
  keyFacts: (keys: KeySet) => KeyFacts;
  /** Makes each row again until it meets every check. `branch` is the side of each OR to aim at. */
  retry?: { branch?: number };
  /** In a cycle: the columns that others refer to before they are inserted, which a retry must leave alone. */
  promised?: readonly string[];
}

/** Why a table gets fewer rows than were asked for, known before any is made. */
export type Shortage =
  | { kind: 'combinations'; constraint: string }
  | { kind: 'no-parent'; parent: SeedTable; origin: string }
  | { kind: 'unknown-type'; column: SeedColumn };

export interface RowPlan {
  table: SeedTable;
  rows: number;
  shortage?: Shortage;
  retrying: boolean;
  steps: Step[];
  /** The columns to insert. The database fills the rest. */
  inserted: string[];
  conditions: SeedCheck[];
  /** To run first. */
  preparation: string[];
}

const USUAL_NULLS = 0.1;
const MOSTLY_NULL = /delet|cancel|archiv|revok|suspend/;

/** Where the promised values of a table's numbered columns are kept. */
export const reservedIds = ({ tag }: SeedTable): string => `pg_temp."#ids_${tag}"`;

/** Decides how each column of a table gets its values. */
export function planRows(table: SeedTable, options: RowOptions): RowPlan {
  return new RowPlanner(table, options).plan();
}

class RowPlanner {
  readonly #dice: Dice;
  readonly #lookups: Lookup[] = [];
  /** The columns that no reference sets. */
  readonly #plain: SeedColumn[];
  readonly #rules: Map<string, Rules>;

  constructor(
    private readonly table: SeedTable,
    private readonly options: RowOptions,
  ) {
    this.#dice = new Dice(`${options.seed}\n${quoteQualified(table.table)}`, options.retry !== undefined);
    const taken = new Set(
      table.columns.filter((column) => isGiven(column) || column.computed).map(({ name }) => name),
    );
    // A composite key goes first, since it also meets a key over some of its columns.
    for (const reference of table.references.toSorted((a, b) => b.columns.length - a.columns.length)) {
      const own = reference.columns.filter((column) => !taken.has(column));
      const nullable =
        reference.nullable && table.columns.every((column) => column.nullable || !own.includes(column.name));
      this.#lookups.push({ reference: { ...reference, nullable }, own });
      for (const column of own) taken.add(column);
    }
    const referring = new Set(this.#lookups.flatMap(({ own }) => own));
    this.#plain = table.columns.filter(({ name }) => !referring.has(name));
    this.#rules = this.#readRules();
  }

  plan(): RowPlan {
    const { table, options } = this;
    const alias = quoteIdentifier(table.table.name);
    const conditions = [
      ...table.checks,
      ...this.#lookups.flatMap((lookup) => {
        const sql = lookupCondition(lookup, alias);
        return sql === undefined ? [] : { name: lookup.reference.name, origin: lookup.reference.origin, sql };
      }),
    ];
    const lookups = this.#lookups.filter(({ own }) => own.length > 0);
    const sourced = this.#plain.filter((column) => !this.#decided(column));
    const slots = new Map<Lookup | SeedColumn, Slot>();
    for (const lookup of lookups)
      slots.set(lookup, {
        ...lookup.reference,
        columns: lookup.own,
        kind: 'reference',
        capacity: this.#keysFor(lookup),
      });
    const spaced = new Set(table.keys.map((key) => key.spaced));
    for (const column of sourced) {
      const source = this.#source(column, spaced.has(column.name));
      if (source)
        slots.set(column, {
          ...column,
          columns: [column.name],
          capacity: source.capacity,
          kind: slotKind(column, source),
        });
    }

    const tested = new Set(conditions.flatMap(({ sql }) => namesIn(sql)));
    const { countings, limit } = planDistinct(table.keys, [...slots.values()], {
      ...table,
      numbered: new Set(this.#plain.filter(isNumbered).map(({ name }) => name)),
      dice: this.#dice,
      position: ({ columns }, from) => {
        const moves =
          options.retry && !this.#isPromised(columns) && columns.some((column) => tested.has(column));
        return `abs(${ROW} - ${from}${moves ? ` + ${TRY}::bigint * ${table.rows}` : ''})`;
      },
    });
    const countingOf = (maker: Lookup | SeedColumn): Counting | undefined =>
      countings.get(slots.get(maker) as Slot);

    const unknown = sourced.filter((column) => !slots.has(column));
    const omitted = (column: SeedColumn): boolean =>
      column.computed !== undefined ||
      (isNumbered(column) && !this.#isPromised([column.name])) ||
      unknown.includes(column);
    const stuck = unknown.find(({ nullable, hasDefault, scope }) => !nullable && !hasDefault && !scope);
    const orphan = lookups.find(
      (lookup) => this.#keysFor(lookup) === 0 && !lookup.reference.nullable && !lookup.reference.scope,
    )?.reference;
    const shortage: Shortage | undefined = stuck
      ? { kind: 'unknown-type', column: stuck }
      : orphan
        ? { kind: 'no-parent', parent: orphan.keys.table, origin: orphan.origin }
        : limit && { kind: 'combinations', constraint: limit.key.name };
    const left = new Set(this.#plain.filter(omitted).map(({ name }) => name));
    return {
      table,
      rows: stuck || orphan ? 0 : (limit?.rows ?? table.rows),
      shortage: table.rows > 0 ? shortage : undefined,
      retrying: options.retry !== undefined,
      steps: [
        ...lookups.map((lookup, at) =>
          lookupStep(
            lookup,
            `"#lookup${at}"`,
            this.#pick(lookup, countingOf(lookup)),
            options.keyFacts(lookup.reference.keys),
          ),
        ),
        ...this.#plain.map((column) => this.#columnStep(column, countingOf(column))),
      ],
      inserted: table.columns.map(({ name }) => name).filter((name) => !left.has(name)),
      conditions,
      preparation: this.#lookups.flatMap((lookup) => lookupIndex(lookup) ?? []),
    };
  }

  #readRules(): Map<string, Rules> {
    const { table, options } = this;
    const free = this.#plain
      .filter((column) => !isGiven(column) && !column.computed && !column.counter)
      .map(({ name }) => name);
    const needs = new Map(
      table.columns.map(({ name, computed, testData }) => [name, namesIn(computed ?? testData.sql ?? '')]),
    );
    const spaced = new Set(table.keys.map((key) => key.spaced));
    return readRules([...table.checks.map(({ sql }) => sql), ...table.aims], {
      // The start of a period is laid out first, and its end follows.
      rank: (column) =>
        spaced.has(column) && free.includes(column)
          ? 0
          : free.includes(column)
            ? free.indexOf(column) + 1
            : -1,
      depend: (column, on) => {
        if (dependencyOrder(on, (other) => needs.get(other) ?? []).includes(column)) return false;
        needs.get(column)?.push(...on);
        return true;
      },
      discriminator: table.discriminator,
      branch: options.retry?.branch,
    });
  }

  #isPromised(columns: readonly string[]): boolean {
    return columns.some((column) => this.options.promised?.includes(column));
  }

  #diceFor(columns: readonly string[]): Dice {
    return this.#dice.named(columns.join(), this.#dice.retrying && !this.#isPromised(columns));
  }

  #keysFor({ reference }: Lookup): number {
    return Math.max(0, this.options.keyFacts(reference.keys).count - (reference.skip ?? 0));
  }

  /** The SQL of a column that chance has no part in. */
  #decided(column: SeedColumn): string | undefined {
    const { name, fixed, computed, testData } = column;
    const usesRowNumber = !this.table.columns.some((other) => other.name === 'row_number');
    if (fixed ?? computed) return embedSql(fixed ?? computed ?? '');
    if (testData.sql?.trim())
      return embedSql(usesRowNumber ? replaceName(testData.sql, 'row_number', ROW) : testData.sql);
    // Where the database numbers it, the row's number stands in, for checks and generators that read it.
    if (isNumbered(column)) {
      return this.#isPromised([name])
        ? `(SELECT ${quoteIdentifier(name)} FROM ${reservedIds(this.table)} AS "#ids" WHERE "#ids".${ROW} = "#row".${ROW})`
        : ROW;
    }
    return this.#rules.get(name)?.equals;
  }

  #source(column: SeedColumn, spaced: boolean): Source | undefined {
    const dice = this.#diceFor([column.name]);
    return columnSource(column, {
      table: snakeCase(this.table.table.name),
      rules: this.#rules.get(column.name) ?? noRules(),
      rows: this.table.rows,
      spaced,
      dice,
      rowDice: this.#dice.named('', dice.retrying),
    });
  }

  #columnStep(column: SeedColumn, counting: Counting | undefined): Step {
    const { name, testData } = column;
    const rules = this.#rules.get(name) ?? noRules();
    const decided = this.#decided(column);
    const source = decided === undefined ? this.#source(column, counting?.spaced ?? false) : undefined;
    const value = decided ?? (source && (counting ? source.nth(counting.index) : source.any)) ?? 'NULL';
    const usual =
      decided !== undefined || isGiven(column) ? 0 : MOSTLY_NULL.test(name) ? 1 - USUAL_NULLS : USUAL_NULLS;
    const sql = this.#sometimesNull(
      `(${value})::${castType(column.type)}`,
      column,
      [name],
      column.nullGroup,
      counting,
      testData.nulls,
      usual,
    );
    const bounds = [...rules.lower, ...rules.upper].flatMap(({ columns }) => columns);
    const needs =
      decided === undefined
        ? bounds
        : isNumbered(column)
          ? []
          : [...namesIn(decided), ...columnNames(decided)];
    return { values: new Map([[name, sql]]), needs: needs.filter((other) => other !== name) };
  }

  #pick(lookup: Lookup, counting: Counting | undefined): string {
    const { reference, own } = lookup;
    const count = this.#keysFor(lookup);
    if (count === 0) return 'NULL::bigint';
    const dice = this.#diceFor(own);
    let index = counting?.index ?? dice.below(count);
    if (reference.keys.table === this.table && !reference.keys.where) {
      // Rows refer to earlier rows, which makes a tree, or with a unique key a chain.
      index = counting
        ? `(${index} + ${count - 1}) % ${count}`
        : dice.below(`least(${count}, (${ROW} + 2) / 4 + (${ROW} = 1)::integer)`);
      const mayBeRoot =
        reference.nullable &&
        !counting?.neverNull &&
        own.every((column) => this.#rules.get(column)?.isNull !== false);
      if (mayBeRoot) index = `CASE WHEN ${ROW} > 1 THEN ${index} END`;
    }
    const pick = `${1 + (reference.skip ?? 0)} + ${index}`;
    return `(${this.#sometimesNull(pick, reference, own, own.join(), counting, reference.nulls, USUAL_NULLS)})`;
  }

  #sometimesNull(
    value: string,
    { nullable, scope }: Nullability,
    columns: string[],
    group: string,
    counting: Counting | undefined,
    stated: number | undefined,
    usual: number,
  ): string {
    const ruled = columns.map((column) => this.#rules.get(column)?.isNull).find((each) => each !== undefined);
    const bounded = this.table.keys.some(({ spaced }) =>
      columns.some((column) =>
        this.#rules.get(column)?.lower.some((bound) => bound.columns.includes(spaced ?? '')),
      ),
    );
    const share =
      !nullable || counting?.neverNull || bounded
        ? 0
        : ruled === undefined
          ? (stated ?? usual)
          : Number(ruled);
    const dice = this.#dice.named(`${group} is null`, this.#diceFor(columns).retrying);
    return nullAtTimes(value, { share, scope, dice, flexible: stated === undefined && ruled === undefined });
  }
}

function slotKind(column: SeedColumn, { capacity }: Source): Slot['kind'] {
  if (isGiven(column) || column.labels || capacity <= 2) return 'list';
  return typeFamily(column.type) === 'integer' ? 'number' : 'label';
}
