import { dependencyOrder, type Schema } from '@entiform/core';
import {
  failuresSql,
  fillOrder,
  insertRowsSql,
  keyOffsetSql,
  keySetSql,
  passRateSql,
  planRows,
  reserveIdsSql,
  type FillGroup,
  type KeyFacts,
  type KeySet,
  type RowOptions,
  type RowPlan,
  type SeedTable,
} from '@entiform/lab';
import type pg from 'pg';
import { isRefusal } from '../sql-error';
import { checkRemark, errorRemark, shortageRemark, type Remark } from './remarks';

export interface Filled {
  rows: number;
  remark?: Remark;
}

/** About a second's work, so that progress moves. */
const BATCH_ROWS = 100_000;
const SLOW_BATCH_ROWS = 1000;
const BRANCHES = [undefined, 0, 1, 2];
const FORECAST_PASSES = 3;

const brokeConstraint = (error: pg.DatabaseError): boolean => error.code?.startsWith('23') ?? false;

/** Inserts generated rows with every constraint in force. A table that cannot be filled stops no other. */
export class Filler {
  readonly filled = new Map<SeedTable, Filled>();
  readonly #keyFacts = new Map<KeySet, KeyFacts>();
  /** The key sets that were read from a finished table, and so stay true. */
  readonly #settled = new Set<KeySet>();

  constructor(
    private readonly client: {
      query: <Row extends pg.QueryResultRow>(sql: string) => Promise<pg.QueryResult<Row>>;
    },
    private readonly schema: Schema,
    private readonly seed: number,
    /** Hears how many rows of a table are behind it. */
    private readonly onRows: (table: SeedTable, done: number) => void,
  ) {}

  async fill(tables: readonly SeedTable[]): Promise<void> {
    for (const group of fillOrder(tables)) {
      const refusal = await this.#fillGroup(group);
      if (!refusal) continue;
      // The cycle as a whole was refused. Leaving its optional references NULL may still fill most of it.
      for (const part of fillOrder(group.tables, ({ nullable }) => !nullable)) await this.#fillGroup(part);
      const [table, remark] = refusal;
      const { rows = 0, remark: later } = this.filled.get(table) ?? {};
      this.filled.set(table, { rows, remark: rows > 0 && later ? later : remark });
    }
  }

  async #fillGroup({ tables, cyclic }: FillGroup): Promise<[SeedTable, Remark] | undefined> {
    for (const table of tables) this.onRows(table, 0);
    for (const { keys } of tables.flatMap(({ references }) => references)) {
      if (!this.#settled.has(keys)) await this.#readKeys(keys);
      if (this.filled.has(keys.table) && !tables.includes(keys.table)) this.#settled.add(keys);
    }
    if (cyclic) return this.#fillCycle(tables);
    for (const table of tables) this.filled.set(table, await this.#fillTable(table));
    return undefined;
  }

  async #readKeys(keys: KeySet, forecast?: RowPlan): Promise<void> {
    let count = 0;
    for (const sql of keySetSql(keys, forecast)) {
      const { command, rowCount } = await this.client.query(sql);
      if (command === 'SELECT') count = rowCount ?? 0;
    }
    const offsetSql = keyOffsetSql(keys);
    const dense =
      offsetSql === undefined ? undefined : await this.client.query<{ offset: string }>(offsetSql);
    this.#keyFacts.set(keys, { count, offset: dense?.rows[0]?.offset });
  }

