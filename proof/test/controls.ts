import { check, diagram, entity, field, id } from '@entiform/core/builder';
import type { Subject } from './harness/subject';

const note = (...constraints: ReturnType<typeof check>[]) =>
  diagram('Control', [
    entity('Note', [id('integer', { generation: undefined }), field('body', 'text')], { constraints }),
  ]);
const table = (columns: string) => `CREATE TABLE note (id integer PRIMARY KEY, ${columns})`;

/** Subjects that are wrong on purpose, one for each step of the proof. */
export const CONTROLS: (Subject & { failsWith: RegExp })[] = [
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
