import assert from 'node:assert/strict';
import type { Entity } from '@entiform/core';
import { check, entity, exclusion, field, id, index, relation, unique } from '@entiform/core/builder';
import { validate } from 'class-validator';
import { feature } from './case';

const item = (options: Partial<Entity>) => [
  entity(
    'Item',
    [
      id(),
      field('code', 'varchar(20)'),
      field('size', 'integer'),
      field('note', 'text', { nullable: true }),
      field('tags', 'text[]'),
      field('during', 'int4range'),
      field('madeOn', 'date'),
    ],
    options,
  ),
];
const insert = (...rows: string[]) =>
  `INSERT INTO item (code, size, note, tags, during, made_on) VALUES ${rows.map((row) => `(${row}, '{}', '[-9,-1)', '2020-01-01')`)}`;
const on = (name: string, rest: string, kind = 'INDEX') => `CREATE ${kind} ${name} ON item USING ${rest}`;
const LEFT_ALONE = { typeorm: ['index-left-alone'] };

const signUp = entity('SignUp', [
  id(),
  field('name', 'text', { validation: { notBlank: true, minLength: 2, maxLength: 20 } }),
  field('age', 'integer', { validation: { min: 0, max: 999 } }),
  field('code', 'varchar(10)', { nullable: true, validation: { pattern: '^v\\d+$' } }),
  field('email', 'text', { validation: { email: true } }),
  field('tags', 'text[]', { validation: { minLength: 1 } }),
]);

