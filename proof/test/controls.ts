import type { OrmTarget } from '@entiform/core';
import { check, diagram, entity, expression, field, id } from '@entiform/core/builder';
import type { Subject } from './harness/subject';

const note = (...constraints: ReturnType<typeof check>[]) =>
  diagram('Control', [
    entity('Note', [id('integer', { generation: undefined }), field('body', 'text')], { constraints }),
  ]);
const table = (columns: string) => `CREATE TABLE note (id integer PRIMARY KEY, ${columns})`;
const stamped = diagram('Control', [
  entity('Note', [
    id('integer', { generation: undefined }),
    field('at', 'timestamptz', { default: expression('CURRENT_TIMESTAMP') }),
  ]),
]);
const adopting = (change: string) => (source: string) => source.replace('SET DEFAULT now()', change);

/** Subjects that are wrong on purpose, one for each step of the proof. */
export const CONTROLS: (Subject & { failsWith: RegExp; only?: OrmTarget })[] = [
  {
    name: 'a catalog that differs',
    diagram: note(),
    catalog: ['note.body text'],
    failsWith: /^The catalog lacks/,
  },
  {
    name: 'a type error',
    diagram: note(),
    tamper: (source) => source.replace('body!', 'body'),
    failsWith: /^tsc: note.ts/,
  },
  {
    name: 'drift that no note predicts',
    diagram: note(),
    ddl: table('body text'),
    failsWith: /^Drift: .*body/,
  },
  {
    name: 'predicted drift that does not come',
    only: 'typeorm',
    diagram: stamped,
    ddl: table('at timestamptz NOT NULL DEFAULT now()'),
    failsWith: /^Predicted, not proposed/,
  },
  {
    name: 'an adopt.sql that leaves drift',
    only: 'typeorm',
    diagram: stamped,
    tamper: adopting('SET DEFAULT transaction_timestamp()'),
    failsWith: /^Drift after adopt.sql/,
  },
  {
    name: 'an adopt.sql that changes a meaning',
    only: 'typeorm',
    diagram: stamped,
    tamper: adopting('SET DEFAULT statement_timestamp()'),
    failsWith: /^adopt.sql changes what note.at gets/,
  },
  {
    name: 'an adopt.sql that makes a constraint again',
    only: 'typeorm',
    diagram: stamped,
    tamper: adopting('SET DEFAULT now(), DROP CONSTRAINT note_pkey, ADD PRIMARY KEY (id)'),
    failsWith: /^adopt.sql changes more than defaults/,
  },
  { name: 'a note that was not expected', diagram: note(), notes: ['table-left-out'], failsWith: /^Notes/ },
  {
    name: 'a wrong declared type',
    diagram: note(),
    tamper: (source) => source.replace('body!: string', 'body!: boolean'),
    failsWith: /body is declared boolean/,
  },
  {
    name: 'a check that refuses nothing',
    diagram: note(check('body IS NULL OR body IS NOT NULL')),
    failsWith: /note_body_check refused no row/,
  },
];
