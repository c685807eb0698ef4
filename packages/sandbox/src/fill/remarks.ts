import type { FilledTable } from '@entiform/api';
import { columnNames, typeSql, type Schema } from '@entiform/core';
import type { RowPlan, SeedCheck, SeedTable } from '@entiform/lab';
import type pg from 'pg';
import { constraintElement } from '../constraint-element';
import { routinesIn } from '../sql-error';

export type Remark = NonNullable<FilledTable['remark']>;

const giveGenerator = (columns: string): string =>
  `Under Test data, give ${columns} a list of values or an SQL expression`;

export function shortageRemark({ shortage, table, rows }: RowPlan): Remark | undefined {
  switch (shortage?.kind) {
    case undefined:
      return undefined;
    case 'combinations':
      return {
        message: `${shortage.constraint} leaves room for only ${rows === 1 ? 'one row' : `${rows.toLocaleString('en')} rows`}.`,
        element: table.table.origin,
        problem: table.stated,
      };
    case 'no-parent':
      return {
        message: `Its rows must refer to ${shortage.parent.table.name}, which has none for them.`,
        element: shortage.origin,
        problem: true,
      };
    case 'unknown-type': {
      const { name, type, origin } = shortage.column;
      return {
        message: `No values are known for the type ${typeSql(type)}. ${giveGenerator(name)}.`,
        element: origin,
        problem: true,
      };
    }
  }
}

export function checkRemark({ name, origin, sql }: SeedCheck, { columns }: SeedTable): Remark {
  const named = columnNames(sql).filter((column) => columns.some((each) => each.name === column));
  const advice = giveGenerator(named.join(' or ') || 'its fields');
  return {
    message: `The generated values could not meet ${name}. ${advice} that meets it.`,
    element: origin,
    problem: true,
  };
}

export function errorRemark(
  error: pg.DatabaseError,
  { table, columns, checks }: SeedTable,
  schema: Schema,
): Remark {
  const check = checks.find(({ name }) => name === error.constraint);
  const given = columns.filter(({ testData }) => testData.sql ?? testData.values?.length);
  const advice =
    given.length > 0
      ? `Look at the test data of ${given.map(({ name }) => name).join(' and ')}.`
      : `${giveGenerator(check ? columnNames(check.sql).join(' or ') : (error.column ?? 'the field at fault'))}.`;
  const element =
    check?.origin ?? (error.table === undefined && given.length === 1 ? given[0]?.origin : undefined);
  const routine = routinesIn(error).at(-1);
  return {
    message: `${routine ? `The function ${routine}` : 'PostgreSQL'} refused rows: ${error.message}. ${advice}`,
    element: element ?? constraintElement(schema, table, error),
    problem: true,
  };
}
