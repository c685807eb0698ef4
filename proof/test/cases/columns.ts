import assert from 'node:assert/strict';
import { parseType, TYPE_CATALOGUE, type BuiltinType } from '@entiform/core';
import { entity, enumeration, expression, field, id, literal } from '@entiform/core/builder';
import { feature, raw } from './case';

const typed = (types: string[]) => [
  entity('Sample', [id(), ...types.map((type, at) => field(`c${at}`, type))]),
];
const defaults = (list: [string, ReturnType<typeof literal>][]) => [
  entity('Sample', [id(), ...list.map(([type, value], at) => field(`c${at}`, type, { default: value }))]),
];
const NOT_IN_TYPEORM = ['oid', 'pg_lsn'];
const TYPES = TYPE_CATALOGUE.map(({ name }) => name).filter((name) => !NOT_IN_TYPEORM.includes(name));
const STATUS = enumeration('Status', ['new', 'in progress', "won't do"]);

export const COLUMN_CASES = [
  ...feature('Types, length, precision, scale', {
    'the whole catalogue': {
      entities: typed(TYPES),
      catalog: ['sample.c0 character varying not null', 'sample.c8 numeric not null'],
    },
    'with modifiers': {
      entities: typed([
        'varchar(40)',
        'varchar(255)',
        'char(3)',
        'numeric(10,2)',
        'numeric(10)',
        'timestamp(3)',
        'timestamptz(0)',
        'time(2)',
        'timetz(3)',
        'interval(2)',
        'bit(4)',
        'varbit(9)',
        'timestamptz(6)',
      ]),
      catalog: [
        'sample.c0 character varying(40) not null',
        'sample.c2 character(3) not null',
        'sample.c3 numeric(10,2) not null',
        'sample.c5 timestamp(3) without time zone not null',
        'sample.c10 bit(4) not null',
      ],
    },
    'that TypeORM lacks': {
      entities: typed(NOT_IN_TYPEORM),
      catalog: ['sample.c1 pg_lsn not null'],
      notes: { typeorm: ['table-left-out'] },
    },
  }),
  ...feature('Date, time, timestamp', {
    each: {
      entities: typed(['date', 'time', 'timestamp', 'timestamptz']),
      catalog: [
        'sample.c0 date not null',
        'sample.c1 time without time zone not null',
        'sample.c2 timestamp without time zone not null',
        'sample.c3 timestamp with time zone not null',
      ],
    },
  }),
  ...feature('Arrays and JSON', {
    'common ones': {
      entities: typed([
        'text[]',
        'integer[]',
        'jsonb',
        'json',
        'varchar(20)[]',
        'numeric(10,2)[]',
        'integer[][]',
      ]),
      catalog: [
        'sample.c0 text[] not null',
        'sample.c2 jsonb not null',
        'sample.c5 numeric(10,2)[] not null',
      ],
    },
    'an array of each type': {
      entities: typed(TYPES.filter((name) => name !== 'box').map((name) => `${name}[]`)),
      catalog: ['sample.c3 bigint[] not null'],
      notes: { typeorm: ['table-left-out'] },
    },
  }),
  ...feature('Nullable, unique, comment, collation', {
    together: {
      entities: [
        entity('Person', [
          id(),
          field('nickname', 'text', { nullable: true, description: "What they're called.\nNot unique." }),
          field('email', 'varchar(80)', { unique: true, collation: 'C' }),
          field('passport', 'text', { unique: true, uniqueName: 'one_passport' }),
        ]),
      ],
      catalog: [
        "person.nickname text -- What they're called.\nNot unique.",
        'person.email character varying(80) collate C not null',
        'person_email_key: UNIQUE (email)',
        'one_passport: UNIQUE (passport)',
      ],
      async use({ make, save, load, classes }) {
        const person = make('Person', { email: 'a', passport: 'b' });
        await save(person);
        assert.equal((await load(classes.Person, person)).nickname, null);
      },
    },
  }),
  ...feature('Default', {
    constants: {
      entities: defaults([
        ['integer', literal(5)],
        ['integer', literal(-1)],
        ['bigint', literal('9007199254740993')],
        ['smallint', literal(0)],
        ['numeric(10,2)', literal('1.50')],
        ['numeric', literal('-1.5')],
        ['numeric(8,2)', literal(0)],
        ['real', literal('0.5')],
        ['double precision', literal('-2.25')],
        ['boolean', literal(true)],
        ['boolean', literal('f')],
        ['text', literal('plain')],
        ['text', literal('')],
        ['varchar(20)', literal("it's")],
        ['char(2)', literal('NL')],
        ['text', literal('a\\b "c"')],
        ['text', literal('12')],
        ['text', literal('null')],
        ['jsonb', literal('{"b":[1,2],"a":"x"}')],
        ['jsonb', literal('[]')],
        ['json', literal('{}')],
        ['text[]', literal('{}')],
        ['integer[]', literal('{1,2}')],
        ['date', literal('2020-01-31')],
        ['timestamp', literal('2020-01-01')],
        ['time', literal('09:00')],
        ['interval', literal('1 hour')],
        ['interval', literal('30 days')],
        ['uuid', literal('00000000-0000-0000-0000-00000000000A')],
        ['bytea', literal('')],
        ['bigint', literal(7)],
        ['bigint', literal(-7)],
      ]),
      catalog: [
        'sample.c0 integer not null default 5',
        'sample.c4 numeric(10,2) not null default 1.50',
        "sample.c13 character varying(20) not null default 'it''s'::character varying",
        `sample.c18 jsonb not null default '{"a": "x", "b": [1, 2]}'::jsonb`,
      ],
    },
    expressions: {
      entities: defaults([
        ['timestamptz', expression('now()')],
        ['uuid', expression('gen_random_uuid()')],
        ['timestamptz', expression("now() + interval '1 day'")],
        ['text', expression("md5('a')")],
        ['date', expression('now()')],
        ['jsonb', expression("'{}'::jsonb")],
        ['text[]', expression("'{}'::text[]")],
        ['double precision', expression('random()')],
        ['integer', expression('0')],
        ['boolean', expression('false')],
      ]),
      catalog: [
        'sample.c0 timestamp with time zone not null default now()',
        "sample.c2 timestamp with time zone not null default (now() + '1 day'::interval)",
      ],
    },
    'spelled as TypeORM cannot read them back': {
      entities: defaults([
        ['timestamptz', expression('CURRENT_TIMESTAMP')],
        ['date', expression('CURRENT_DATE')],
        ['text', literal('a::b')],
        ['integer[]', expression('ARRAY[1,2]')],
      ]),
      catalog: {
        typeorm: [
          'sample.c0 timestamp with time zone not null default now()',
          "sample.c1 date not null default ('now'::text)::date",
        ],
        mikroorm: ['sample.c0 timestamp with time zone not null default CURRENT_TIMESTAMP'],
      },
      notes: { typeorm: ['default-drifts'] },
    },
    'one that drifts, on a column with indexes': {
      entities: [
        entity(
          'Sample',
          [
            id(),
            field('at', 'timestamptz', { default: expression('CURRENT_TIMESTAMP') }),
            field('rank', 'integer'),
            field('code', 'varchar(8)', { nullable: true, default: expression('NULL') }),
          ],
          {
            indexes: [{ id: 'latest', parts: [{ column: 'Sample-id' }, { column: 'Sample-at' }] }],
            constraints: [{ id: 'pair', kind: 'unique', columns: ['Sample-at', 'Sample-rank'] }],
          },
        ),
      ],
      catalog: {
        typeorm: ['sample.code character varying(8)'],
        mikroorm: ['sample.code character varying(8) default NULL::character varying'],
      },
      notes: { typeorm: ['default-drifts'] },
    },
    'one that TypeORM can match in no spelling': {
      entities: defaults([['text', expression("coalesce(current_setting('app.user', true), 'nobody')")]]),
      catalog: ['table sample (id, c0)'],
      notes: { typeorm: ['table-left-out'] },
    },
  }),
  ...feature('Raw type', {
    'a domain': {
      with: {
        rawStatements: [
          raw('CREATE DOMAIN year AS integer CHECK (VALUE > 0)'),
          raw('CREATE DOMAIN code AS varchar(8)'),
        ],
      },
      entities: [
        entity('Film', [
          id(),
          field('released', { kind: 'custom', sql: 'year', base: parseType('integer') as BuiltinType }),
          field(
            'code',
            { kind: 'custom', sql: 'code', base: parseType('varchar(8)') as BuiltinType },
            { nullable: true },
          ),
        ]),
      ],
      catalog: ['film.released year not null', 'film.code code'],
    },
    'a composite type': {
      with: { rawStatements: [raw('CREATE TYPE pair AS (a integer, b integer)')] },
      entities: [entity('Plot', [id(), field('corner', { kind: 'custom', sql: 'pair' })])],
      values: { corner: () => '(1,2)' },
      catalog: ['plot.corner pair not null'],
      notes: { typeorm: ['table-left-out'] },
    },
  }),
  ...feature('Not insertable, not updatable', {
    both: {
      entities: [
        entity('Ticket', [
          id(),
          field('state', 'text', { insertable: false, default: literal('open') }),
          field('openedBy', 'text', { updatable: false }),
          field('title', 'text'),
        ]),
      ],
      catalog: ["ticket.state text not null default 'open'::text"],
      notes: { mikroorm: ['column-is-writable'] },
      async use({ orm, make, save, sql }) {
        const ticket = make('Ticket', { state: 'closed', openedBy: 'a', title: 'x' });
        await save(ticket);
        assert.deepEqual(await sql('SELECT state FROM ticket'), [orm === 'typeorm' ? 'open' : 'closed']);
        await save(Object.assign(ticket, { openedBy: 'b', title: 'y' }));
        assert.deepEqual(await sql('SELECT opened_by || title FROM ticket'), [
          orm === 'typeorm' ? 'ay' : 'by',
        ]);
      },
    },
  }),
  ...feature('Large, lazily loaded value', {
    'text and bytes': {
      entities: [
        entity('Document', [
          id(),
          field('body', 'text', { lazy: true }),
          field('scan', 'bytea', { lazy: true, nullable: true }),
        ]),
      ],
      catalog: ['document.body text not null', 'document.scan bytea'],
      async use({ make, save, load, classes }) {
        const document = make('Document', { body: 'long' });
        await save(document);
        assert.equal((await load(classes.Document, document)).body, undefined);
      },
    },
  }),
  ...feature('Generated column', {
    stored: {
      entities: [
        entity('Line', [
          id(),
          field('price', 'numeric(8,2)'),
          field('quantity', 'integer'),
          field('name', 'varchar(20)'),
          field('total', 'numeric(12,2)', { computed: { sql: 'price * quantity' } }),
          field('search', 'tsvector', { nullable: true, computed: { sql: "to_tsvector('english', name)" } }),
          field('shout', 'text', { computed: { sql: "upper(name) || '!'" } }),
        ]),
      ],
      catalog: ['line.total numeric(12,2) not null stored (price * (quantity)::numeric)'],
      async use({ make, save, load, classes }) {
        const line = make('Line', { price: '1.50', quantity: 3, name: 'a' });
        await save(line);
        assert.equal((await load(classes.Line, line)).total, '4.50');
      },
    },
    virtual: {
      entities: [
        entity('Square', [
          id(),
          field('side', 'integer'),
          field('area', 'integer', { nullable: true, computed: { sql: 'side * side', virtual: true } }),
        ]),
      ],
      catalog: ['square.area integer virtual (side * side)'],
    },
  }),
  ...feature('Transient', {
    property: {
      entities: [
        entity('User', [
          id(),
          { kind: 'transient', id: 'password', name: 'password', type: parseType('text') },
        ]),
      ],
      catalog: ['table "user" (id)'],
      transient: ['password'],
    },
  }),
  ...feature('Formula', {
    'over columns and with a subquery': {
      entities: [
        entity('Employee', [
          id(),
          field('gross', 'integer'),
          field('taxRate', 'integer'),
          {
            kind: 'formula',
            id: 'tax',
            name: 'tax',
            type: parseType('integer'),
            sql: 'gross * tax_rate / 100',
          },
          {
            kind: 'formula',
            id: 'richer',
            name: 'richer',
            type: parseType('integer'),
            sql: '(SELECT count(*)::int FROM employee other WHERE other.gross > employee.gross)',
          },
        ]),
      ],
      catalog: ['table employee (id, gross, tax_rate)'],
      async use({ make, save, load, classes }) {
        const employee = make('Employee', { gross: 2000, taxRate: 10 });
        await save(employee);
        await save(make('Employee', { gross: 3000, taxRate: 10 }));
        const { tax, richer } = await load(classes.Employee, employee);
        assert.deepEqual([tax, richer], [200, 1]);
      },
    },
  }),
  ...feature('Enum as a native type', {
    'with a default, nullable, as an array': {
      with: { enums: [STATUS] },
      entities: [
        entity('Task', [
          id(),
          field('status', { kind: 'enum', enum: 'Status' }, { default: literal('in progress') }),
          field('last', { kind: 'enum', enum: 'Status' }, { default: literal("won't do") }),
          field('previous', { kind: 'enum', enum: 'Status' }, { nullable: true }),
          field('history', { kind: 'enum', enum: 'Status', array: 1 }),
        ]),
      ],
      catalog: [
        "enum status (new, in progress, won't do)",
        "task.status status not null default 'in progress'::status",
        'task.history status[] not null',
      ],
      refuses: [["UPDATE task SET status = 'lost'", 'invalid input value for enum']],
    },
    'under the name that TypeORM would choose': {
      with: { enums: [{ ...STATUS, typeName: 'task_status_enum' }] },
      entities: [
        entity('Task', [id(), field('status', { kind: 'enum', enum: 'Status' })]),
        entity('Epic', [id(), field('status', { kind: 'enum', enum: 'Status' })]),
      ],
      catalog: ['epic.status task_status_enum not null'],
    },
    'from another schema': {
      with: { enums: [STATUS] },
      entities: [
        entity('Task', [id(), field('status', { kind: 'enum', enum: 'Status' })], { schema: 'work' }),
      ],
      catalog: ['work.task.status status not null'],
      notes: { typeorm: ['table-left-out'] },
    },
    'in a schema with its table': {
      with: { enums: [{ ...STATUS, schema: 'work' }] },
      entities: [
        entity(
          'Task',
          [id(), field('status', { kind: 'enum', enum: 'Status' }, { default: literal('new') })],
          { schema: 'work' },
        ),
      ],
      catalog: ["work.task.status work.status not null default 'new'::work.status"],
    },
    unused: {
      with: { enums: [STATUS] },
      entities: [entity('Task', [id()])],
      catalog: ["enum status (new, in progress, won't do)"],
    },
  }),
  ...feature('Enum as text or ordinal', {
    text: {
      with: { enums: [STATUS] },
      entities: [
        entity('Task', [
          id(),
          field('status', { kind: 'enum', enum: 'Status', storage: 'text' }),
          field(
            'next',
            { kind: 'enum', enum: 'Status', storage: 'text', length: 20 },
            { default: literal('new') },
          ),
        ]),
      ],
      values: { status: () => "won't do" },
      catalog: [
        'task.status text not null',
        "task_status_check: CHECK (status = ANY (ARRAY['new'::text, 'in progress'::text, 'won''t do'::text]))",
      ],
      lacks: ['enum status'],
    },
    ordinal: {
      with: { enums: [STATUS] },
      entities: [
        entity('Task', [
          id(),
          field('status', { kind: 'enum', enum: 'Status', storage: 'ordinal' }),
          field(
            'next',
            { kind: 'enum', enum: 'Status', storage: 'ordinal' },
            { default: literal('in progress') },
          ),
        ]),
      ],
      values: { status: () => 2 },
      catalog: [
        'task.status smallint not null',
        'task.next smallint not null default 1',
        'task_status_check: CHECK (status >= 0 AND status <= 2)',
      ],
      use: async ({ classes }) => assert.equal(classes.Status.InProgress, 1),
    },
  }),
  ...feature('Version', {
    ...Object.fromEntries(
      ['integer', 'bigint'].map((type) => [
        type,
        {
          entities: [
            entity('Account', [
              id(),
              field('balance', 'integer'),
              field('version', type, { role: 'version' }),
            ]),
          ],
          catalog: [`account.version ${type} not null default 1`],
          notes: { typeorm: ['version-does-not-lock'] },
          async use({ orm, make, save, load, classes, sql }) {
            const account = make('Account', { balance: 1 });
            await save(account);
            const [first, stale] = [
              await load(classes.Account, account),
              await load(classes.Account, account),
            ];
            await save(Object.assign(first, { balance: 2 }));
            assert.deepEqual(await sql('SELECT version::int FROM account'), [
              orm === 'typeorm' && type === 'bigint' ? 1 : 2,
            ]);
            const late = save(Object.assign(stale, { balance: 3 }));
            await (orm === 'mikroorm' ? assert.rejects(late, /optimistic lock/i) : late);
            assert.deepEqual(await sql('SELECT balance FROM account'), [orm === 'mikroorm' ? 2 : 3]);
          },
        },
      ]),
    ),
  }),
  ...feature('Created and updated timestamps', {
    both: {
      entities: [
        entity('Post', [
          id(),
          field('title', 'text'),
          field('createdAt', 'timestamptz', { role: 'createdAt' }),
          field('updatedAt', 'timestamp(3)', { role: 'updatedAt' }),
        ]),
      ],
      catalog: [
        'post.created_at timestamp with time zone not null default now()',
        'post.updated_at timestamp(3) without time zone not null default now()',
      ],
      async use({ make, save, load, classes, sql }) {
        const post = make('Post', { title: 'a' });
        await save(post);
        await sql("UPDATE post SET created_at = '2000-01-01', updated_at = '2000-01-01'");
        await save(Object.assign(await load(classes.Post, post), { title: 'b' }));
        assert.deepEqual(
          await sql("SELECT created_at = '2000-01-01' AND updated_at > '2020-01-01' FROM post"),
          [true],
        );
      },
    },
    'with no default in the database': {
      entities: [
        entity('Post', [
          id(),
          field('createdAt', 'timestamptz', {
            role: 'createdAt',
            nullable: true,
            default: { kind: 'expression', sql: 'NULL' },
          }),
        ]),
      ],
      catalog: ['post.created_at timestamp with time zone'],
      notes: { typeorm: ['timestamp-not-set'], mikroorm: [] },
      async use({ make, save, sql, orm }) {
        await save(make('Post', {}));
        assert.deepEqual(await sql('SELECT created_at IS NOT NULL FROM post'), [orm === 'mikroorm']);
      },
    },
  }),
];