  async #plan(table: SeedTable, options: Pick<RowOptions, 'retry' | 'promised'>): Promise<RowPlan> {
    const plan = planRows(table, {
      ...options,
      seed: this.seed,
      keyFacts: (keys) => this.#keyFacts.get(keys) ?? { count: 0 },
    });
    for (const sql of plan.preparation) await this.client.query(sql);
    return plan;
  }

  /** Rows are first made once each, which is fast and mostly enough. Only a refusal brings in retries. */
  async #fillTable(table: SeedTable): Promise<Filled> {
    let plan = await this.#plan(table, {});
    let rows = 0;
    let cause: Remark | undefined;
    try {
      for (let from = 1; from <= plan.rows;) {
        const to = Math.min(plan.rows, from + (table.slowCounter ? SLOW_BATCH_ROWS : BATCH_ROWS) - 1);
        try {
          rows += (await this.client.query(insertRowsSql(plan, { from, to }))).rowCount ?? 0;
          this.onRows(table, to);
          from = to + 1;
        } catch (error) {
          if (!isRefusal(error) || !brokeConstraint(error) || plan.retrying) throw error;
          const best = await this.#bestRetry(table);
          cause = best.unmet ?? errorRemark(error, table, this.schema);
          if (best.share === 0) break;
          plan = best.plan;
        }
      }
    } catch (error) {
      if (!isRefusal(error)) throw error;
      cause = errorRemark(error, table, this.schema);
    }
    return { rows, remark: rows < plan.rows ? cause : shortageRemark(plan) };
  }

  /** Tries ways of retrying on a sample, and takes the first that always works, or else the best. */
  async #bestRetry(
    table: SeedTable,
    promised?: string[],
  ): Promise<{ plan: RowPlan; share: number; unmet?: Remark }> {
    let best = { plan: await this.#plan(table, { retry: {}, promised }), share: -1 };
    for (const branch of BRANCHES) {
      const plan = await this.#plan(table, { retry: { branch }, promised });
      const share =
        plan.rows === 0
          ? 1
          : ((await this.client.query<{ share: number }>(passRateSql(plan))).rows[0]?.share ?? 0);
      if (share > best.share) best = { plan, share };
      if (share === 1) return best;
    }
    const failures =
      (await this.client.query<{ failures: number[] }>(failuresSql(best.plan))).rows[0]?.failures ?? [];
    const worst = best.plan.conditions[failures.indexOf(Math.max(...failures))];
    return { ...best, unmet: worst && checkRemark(worst, table) };
  }

  /** Foreign keys are checked when a statement ends, so one statement can insert rows that refer to each other. */
  async #fillCycle(tables: SeedTable[]): Promise<[SeedTable, Remark] | undefined> {
    const inner = [...new Set(tables.flatMap(({ references }) => references.map(({ keys }) => keys)))].filter(
      ({ table }) => tables.includes(table),
    );
    const promisedBy = (table: SeedTable): string[] =>
      inner.flatMap((keys) => (keys.table === table ? keys.columns : []));
    let unmet: [SeedTable, Remark] | undefined;
    try {
      await this.#forecast(tables, inner, promisedBy);
      const plans: RowPlan[] = [];
      for (const table of tables) plans.push(await this.#plan(table, { promised: promisedBy(table) }));
      await this.#insertTogether(plans).catch(async (error: unknown) => {
        if (!isRefusal(error) || !brokeConstraint(error)) throw error;
        const retries: RowPlan[] = [];
        for (const table of tables) {
          const best = await this.#bestRetry(table, promisedBy(table));
          unmet ??= best.unmet && [table, best.unmet];
          retries.push(best.plan);
        }
        await this.#insertTogether(retries, (table) =>
          unmet?.[0] === table ? unmet[1] : errorRemark(error, table, this.schema),
        );
      });
      return undefined;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const table = tables.find((each) => each.table.name === error.table) ?? tables[0];
      if (!table) throw error;
      return unmet ?? [table, errorRemark(error, table, this.schema)];
    }
  }

  /** Works out the keys that the cycle's tables will have. One table's count can limit another's, hence the passes. */
  async #forecast(
    tables: SeedTable[],
    inner: KeySet[],
    promisedBy: (table: SeedTable) => string[],
  ): Promise<void> {
    for (const table of tables) {
      const sql = reserveIdsSql(table, promisedBy(table));
      if (sql) await this.client.query(sql);
    }
    for (const keys of inner) this.#keyFacts.set(keys, { count: keys.table.rows });
    const madeFrom = ({ table, columns }: KeySet): KeySet[] =>
      table.references
        .filter(
          (reference) =>
            inner.includes(reference.keys) && reference.columns.some((column) => columns.includes(column)),
        )
        .map(({ keys }) => keys);
    const counts = (): string => inner.map((keys) => this.#keyFacts.get(keys)?.count).join();
    for (let [pass, last] = [0, '']; pass < FORECAST_PASSES && last !== counts(); pass++) {
      last = counts();
      for (const keys of dependencyOrder(inner, madeFrom))
        await this.#readKeys(keys, await this.#plan(keys.table, { promised: promisedBy(keys.table) }));
    }
  }

  async #insertTogether(plans: RowPlan[], cause?: (table: SeedTable) => Remark): Promise<void> {
    const inserts = plans.map(
      (plan, at) => `"#insert${at}" AS (${insertRowsSql(plan, { from: 1, to: plan.rows })} RETURNING 1)`,
    );
    const counts = plans.map((_, at) => `(SELECT count(*) FROM "#insert${at}")`);
    const { rows } = await this.client.query<{ counts: number[] }>(
      `WITH ${inserts.join(',\n')} SELECT ARRAY[${counts.join(', ')}]::integer[] AS counts`,
    );
    for (const [at, plan] of plans.entries()) {
      const count = rows[0]?.counts[at] ?? 0;
      this.filled.set(plan.table, {
        rows: count,
        remark: count < plan.rows ? cause?.(plan.table) : shortageRemark(plan),
      });
      this.onRows(plan.table, plan.table.rows);
    }
  }
}
