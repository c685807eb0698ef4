import assert from 'node:assert/strict';
import type { Generation } from '@entiform/core';
import { embedded, entity, field, id, relation } from '@entiform/core/builder';
import type { Workbench } from '../harness/session';
import { feature } from './case';

const thing = (type: string, generation: Generation | undefined) => [
  entity('Thing', [id(type, { generation }), field('name', 'text')]),
];
const key = (name: string, type: string) => field(name, type, { primary: true });

/** The ids that the ORM hands back for two new rows. */
const handsOut =
  (...expected: string[]) =>
  async ({ make, save, sql }: Workbench) => {
    await sql(
      "SELECT setval(format('%I.%I', schemaname, sequencename), start_value, false) FROM pg_sequences",
    );
    const things = [make('Thing', { name: 'a' }), make('Thing', { name: 'b' })];
    for (const each of things) await save(each);
    assert.deepEqual(
      things.map((each) => String(each.id)),
      expected,
    );
  };

export const ID_CASES = [
  ...feature('Assigned id', {
    integer: {
      entities: thing('integer', undefined),
      catalog: ['thing.id integer not null', 'thing_pkey: PRIMARY KEY (id)'],
    },
    text: {
      entities: [entity('Country', [key('code', 'char(2)')])],
      catalog: ['country_pkey: PRIMARY KEY (code)'],
    },
  }),
  ...feature('Auto and identity id', {
    auto: {
      entities: thing('bigint', { kind: 'auto' }),
      catalog: ['thing.id bigint not null identity by default'],
      use: handsOut('1', '2'),
    },
    always: {
      entities: thing('integer', { kind: 'identity', always: true }),
      catalog: ['thing.id integer not null identity always'],
      refuses: [["INSERT INTO thing VALUES (77, 'x')", 'cannot insert a non-DEFAULT value']],
    },
    'with a start and an increment': {
      entities: thing('smallint', { kind: 'identity', options: { start: '100', increment: '5' } }),
      catalog: ['sequence thing_id_seq start 100 increment 5'],
      use: handsOut('100', '105'),
    },
    'on a column that is no id': {
      entities: [
        entity('Thing', [
          id('uuid'),
          field('number', 'bigint', { generation: { kind: 'identity', always: true } }),
          field('rank', 'integer', { generation: { kind: 'serial' } }),
        ]),
      ],
      catalog: [
        'thing.number bigint not null identity always',
        "thing.rank integer not null default nextval('thing_rank_seq'::regclass)",
      ],
    },
  }),
  ...feature('Serial id', {
    integer: {
      entities: thing('integer', { kind: 'serial' }),
      catalog: ["thing.id integer not null default nextval('thing_id_seq'::regclass)"],
      use: handsOut('1', '2'),
    },
    bigint: {
      entities: thing('bigint', { kind: 'serial' }),
      catalog: ["thing.id bigint not null default nextval('thing_id_seq'::regclass)"],
    },
  }),
  ...feature('Sequence id', {
    'with a start and an increment': {
      with: { sequences: [{ id: 'numbers', name: 'numbers', options: { start: '100', increment: '50' } }] },
      entities: thing('bigint', { kind: 'sequence', sequence: 'numbers' }),
      catalog: [
        'sequence numbers start 100 increment 50',
        "thing.id bigint not null default nextval('numbers'::regclass)",
      ],
      use: handsOut('100', '150'),
    },
    'in another schema, with capitals': {
      with: { sequences: [{ id: 'numbers', name: 'Numbers', schema: 'shared' }] },
      entities: thing('integer', { kind: 'sequence', sequence: 'numbers' }),
      catalog: [`thing.id integer not null default nextval('shared."Numbers"'::regclass)`],
      use: handsOut('1', '2'),
    },
    'named like a serial': {
      with: { sequences: [{ id: 'numbers', name: 'thing_id_seq' }] },
      entities: thing('bigint', { kind: 'sequence', sequence: 'numbers' }),
      catalog: ["thing.id bigint not null default nextval('thing_id_seq'::regclass)"],
    },
  }),
  ...feature('Generator table id', {
    'one counter': {
      entities: thing('bigint', { kind: 'table' }),
      catalog: [
        'table id_generator (name, last_value)',
        "thing.id bigint not null default id_generator_next('thing'::text)",
      ],
      use: handsOut('1', '2'),
    },
  }),
  ...feature('uuid id', {
    generated: {
      entities: thing('uuid', { kind: 'uuid' }),
      catalog: ['thing.id uuid not null default gen_random_uuid()'],
    },
  }),
  ...feature('Composite id, named key', {
    'of fields': {
      entities: [
        entity('Seat', [key('line', 'char(1)'), key('number', 'integer'), field('price', 'integer')], {
          primaryKey: { name: 'seat_place' },
        }),
      ],
      catalog: ['seat_place: PRIMARY KEY (line, number)'],
      accepts: ["INSERT INTO seat VALUES ('?', 1, 0), ('?', 2, 0), ('!', 1, 0)"],
    },
    'on a column that needs quotes': {
      entities: [entity('Seat', [key('row', 'integer')], { primaryKey: { name: 'seat_place' } })],
      catalog: ['seat_place: PRIMARY KEY ("row")'],
    },
    'in another order than the columns': {
      entities: [
        entity('Seat', [key('line', 'integer'), key('hall', 'text')], {
          primaryKey: { order: ['Seat-hall', 'Seat-line'] },
        }),
        entity('Ticket', [id(), relation('seat', 'manyToOne', 'Seat')]),
      ],
      catalog: [
        'table seat (line, hall)',
        'seat_pkey: PRIMARY KEY (hall, line)',
        'ticket_seat_hall_seat_line_fkey: FOREIGN KEY (seat_hall, seat_line) REFERENCES seat(hall, line)',
      ],
    },
  }),
  ...feature('Embedded id', {
    alone: {
      entities: [
        entity('BookId', [field('title', 'text'), field('language', 'char(2)')], { kind: 'embeddable' }),
        entity('Book', [embedded('id', 'BookId', { primary: true }), field('pages', 'integer')]),
      ],
      catalog: ['table book (title, language, pages)', 'book_pkey: PRIMARY KEY (title, language)'],
      notes: { mikroorm: ['embedded-flattened'] },
    },
    'referred to': {
      entities: [
        entity('BookId', [field('title', 'text'), field('language', 'char(2)')], { kind: 'embeddable' }),
        entity('Book', [embedded('id', 'BookId', { primary: true })]),
        entity('Review', [id(), relation('book', 'manyToOne', 'Book', { inverse: { name: 'reviews' } })]),
      ],
      catalog: [
        'review_book_title_book_language_fkey: FOREIGN KEY (book_title, book_language) REFERENCES book(title, language)',
      ],
      notes: ['embedded-flattened'],
    },
  }),
  ...feature('Shared id, id made of foreign keys', {
    shared: {
      entities: [
        entity('User', [id()]),
        entity('Profile', [
          relation('user', 'oneToOne', 'User', { primary: true, inverse: { name: 'profile' } }),
          field('bio', 'text'),
        ]),
      ],
      catalog: [
        'profile.user_id bigint not null',
        'profile_pkey: PRIMARY KEY (user_id)',
        'profile_user_id_fkey: FOREIGN KEY (user_id) REFERENCES "user"(id)',
      ],
      lacks: ['UNIQUE'],
    },
    'shared through a field, and referred to': {
      entities: [
        entity('User', [id('uuid')]),
        entity('Profile', [
          key('id', 'uuid'),
          relation('user', 'oneToOne', 'User', { joinColumns: [{ field: 'Profile-id' }] }),
        ]),
        entity('Photo', [id(), relation('profile', 'manyToOne', 'Profile', { inverse: { name: 'photos' } })]),
      ],
      catalog: [
        'table profile (id)',
        'profile.id uuid not null',
        'photo_profile_id_fkey: FOREIGN KEY (profile_id) REFERENCES profile(id)',
      ],
      notes: { mikroorm: ['key-in-relation'] },
    },
    'two foreign keys': {
      entities: [
        entity('Student', [id()]),
        entity('Course', [id('uuid')]),
        entity('Rating', [
          relation('student', 'manyToOne', 'Student', { primary: true, inverse: { name: 'ratings' } }),
          relation('course', 'manyToOne', 'Course', { primary: true }),
          field('stars', 'smallint'),
        ]),
      ],
      catalog: ['rating_pkey: PRIMARY KEY (student_id, course_id)', 'rating.course_id uuid not null'],
    },
    'a foreign key and a field, three deep': {
      entities: [
        entity('Book', [id()]),
        entity('Chapter', [
          relation('book', 'manyToOne', 'Book', { primary: true }),
          key('number', 'integer'),
        ]),
        entity('Verse', [
          relation('chapter', 'manyToOne', 'Chapter', { primary: true, inverse: { name: 'verses' } }),
          key('line', 'integer'),
        ]),
      ],
      catalog: ['verse_pkey: PRIMARY KEY (chapter_book_id, chapter_number, line)'],
    },
  }),
];
