import type { StandIn } from '@entiform/api';
import {
  extensionType,
  nameOf,
  rawObject,
  sameName,
  shownName,
  typeSql,
  type Column,
  type Id,
  type QualifiedName,
  type Schema,
  type Statement,
  type Table,
  type View,
} from '@entiform/core';
import type pg from 'pg';
import { splitScript } from '../split-script';
import { isRefusal } from '../sql-error';
import { guesses, type Guess } from './guesses';
import { likelyExtension, missingThing } from './missing';
import { plainType } from './plain-types';
import { additionSql, type Part, type Repair } from './repair';
import { searchGuesses } from './search';
import { describeRaw, subjectOf, wordsOf } from './statement-text';
import { createTableWith, describePart, partsOf } from './table-parts';

export interface Mending {
  repairs: Repair[];
  standIns: StandIn[];
}

/** A statement, or as much of one as fails, and how to do without it. */
interface Fault {
  sql: string;
  /** The stretch of `sql` that is at fault, where it is not all of it. */
  stretch?: string;
  error: pg.DatabaseError;
  element: Id;
  /** What may be made up for it: nothing, anything but a function, or anything. */
  takes: 'nothing' | 'objects' | 'results';
  omission?: { repair: Repair; subject: string; name?: string; table?: QualifiedName };
}

const FUNCTION_NAMED = `
  SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace
  WHERE proname = $1 AND CASE WHEN $3 THEN nspname = $2 ELSE nspname = ANY (current_schemas(true)) END`;

/** Finds the least change with which a build can go on, when a statement fails for want of something. */
export class Mender {
  /** The names of what has been left out or stood in for. A statement that has one may fail in any way because of it. */
  readonly #altered = new Set<string>();

  constructor(
    private readonly client: pg.Client,
    private readonly schema: Schema,
    private readonly standInTables: QualifiedName[],
  ) {}

  /** Undefined if the fault is the design's own. Additions are to be run before the statement is tried again. */
  async mend(statement: Statement, error: pg.DatabaseError): Promise<Mending | undefined> {
    const table = statement.spans && this.#createdBy(statement);
    const retyped = table && (await this.#retype(table));
    if (retyped) return retyped;
    const fault = table ? await this.#faultIn(table) : this.#faultOf(statement, error);
    return fault && ((await this.#supply(fault)) ?? (await this.#omit(fault)));
  }

  #createdBy({ origin, sql }: Statement): Table | undefined {
    const name = rawObject(sql)?.name;
    return this.schema.tables.find((table) => table.origin === origin && table.name === name);
  }

  async #retype(table: Table): Promise<Mending | undefined> {
    for (const { type } of table.columns) {
      if (type.kind !== 'custom') continue;
      const sql = `SELECT NULL::${type.sql}`;
      const error = await this.#attempt(sql);
      if (!error || !missingThing(error, sql) || likelyExtension(error)) continue;
      const uses = this.schema.tables.flatMap((each) =>
        each.columns.flatMap((column) =>
          column.type.kind === 'custom' && column.type.sql === type.sql ? { table: each, column } : [],
        ),
      );
      const to = plainType(type, uses.some(isKeyed));
      const lack = extensionType(type)?.extension;
      const standIns = uses
        .filter(({ column }) => !column.inherited)
        .map(({ table: holder, column }): StandIn => {
          this.#altered.add(column.name.toLowerCase());
          const message = `${shownName(holder)}.${column.name} has the type ${typeSql({ ...to, array: to.array ?? column.type.array })} in place of ${typeSql(column.type)}, as the sandbox lacks ${lack ? `the extension ${lack}` : 'that type'}.`;
          return { kind: 'stand-in', element: column.origin, message, tables: this.#withPartitions(holder) };
        });
      return { repairs: [{ op: 'retype', from: type.sql, to }], standIns };
    }
    return undefined;
  }

  /** Errors often have no position, so the table is created with one part at a time. */
  async #faultIn(table: Table): Promise<Fault | undefined> {
    const bare = createTableWith(table);
    const essential = await this.#attempt(bare);
    if (essential) return { sql: bare, error: essential, element: table.origin, takes: 'objects' };
    for (const part of partsOf(table)) {
      const sql = createTableWith(table, part);
      const error = sql === bare ? undefined : await this.#attempt(sql);
      if (!error) continue;
      const lines = (text: string): string[] => text.split(/,?\n/);
      const stretch = lines(sql).filter((line) => !lines(bare).includes(line));
      return { ...partFault(table, part, sql, error), stretch: stretch.join(' ') };
    }
    return undefined;
  }

  #faultOf({ sql, origin }: Statement, error: pg.DatabaseError): Fault | undefined {
    const { rawStatements, views, tables } = this.schema;
    const made = rawObject(sql);
    const fault = { sql, error, element: origin };
    const omission = { repair: { op: 'omit', origin }, subject: describeRaw(sql), name: made?.name } as const;
    if (rawStatements.some(({ id }) => id === origin)) {
      const subject = subjectOf(sql);
      const isOwn =
        [...tables, ...views].some((each) => sameName(each, subject)) &&
        !this.standInTables.some((each) => sameName(each, subject));
      const creates = made?.name && splitScript(sql).length === 1 && (!subject || isOwn);
      const takes = !creates
        ? 'nothing'
        : ['POLICY', 'VIEW', 'MATERIALIZED VIEW', 'FUNCTION'].includes(made.kind)
          ? 'results'
          : 'objects';
      return {
        ...fault,
        takes,
        omission: { ...omission, table: made?.kind === 'INDEX' ? subject : undefined },
      };
    }
    if (made?.kind === 'EXTENSION')
      return {
        ...fault,
        takes: 'nothing',
        omission: { ...omission, repair: { op: 'omitExtension', name: made.name } },
      };
    if (views.some((view) => view.origin === origin) && made?.kind.endsWith('VIEW'))
      return { ...fault, takes: 'results', omission };
    const subject = subjectOf(sql);
    const relation = [...tables, ...views].find((each) => sameName(each, subject));
    const words = wordsOf(sql);
    const parts = relation ? partsOf(relation).filter((part) => part.origin === origin) : [];
    const part = parts.find(({ name }) => words.has(name.toLowerCase())) ?? parts[0];
    return relation && part && partFault(relation, part, sql, error);
  }

