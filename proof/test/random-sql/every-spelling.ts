import { ormNotes, TARGET_IDS } from '@entiform/core';
import { fromScript } from '../harness/script-subject';
import type { Subject } from '../harness/subject';
import { COLUMN_KINDS, type ColumnKind } from './column-kinds';

/** What follows a column's type, for each form. */
const SPELLINGS = {
  default: ({ defaults }: ColumnKind) => defaults.map((sql) => `default (${sql})`),
  check: ({ checks = [] }: ColumnKind) => checks.map((sql) => `constraint $c check (${sql})`),
};
type Part = keyof typeof SPELLINGS;

export const spellingsName = (part: string) => `every ${part} on every type`;
export const SPELLING_PARTS = Object.keys(SPELLINGS) as Part[];

function script(tables: string[][]): string {
  const needs = new Set(COLUMN_KINDS.flatMap(({ needs }) => needs ?? []));
  const created = tables.map(
    (columns, at) => `create table t${at} (\n  ${['id integer primary key', ...columns].join(',\n  ')}\n)`,
  );
  return [...needs, ...created].map((sql) => `${sql};\n`).join('');
}

/** Each listed default or check on each of its types. One that takes its table out of a diff would hide the others. */
export async function everySpelling(part: Part): Promise<Subject> {
  let count = 0;
  const tables = COLUMN_KINDS.flatMap((kind) =>
    kind.types.map((type) =>
      SPELLINGS[part](kind).map((sql) => {
        const name = `c${++count}`;
        return `${name} ${type} ${sql.replaceAll('$c', name)}`;
      }),
    ),
  );
  const { diagram } = await fromScript(script(tables));
  const incomparable = new Set(
    TARGET_IDS.flatMap((target) =>
      ormNotes({ ...diagram, settings: { ...diagram.settings, target } }),
    ).flatMap(({ code, message }) => (code === 'table-left-out' && message.match(/\bc\d+\b/g)) || []),
  );
  const isApart = (column: string) => incomparable.has(column.split(' ')[0]);
  const groups = [
    ...tables.map((columns) => columns.filter((each) => !isApart(each))),
    tables.flat().filter(isApart),
  ];
  return {
    ...(await fromScript(script(groups.filter((columns) => columns.length > 0)))),
    name: spellingsName(part),
    withoutRows: true,
    brief: true,
  };
}
