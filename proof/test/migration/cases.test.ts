import { migrate } from '@entiform/core';
import { describe, expect, test } from 'vitest';
import { BACKFILL_CASES } from './cases/backfills';
import { COLUMN_CASES } from './cases/columns';
import { IMPORTED_CASES } from './cases/imported';
import { INHERITANCE_CASES } from './cases/inheritance';
import { RULE_CASES } from './cases/rules';
import { SCRIPT_CASES } from './cases/scripts';
import { TABLE_CASES } from './cases/tables';
import { TYPE_CASES } from './cases/types';
import { client, rehearse } from './rehearsal';

const GROUPS = {
  tables: TABLE_CASES,
  columns: COLUMN_CASES,
  backfills: BACKFILL_CASES,
  'constraints and indexes': RULE_CASES,
  'enums and sequences': TYPE_CASES,
  'views and raw statements': SCRIPT_CASES,
  inheritance: INHERITANCE_CASES,
  'imported scripts': IMPORTED_CASES,
};

describe.each(Object.entries(GROUPS))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', async (_, { sql, hazards, then, refused, ...rehearsal }) => {
    const inspect = async () => {
      if (!then) return;
      const results = [await client.query({ text: then[0], rowMode: 'array' })].flat();
      expect(results.flatMap(({ rows }) => rows.map(([first]) => first))).toEqual(then[1]);
    };
    const { up, refusal } = await rehearse({ ...rehearsal, inspect });
    expect(refusal).toEqual(refused && expect.stringContaining(refused));
    expect(up.manual).toEqual([]);
    if (sql) expect(up.steps.map((step) => step.sql.replace(/\s+/g, ' '))).toEqual(sql);
    expect([...new Set(up.steps.flatMap((step) => step.hazards.map(({ kind }) => kind)))].sort()).toEqual(
      hazards.toSorted(),
    );

    const { before, after, renames, backfills } = rehearsal;
    if (
      migrate(before, after, { renames, backfills, online: true }).steps.some(({ standalone }) => standalone)
    ) {
      expect((await rehearse({ ...rehearsal, inspect, online: true })).refusal === undefined).toBe(
        refused === undefined,
      );
    }
  });
});