  async #supply({ sql, error: first, element, takes }: Fault): Promise<Mending | undefined> {
    if (takes === 'nothing') return undefined;
    const tablesIn = (made: Guess[]): QualifiedName[] =>
      made.flatMap(({ addition }) => (addition.op === 'addTable' ? addition.table : []));
    const found = await searchGuesses(
      sql,
      first,
      (made) => this.#attempt(sql, made),
      async (error, made) => {
        const missing = await this.#missing(error, sql);
        // Text takes none of the operators that such a type is there for.
        if (missing?.kind === 'type' && extensionType({ kind: 'custom', sql: missing.name })) return [];
        const standInTables = [...this.standInTables, ...tablesIn(made)];
        return guesses({ error, missing, sql, element, standInTables, takesAnyResult: takes === 'results' });
      },
    );
    if (!found) return undefined;
    this.standInTables.push(...tablesIn(found));
    for (const { name } of tablesIn(found)) this.#altered.add(name.toLowerCase());
    for (const { word } of found) if (word) this.#altered.add(word.toLowerCase());
    return { repairs: found.map(({ addition }) => addition), standIns: found.map(({ standIn }) => standIn) };
  }

  async #omit({ sql, stretch = sql, error, element, omission }: Fault): Promise<Mending | undefined> {
    const altered = [...this.#altered, ...this.standInTables.map(({ name }) => name.toLowerCase())];
    const words = wordsOf(stretch);
    const isExcused = altered.some((name) => words.has(name)) || (await this.#missing(error, sql));
    if (!omission || !isExcused) return undefined;
    const { repair, subject, name, table } = omission;
    if (name) this.#altered.add(name.toLowerCase());
    const message = `${subject} is left out: ${reasonOf(error)}.`;
    return {
      repairs: [repair],
      standIns: [{ kind: 'omission', element, message, tables: table && this.#withPartitions(table) }],
    };
  }

  /** A plan names the partitions that it reads, and not their table. */
  #withPartitions(table: QualifiedName): QualifiedName[] {
    const partitions = this.schema.tables.filter(({ partitionOf }) => sameName(table, partitionOf?.parent));
    return [nameOf(table), ...partitions.flatMap((each) => this.#withPartitions(each))];
  }

  /** A function that is there, and is called with the wrong arguments, is not missing. */
  async #missing(error: pg.DatabaseError, sql: string): Promise<ReturnType<typeof missingThing>> {
    const missing = missingThing(error, sql);
    if (missing?.kind !== 'function') return missing;
    const { rowCount } = await this.client.query(FUNCTION_NAMED, [
      missing.name,
      missing.schema,
      missing.qualified,
    ]);
    return rowCount ? undefined : missing;
  }

  /** The error that a statement would give after these guesses. Changes nothing. */
  async #attempt(sql: string, made: Guess[] = []): Promise<pg.DatabaseError | undefined> {
    const { client } = this;
    let error: pg.DatabaseError | undefined;
    await client.query('BEGIN');
    try {
      for (const { addition } of made) await client.query(additionSql(addition));
      await client.query(sql);
    } catch (cause) {
      if (!isRefusal(cause)) throw cause;
      error = cause;
    }
    await client.query('ROLLBACK');
    return error;
  }
}

function partFault(
  relation: Table | View,
  part: Part & { origin: Id },
  sql: string,
  error: pg.DatabaseError,
): Fault {
  const { of, name, origin } = part;
  const table = nameOf(relation);
  const repair = { op: 'omitPart', table, part: { of, name } } as const;
  const shapesPlans = of !== 'default' && of !== 'checks' && of !== 'foreignKeys';
  return {
    ...{ sql, error, element: origin, takes: of === 'default' ? 'results' : 'objects' },
    omission: {
      repair,
      subject: describePart(relation, part),
      name: of === 'indexes' ? name : undefined,
      table: shapesPlans ? table : undefined,
    },
  };
}

function isKeyed({ table, column }: { table: Table; column: Column }): boolean {
  return [table.primaryKey ?? [], table.uniques, table.foreignKeys]
    .flat()
    .some(({ columns }) => columns.includes(column.name));
}

function reasonOf({ message }: pg.DatabaseError): string {
  if (/^extension ".+" is not available$/.test(message)) return 'the sandbox’s PostgreSQL does not have it';
  return message.startsWith('permission denied to create extension')
    ? 'only a superuser may create it'
    : message;
}
