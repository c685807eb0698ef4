import { readFileSync } from 'node:fs';
import { exportOrm, type OrmTarget } from '@entiform/core';
import { expect, test } from 'vitest';
import { subjects } from './cases';
import { EDITIONS } from './harness/editions';
import { forOrm } from './harness/subject';

const manual = readFileSync(new URL('../../docs/mapping.md', import.meta.url), 'utf8');
const tableRows = (columns: number) =>
  manual
    .split('\n')
    .filter((line) => line.startsWith('|') && !/^\| (-|Feature |Note )/.test(line))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('\\|', '|')),
    )
    .filter((cells) => cells.length === columns);
const features = tableRows(4);
const cases = subjects();
const distinct = (items: string[]) => [...new Set(items)].sort();
const squeezed = (text: string) => text.replace(/\s+/g, ' ');

test('the feature table has a row for each feature that has cases, and no other', () => {
  expect(features.map(([feature]) => feature).sort()).toEqual(
    distinct(cases.flatMap(({ feature }) => feature ?? [])),
  );
});

test.each(features)(
  '%s: the code and notes in its row are what its cases give',
  (feature, ddl, typeorm, mikroorm) => {
    const own = cases.filter((each) => each.feature === feature);
    const output = (orm: OrmTarget, isWanted: (path: string) => boolean) =>
      squeezed(
        own
          .flatMap(({ diagram }) => exportOrm(diagram, orm).filter(({ path }) => isWanted(path)))
          .map(({ content }) => content)
          .join(),
      );
    const missing = (cell: string, text: string) =>
      Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code).filter((code) => !text.includes(code));

    expect(
      missing(
        ddl,
        output('typeorm', (path) => path === 'schema.sql'),
      ),
    ).toEqual([]);
    for (const [orm, cell] of [
      ['typeorm', typeorm],
      ['mikroorm', mikroorm],
    ] as const) {
      expect(
        missing(
          cell,
          output(orm, (path) => path !== 'schema.sql'),
        ),
        orm,
      ).toEqual([]);
      const named = Array.from(cell.matchAll(/(?<![\w`])_([a-z-]+)_/g), ([, code]) => code);
      expect(distinct(named), orm).toEqual(distinct(own.flatMap(({ notes }) => forOrm(notes, orm))));
    }
  },
);

test('each note that a case expects is explained', () => {
  const explained = tableRows(2).flatMap(([first]) => /^_([a-z-]+)_$/.exec(first)?.[1] ?? []);
  expect(explained.sort()).toEqual(
    distinct(cases.flatMap(({ notes }) => EDITIONS.flatMap(({ orm, major }) => forOrm(notes, orm, major)))),
  );
});