export const CONSTRAINT_CASES = [
  ...feature('Unique constraint', {
    'on two columns': {
      entities: item({ constraints: [unique(['code', 'note'], { name: 'item_once' })] }),
      catalog: ['item_once: UNIQUE (code, note)'],
      accepts: [insert("'a', 1, 'x'", "'a', 1, 'y'", "'b', 1, 'x'"), insert("'a', 1, NULL", "'a', 1, NULL")],
    },
    deferred: {
      entities: item({ constraints: [unique(['size'], { deferrable: 'deferred' })] }),
      catalog: ['item_size_key: UNIQUE (size) DEFERRABLE INITIALLY DEFERRED'],
    },
    'over a relation': {
      entities: [
        entity('Office', [
          field('country', 'text', { primary: true }),
          field('number', 'integer', { primary: true }),
        ]),
        entity('Desk', [id(), relation('office', 'manyToOne', 'Office'), field('label', 'text')], {
          constraints: [unique(['label', 'office'])],
          indexes: [index(['office/Office-number'])],
        }),
      ],
      catalog: [
        'desk_label_office_country_office_number_key: UNIQUE (label, office_country, office_number)',
        'CREATE INDEX desk_office_number_idx ON desk USING btree (office_number)',
      ],
    },
  }),
  ...feature('NULLS NOT DISTINCT', {
    constraint: {
      entities: item({ constraints: [unique(['code', 'note'], { nullsNotDistinct: true })] }),
      catalog: ['item_code_note_key: UNIQUE NULLS NOT DISTINCT (code, note)'],
      refuses: [[insert("'a', 1, NULL", "'a', 1, NULL"), 'item_code_note_key']],
      notes: { typeorm: ['unique-simplified'] },
    },
    index: {
      entities: item({ indexes: [index(['note'], { unique: true, nullsNotDistinct: true })] }),
      catalog: [on('item_note_idx', 'btree (note) NULLS NOT DISTINCT', 'UNIQUE INDEX')],
      notes: LEFT_ALONE,
    },
  }),
  ...feature('Unique and partial index', {
    unique: {
      entities: item({ indexes: [index(['code'], { unique: true })] }),
      catalog: [on('item_code_idx', 'btree (code)', 'UNIQUE INDEX')],
    },
    'conditional unique': {
      entities: item({ indexes: [index(['code'], { unique: true, where: 'size > 0' })] }),
      catalog: [on('item_code_idx', 'btree (code) WHERE size > 0', 'UNIQUE INDEX')],
      accepts: [insert("'a', 0, NULL", "'a', 0, NULL")],
    },
    partial: {
      entities: item({
        indexes: [
          index(['size'], { where: "code LIKE 'a%' AND note IS NULL" }),
          index(['madeOn'], { where: "code IN ('a', 'b')" }),
        ],
      }),
      catalog: [on('item_size_idx', "btree (size) WHERE code::text ~~ 'a%'::text AND note IS NULL")],
    },
  }),
  ...feature('Check', {
    'on a column and on the table': {
      entities: item({
        constraints: [
          check('size > 0', { column: 'size' }),
          check('size < 10000', { column: 'size' }),
          check("note <> code AND code <> ''", { name: 'item_sane' }),
        ],
      }),
      catalog: [
        'item_size_check: CHECK (size > 0)',
        'item_size_check1: CHECK (size < 10000)',
        "item_sane: CHECK (note <> code::text AND code::text <> ''::text)",
      ],
    },
    'in forms that PostgreSQL respells': {
      entities: item({
        constraints: [
          "code LIKE 'v%'",
          "code NOT ILIKE 'z%'",
          "trim(code) <> ''",
          'size BETWEEN 1 AND 9999',
          'size NOT BETWEEN -5 AND 0',
          'CAST(size AS numeric) > 0.5',
          'size != 0',
          "note NOT IN ('zz', 'yy')",
          "code <> 'zz'",
          "made_on > '2000-01-01'",
          'length(code) > 1',
          "code ~ '^v'",
          'size > -1',
          "coalesce(note, '') <> ''",
          "CASE WHEN size > 0 THEN code <> 'zz' END",
          'size IS DISTINCT FROM 0',
          'cardinality(tags) > 0',
          "note IS NULL OR note <> 'zz'",
        ].map((sql, at) => check(sql, { name: `c${at}` })),
      }),
      catalog: ["c0: CHECK (code::text ~~ 'v%'::text)", 'c3: CHECK (size >= 1 AND size <= 9999)'],
      notes: { 'mikroorm 6': ['left-alone'] },
    },
    'that MikroORM reads as an enum': {
      entities: item({ constraints: [check("code = 'one'"), check("note IN ('one')")] }),
      values: { code: () => 'one', note: () => 'one' },
      catalog: ["item_code_check: CHECK (code::text = 'one'::text)"],
    },
    'that MikroORM misreads as an enum': {
      entities: item({ constraints: [check("code NOT IN ('zz', 'yy')")] }),
      catalog: ['table item (id, code, size, note, tags, during, made_on)'],
      notes: { mikroorm: ['left-alone'] },
    },
    'in a form whose spelling is not known': {
      entities: item({ constraints: [check("code SIMILAR TO 'v%'")] }),
      catalog: ["item_code_check: CHECK (code::text ~ similar_to_escape('v%'::text))"],
      notes: { mikroorm: ['left-alone'] },
    },
  }),
  ...feature('Exclusion', {
    'of overlaps': {
      entities: item({
        constraints: [
          exclusion(
            [
              { column: 'code', operator: '=' },
              { column: 'during', operator: '&&' },
            ],
            { name: 'item_apart', where: 'size > 0', deferrable: 'deferred' },
          ),
        ],
      }),
      catalog: [
        'item_apart: EXCLUDE USING gist (code WITH =, during WITH &&) WHERE (size > 0) DEFERRABLE INITIALLY DEFERRED',
      ],
      accepts: [insert("'a', 1, NULL", "'b', 1, NULL")],
    },
  }),
  ...feature('Validation rules', {
    'as checks and class-validator decorators': {
      with: { settings: { target: 'typeorm', naming: 'snake_case', classValidator: true } },
      entities: [signUp],
      values: { email: (n) => `user${n}@example.org` },
      catalog: [
        'sign_up_age_range: CHECK (age >= 0 AND age <= 999)',
        'sign_up_name_size: CHECK (length(name) >= 2 AND length(name) <= 20)',
        'sign_up_tags_size: CHECK (cardinality(tags) >= 1)',
      ],
      async use({ make }) {
        const faults = async (values: object) =>
          (await validate(make('SignUp', values))).map(({ property }) => property);
        assert.deepEqual(
          await faults({ name: 'Al', age: 3, code: null, email: 'al@example.org', tags: ['a'] }),
          [],
        );
        assert.deepEqual(await faults({ name: '  ', age: -1, code: 'x', email: 'al', tags: [] }), [
          'name',
          'age',
          'code',
          'email',
          'tags',
        ]);
      },
    },
  }),
  ...feature('Index, clustered index', {
    'named and not': {
      entities: item({
        indexes: [index(['size', 'code']), index(['madeOn'], { name: 'by_day', clustered: true })],
      }),
      catalog: [on('item_size_code_idx', 'btree (size, code)'), on('by_day', 'btree (made_on) clustered')],
    },
  }),
  ...feature('Index order, INCLUDE', {
    'DESC and NULLS': {
      entities: item({
        indexes: [
          index(['code', { column: 'madeOn', descending: true }]),
          index([{ column: 'note', nulls: 'first' }]),
          index([{ column: 'size', descending: true, nulls: 'last' }], { unique: true }),
        ],
      }),
      catalog: [
        on('item_code_made_on_idx', 'btree (code, made_on DESC)'),
        on('item_note_idx', 'btree (note NULLS FIRST)'),
        on('item_size_idx', 'btree (size DESC NULLS LAST)', 'UNIQUE INDEX'),
      ],
      notes: LEFT_ALONE,
    },
    'DESC on a column whose name holds that of the next': {
      entities: item({ indexes: [index([{ column: 'madeOn', descending: true }, 'size'])] }).map((each) => ({
        ...each,
        members: each.members.map((member) =>
          member.name === 'size' ? { ...member, name: 'made' } : member,
        ),
      })),
      catalog: [on('item_made_on_made_idx', 'btree (made_on DESC, made)')],
      notes: LEFT_ALONE,
    },
    INCLUDE: {
      entities: item({
        indexes: [index(['code'], { include: ['size', 'note'] })],
        constraints: [unique(['size'], { include: ['code'] })],
      }),
      catalog: [
        on('item_code_size_note_idx', 'btree (code) INCLUDE (size, note)'),
        'item_size_code_key: UNIQUE (size) INCLUDE (code)',
      ],
      notes: { typeorm: ['index-left-alone', 'unique-simplified'] },
    },
  }),
  ...feature('Index on expressions, operator classes', {
    unique: {
      entities: item({
        indexes: [
          index([{ sql: 'lower(code)' }, { sql: "coalesce(note, '')" }], {
            name: 'item_any_case',
            unique: true,
          }),
        ],
      }),
      catalog: [on('item_any_case', "btree (lower(code::text), COALESCE(note, ''::text))", 'UNIQUE INDEX')],
      refuses: [[insert("'a', 1, NULL", "'A', 1, ''"), 'item_any_case']],
      notes: LEFT_ALONE,
    },
    'operator classes': {
      entities: item({
        indexes: [
          index([{ column: 'code', opclass: 'varchar_pattern_ops' }]),
          index([{ column: 'note', opclass: 'gin_trgm_ops' }], { method: 'gin' }),
        ],
      }),
      catalog: [
        on('item_code_idx', 'btree (code varchar_pattern_ops)'),
        on('item_note_idx', 'gin (note gin_trgm_ops)'),
      ],
      notes: LEFT_ALONE,
    },
  }),
  ...feature('Index method', {
    each: {
      entities: item({
        indexes: [
          index(['code'], { method: 'hash' }),
          index(['tags'], { method: 'gin' }),
          index(['during'], { method: 'gist' }),
          index(['note'], { method: 'spgist' }),
          index(['madeOn'], { method: 'brin' }),
        ],
      }),
      catalog: [
        on('item_code_idx', 'hash (code)'),
        on('item_tags_idx', 'gin (tags)'),
        on('item_during_idx', 'gist (during)'),
        on('item_note_idx', 'spgist (note)'),
        on('item_made_on_idx', 'brin (made_on)'),
      ],
      notes: { 'typeorm 0.3': ['index-left-alone'] },
    },
  }),
];
