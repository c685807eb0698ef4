import fc from 'fast-check';
import { loadModule, parseSync } from 'libpg-query';
import { expect, test } from 'vitest';
import { columnNames, parseExpression } from '../../src';

await loadModule();

/** The columns that PostgreSQL's own parser finds, or nothing if it refuses the expression. */
function judged(sql: string): string[] | undefined {
  try {
    const { stmts } = parseSync(`ALTER TABLE t ADD CHECK (${sql}\n)`);
    const names = new Set<string>();
    JSON.stringify(
      stmts,
      (key, value) => (key === 'ColumnRef' && names.add(value.fields.at(-1).String?.sval), value),
    );
    return [...names].sort();
  } catch {
    return undefined;
  }
}

const FORMS = [
  '# + #',
  '# * -#',
  '# = #',
  '# || #',
  '# AND #',
  'NOT #',
  '(#)',
  '# IS NOT NULL',
  '# IS DISTINCT FROM #',
  '# BETWEEN (#) AND #',
  '# NOT IN (#, #)',
  "# LIKE # ESCAPE '!'",
  '# SIMILAR TO #',
  '# = ANY (ARRAY[#, #])',
  '(#)::numeric(5, 2)',
  '(#)::timestamp with time zone',
  '(#)::text[]',
  'CAST(# AS double precision)',
  'lower(#)',
  'app.f(#, x => #)',
  'coalesce(#, #)',
  'CASE WHEN # THEN # ELSE # END',
  'CASE # WHEN # THEN # END',
  "# AT TIME ZONE 'UTC'",
  '# COLLATE "C"',
  'extract(year FROM #)',
  'trim(BOTH # FROM #)',
  'substring(# FROM # FOR #)',
  'position((#) IN (#))',
  '(#)[#]',
  '(#)[#:#]',
  "# ->> 'key'",
  'ROW(#, #)',
  '(#, #) OVERLAPS (#, #)',
  '# OPERATOR(pg_catalog.+) #',
  '# IS JSON',
  '# /* note */',
];
const ATOMS = [
  'a',
  'B',
  '"Mixed Case"',
  't.c',
  'year',
  'name',
  'value',
  '1',
  '1.5e3',
  "'a''b'",
  "E'\\''",
  '$$a$$',
  'NULL',
  'true',
  'CURRENT_DATE',
  "date '2020-01-01'",
  "interval '1' day",
  'now()',
];

const { tree: expressions } = fc.letrec<{ tree: string }>((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...ATOMS), {
    weight: 4,
    arbitrary: fc.constantFrom(...FORMS).chain((form) =>
      fc
        .tuple(
          ...form
            .split('#')
            .slice(1)
            .map(() => tie('tree')),
        )
        .map((parts) => form.split('#').reduce((text, next, at) => text + parts[at - 1] + next)),
    ),
  }),
}));

test('accepts what PostgreSQL parses, and finds the same columns', () => {
  fc.assert(
    fc.property(expressions, (sql) => {
      const columns = judged(sql);
      fc.pre(columns !== undefined);
      expect(parseExpression(sql), sql).toMatchObject({ ok: true });
      expect(columnNames(sql).sort(), sql).toEqual(columns);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500) },
  );
});

test.each([
  '',
  'a >',
  '(a',
  'a)',
  'a b',
  'a; b',
  "'open",
  '"open',
  'a /* open',
  'CASE WHEN a END',
  'a IN ()',
  'a::',
  'order > 1',
  'a) OR (b',
  'f(a,)',
])('refuses %j', (sql) => {
  expect(parseExpression(sql)).toMatchObject({ ok: false, problem: expect.stringMatching(/\w/) });
});

test('refuses deep nesting without running out of stack', () => {
  for (const sql of [`${'('.repeat(50_000)}a${')'.repeat(50_000)}`, `${'NOT '.repeat(50_000)}a`])
    expect(parseExpression(sql).ok).toBe(false);
});
