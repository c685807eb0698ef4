import { TYPE_CATALOGUE, type Diagram, type Entity, type Member, type RawStatement } from '@entiform/core';
import {
  check,
  diagram,
  embedded,
  entity,
  enumeration,
  exclusion,
  expression,
  field,
  id,
  index,
  relation,
  unique,
} from '@entiform/core/builder';

export interface FillCase {
  diagram: Diagram;
  /** Queries that must each give true, once every table has all its rows. */
  holds?: string[];
}

const of = (...entities: Entity[]): Diagram => diagram('d', entities);
const item = (members: Member[], options: Partial<Entity> = {}): Diagram =>
  of(entity('Item', [id(), ...members], options));
const checked = (members: Member[], ...checks: string[]): Diagram =>
  item(members, { constraints: checks.map((sql) => check(sql)) });
const raw = (phase: RawStatement['phase'], ...statements: string[]): RawStatement[] =>
  statements.map((sql, at) => ({ id: `${phase}${at}`, sql, phase }));
const rows = (count: number) => ({ testData: { rows: count } });
const nullable = { nullable: true };
const primary = { primary: true };
const UNORDERED = /^(json|xml|jsonpath|point|line|lseg|box|path|polygon|circle|boolean|bit)$/;
const partition = (name: string, bound: string): Entity =>
  entity(name, [], { partitionOf: { parent: 'Event', bound } });
const tenantKey = (target: string, column: string, own: string) => ({
  kind: 'foreignKey' as const,
  id: '',
  columns: ['tenant', column],
  target,
  references: [`${target}-tenant`, `${target}-${own}`],
});

export const FILL_CASES: Record<string, FillCase> = {
  'a composite type, also as a key and under a domain': {
    diagram: {
      ...item([field('version', 'semver', { unique: true }), field('stable', 'stable')]),
      rawStatements: raw(
        'beforeTables',
        'CREATE TYPE semver AS (major smallint, label text)',
        'CREATE DOMAIN stable AS semver CHECK ((VALUE).major IS NOT NULL)',
      ),
    },
    holds: ['SELECT count((stable).label) = 200 FROM item'],
  },
  'every type, alone and as an array': {
    diagram: item(
      TYPE_CATALOGUE.flatMap(({ name }, at) => [field(`v${at}`, name), field(`a${at}`, `${name}[]`)]),
    ),
  },
  'every type that has an order, unique': {
    diagram: item(
      TYPE_CATALOGUE.filter(({ name }) => !UNORDERED.test(name)).map(({ name }, at) =>
        field(`v${at}`, name === 'char' ? 'char(2)' : name, { unique: true }),
      ),
    ),
  },
  'tight lengths and precisions': {
    diagram: item([
      field('email', 'varchar(20)', { unique: true, validation: { email: true } }),
      field('name', 'varchar(12)', { unique: true }),
      field('code', 'char(3)', { unique: true }),
      field('phone', 'varchar(5)'),
      field('price', 'numeric(3,2)'),
      field('share', 'numeric(4,4)'),
      field('thousands', 'numeric(2,-3)'),
      field('huge', 'numeric(60,30)'),
      field('bytes', 'smallint'),
      field('flags', 'bit(9)', { unique: true }),
    ]),
  },
  'validation rules': {
    diagram: item([
      field('contact', 'text', { validation: { email: true } }),
      field('bio', 'text', { validation: { minLength: 80, maxLength: 90, notBlank: true } }),
      field('plate', 'varchar(9)', { unique: true, validation: { pattern: '^[A-Z]{2}-\\d{3,4}(X|Y)?$' } }),
      field('colour', 'text', { validation: { pattern: '^#[[:xdigit:]]{6}$' } }),
      field('slug', 'text', {
        unique: true,
        validation: { pattern: '^[a-z0-9]+(-[a-z0-9]+)*$', minLength: 20 },
      }),
      field('depth', 'integer', { validation: { min: -900, max: -800 } }),
      field('big', 'bigint', { validation: { min: 5e12 } }),
      field('tiny', 'double precision', { validation: { min: 0.001, max: 0.002 } }),
      field('tags', 'text[]', { validation: { minLength: 4, maxLength: 5 } }),
    ]),
    holds: ['SELECT count(DISTINCT depth) > 50 AND count(DISTINCT tiny) > 5 FROM item'],
  },
  'ranges, lists and patterns as pg_dump writes them': {
    diagram: checked(
      [
        field('size', 'varchar(2)'),
        field('grade', 'char(1)'),
        field('n', 'numeric'),
        field('ref', 'text'),
        field('born', 'date'),
        field('at', 'time'),
        field('tags', 'text[]'),
        field('doc', 'jsonb'),
        field('login', 'text'),
      ],
      "((size)::text = ANY ((ARRAY['S'::character varying, 'M'::character varying])::text[]))",
      "upper(grade) IN ('A', 'B') OR grade IS NULL",
      '((n > (0)::numeric) AND (n < 0.5))',
      "ref LIKE 'INV-%' AND length(ref) = 10",
      "born BETWEEN '1930-01-01' AND now() - interval '40 years'",
      "at >= '20:00' AND '21:00' > at",
      "tags <@ ARRAY['a', 'b']",
      "jsonb_typeof(doc) = 'array'",
      'login = upper(login)',
    ),
    holds: ['SELECT count(DISTINCT size) = 2 AND count(DISTINCT born) > 100 FROM item'],
  },
  'comparisons between columns': {
    diagram: checked(
      [
        field('total', 'numeric(12,2)'),
        field('price', 'numeric(8,2)'),
        field('quantity', 'integer'),
        field('sale', 'numeric(8,2)'),
        field('a', 'smallint'),
        field('b', 'smallint'),
        field('c', 'smallint'),
        field('opens', 'timestamp'),
        field('closes', 'timestamp'),
      ],
      'total = price * quantity',
      'sale >= 0 AND sale < price',
      'a < b AND b < c AND c <= 10 AND a > 0',
      "closes > opens AND closes - opens <= interval '2 hours'",
    ),
  },
  'checks that only trying again can meet': {
    diagram: checked(
      [
        field('a', 'integer', nullable),
        field('b', 'integer', nullable),
        field('c', 'integer', nullable),
        field('n', 'integer'),
        field('status', 'text'),
        field('closedAt', 'date', nullable),
        field('twice', 'integer', { computed: { sql: 'n * 2' } }),
      ],
      'num_nonnulls(a, b, c) = 1',
      'n % 2 = 0 AND twice < 1000',
      "status <> 'closed' OR closed_at IS NOT NULL",
    ),
    holds: ['SELECT count(a) > 0 AND count(b) > 0 AND count(c) > 0 FROM item'],
  },
  'an OR that chance would never meet': {
    diagram: checked(
      [field('kind', 'text'), field('n', 'integer')],
      "(kind = 'x' AND n > 70000) OR (kind = 'y' AND n < -5)",
    ),
  },
  'enums, however they are stored': {
    diagram: {
      ...item(
        (['native', 'text', 'ordinal'] as const).flatMap((storage) => [
          field(storage, { kind: 'enum', enum: 'Mood', storage }),
          field(`${storage}s`, { kind: 'enum', enum: 'Mood', storage, array: 1 }),
        ]),
      ),
      enums: [enumeration('Mood', ["it's fine", 'a,b', 'sad'])],
    },
    holds: [
      'SELECT count(DISTINCT native) = 3 AND count(DISTINCT text) = 3 AND count(DISTINCT ordinal) = 3 FROM item',
    ],
  },
  'domains and types made by raw statements': {
    diagram: {
      ...item([
        field('a', 'percent', nullable),
        field('b', 'high'),
        field('c', 'zip'),
        field('d', 'suit'),
        field('e', 'pair', nullable),
      ]),
      rawStatements: raw(
        'setup',
        'CREATE DOMAIN percent AS numeric(5,2) NOT NULL CHECK (VALUE BETWEEN 0 AND 100)',
        'CREATE DOMAIN high AS percent CHECK (VALUE > 99)',
        "CREATE DOMAIN zip AS varchar(7) CHECK (VALUE ~ '^\\d{3}-\\d{3}$')",
        "CREATE TYPE suit AS ENUM ('hearts', 'spades')",
        'CREATE TYPE pair AS (x integer, y integer)',
      ),
    },
  },
  'composite uniques that leave no room to spare, and overlap': {
    diagram: of(
      entity('Hall', [id()], rows(10)),
      entity(
        'Seat',
        [
          id(),
          relation('hall', 'manyToOne', 'Hall'),
          field('line', 'smallint', { validation: { min: 1, max: 10 } }),
          field('aisle', 'boolean'),
          field('label', 'char(1)'),
        ],
        {
          constraints: [unique(['hall', 'line', 'aisle']), unique(['hall', 'label'])],
        },
      ),
    ),
  },
  'a join table with every pair, and a collection': {
    diagram: of(
      entity(
        'Post',
        [
          id(),
          relation('tags', 'manyToMany', 'Tag', rows(200)),
          {
            kind: 'collection',
            id: 'words',
            name: 'words',
            element: { kind: 'builtin', name: 'text' },
            orderColumn: 'position',
          },
        ],
        rows(20),
      ),
      entity('Tag', [id('uuid')], rows(10)),
    ),
    holds: ['SELECT count(*) = 40 AND min(position) <= 1 FROM post_words'],
  },
  'nobody follows themselves': {
    diagram: of(
      entity('Person', [id()], rows(30)),
      entity(
        'Follow',
        [relation('fan', 'manyToOne', 'Person', primary), relation('idol', 'manyToOne', 'Person', primary)],
        { constraints: [check('fan_id <> idol_id')] },
      ),
    ),
  },
  'one-to-one, required and optional': {
    diagram: of(
      entity('Desk', [id()], rows(50)),
      entity('Badge', [id()]),
      entity('Clerk', [
        id(),
        relation('desk', 'oneToOne', 'Desk', nullable),
        relation('badge', 'oneToOne', 'Badge'),
      ]),
    ),
    holds: ['SELECT count(desk_id) BETWEEN 30 AND 50 FROM clerk'],
  },
  'composite keys that share the tenant': {
    diagram: of(
      entity('Tenant', [id()], rows(5)),
      ...['Buyer', 'Ware'].map((name) =>
        entity(name, [relation('tenant', 'manyToOne', 'Tenant', primary), field('no', 'integer', primary)]),
      ),
      entity(
        'Sale',
        [
          id(),
          relation('tenant', 'manyToOne', 'Tenant'),
          field('buyerNo', 'integer'),
          field('wareNo', 'integer'),
        ],
        {
          constraints: [tenantKey('Buyer', 'buyerNo', 'no'), tenantKey('Ware', 'wareNo', 'no')],
        },
      ),
    ),
    holds: ['SELECT count(DISTINCT tenant_id) = 5 AND count(DISTINCT ware_no) > 20 FROM sale'],
  },
  'a tree, a required self-reference and a chain': {
    diagram: item(
      [
        relation('parent', 'manyToOne', 'Item', nullable),
        relation('root', 'manyToOne', 'Item'),
        relation('previous', 'oneToOne', 'Item', nullable),
      ],
      { constraints: [check('parent_id <> id')] },
    ),
    holds: [
      'SELECT bool_and(parent_id < id) AND count(parent_id) > 150 AND bool_and(previous_id = id - 1) FROM item',
    ],
  },
  'a cycle of required references': {
    diagram: of(
      entity(
        'Store',
        [
          id('integer', {
            generation: { kind: 'identity', always: true, options: { start: '500', increment: '10' } },
          }),
          relation('manager', 'oneToOne', 'Staff'),
        ],
        rows(20),
      ),
      entity('Staff', [id('uuid'), relation('store', 'manyToOne', 'Store'), field('n', 'integer')], {
        constraints: [check('n % 2 = 0')],
      }),
    ),
    holds: [
      'SELECT min(id) = 500 FROM store',
      "SELECT nextval(pg_get_serial_sequence('store', 'id')) > max(id) FROM store",
    ],
  },
  'joined inheritance in a cycle': {
    diagram: of(
      entity('Worker', [id(), relation('boss', 'manyToOne', 'Manager', nullable)], { inheritance: 'joined' }),
      entity('Manager', [field('budget', 'integer')], { extends: 'Worker', ...rows(20) }),
      entity('Director', [field('seat', 'text')], { extends: 'Manager', ...rows(3) }),
      entity('Intern', [field('school', 'text')], { extends: 'Worker', ...rows(7) }),
    ),
    holds: [
      'SELECT count(*) = 230 AND count(boss_id) > 100 FROM worker',
      'SELECT count(*) = 23 FROM manager',
      'SELECT count(*) = 0 FROM manager JOIN intern USING (id)',
    ],
  },
  'a single table, with references to and from a subclass': {
    diagram: of(
      entity('Animal', [id()], { abstract: true, inheritance: 'singleTable' }),
      entity('Cat', [field('lives', 'integer', { validation: { min: 1, max: 9 } })], { extends: 'Animal' }),
      entity('Dog', [relation('kennel', 'oneToOne', 'Kennel'), field('tag', 'char(2)', { unique: true })], {
        extends: 'Animal',
        ...rows(50),
      }),
      entity('Kennel', [id()], rows(50)),
      entity('Walk', [id(), relation('dog', 'manyToOne', 'Dog')]),
    ),
    holds: [
      "SELECT count(*) = 250 AND count(lives) = 200 AND count(kennel_id) = 50 AND bool_and(lives IS NULL OR dtype = 'Cat') FROM animal",
      "SELECT bool_and(dtype = 'Dog') FROM walk JOIN animal ON animal.id = dog_id",
    ],
  },
  'a hierarchy whose every object needs an account of its own': {
    diagram: of(
      entity('Party', [id(), relation('account', 'oneToOne', 'Account')], { inheritance: 'joined' }),
      entity('Firm', [field('vat', 'text')], { extends: 'Party' }),
      entity('Account', [id()]),
    ),
    holds: ['SELECT count(*) = 400 FROM account'],
  },
  'NULLs that count as equal, and a self-reference that a check requires': {
    diagram: item(
      [
        field('a', 'integer', { nullable: true, unique: true }),
        field('b', 'boolean', nullable),
        relation('up', 'manyToOne', 'Item', nullable),
      ],
      {
        constraints: [unique(['a', 'b'], { nullsNotDistinct: true }), check('up_id IS NOT NULL')],
      },
    ),
  },
  'a check that goes against what the names suggest': {
    diagram: checked([field('createdAt', 'date'), field('paidAt', 'date')], "paid_at < '2000-01-01'"),
  },
  'a table per class with assigned ids': {
    diagram: of(
      entity('Shape', [field('id', 'integer', primary)], { inheritance: 'tablePerClass' }),
      entity('Ring', [field('r', 'real')], { extends: 'Shape' }),
    ),
    holds: ['SELECT count(*) = 0 FROM shape JOIN ring USING (id)'],
  },
  'an optional embedded value, a secondary table and a table generator': {
    diagram: of(
      entity('Spot', [field('street', 'text'), field('city', 'text')], { kind: 'embeddable' }),
      entity(
        'Item',
        [
          id('bigint', { generation: { kind: 'table' } }),
          embedded('home', 'Spot', nullable),
          field('extra', 'text', { secondaryTable: 'more' }),
        ],
        { secondaryTables: [{ id: 'more', name: 'more' }] },
      ),
    ),
    holds: [
      'SELECT bool_and((home_street IS NULL) = (home_city IS NULL)) AND count(home_city) < 200 FROM item',
      'INSERT INTO item DEFAULT VALUES RETURNING id > 200',
    ],
  },
  'range partitions with a gap': {
    diagram: of(
      entity('Event', [field('id', 'integer', primary), field('day', 'date', primary)], {
        partitionBy: 'RANGE (day)',
      }),
      partition('Early', "FOR VALUES FROM ('2011-01-01') TO ('2011-07-01')"),
      partition('Late', "FOR VALUES FROM ('2012-01-01') TO ('2012-07-01')"),
    ),
    holds: ['SELECT count(DISTINCT tableoid) = 2 FROM event'],
  },
  'list partitions': {
    diagram: of(
      entity('Event', [id(), field('zone', 'text', primary)], { partitionBy: 'LIST (zone)' }),
      partition('West', "FOR VALUES IN ('eu', 'us')"),
      partition('East', "FOR VALUES IN ('jp')"),
    ),
    holds: ['SELECT count(DISTINCT zone) = 3 FROM event'],
  },
  'periods that may not overlap, and unique expressions': {
    diagram: item(
      [
        field('room', 'smallint', { validation: { min: 1, max: 3 } }),
        field('during', 'daterange'),
        field('name', 'text'),
      ],
      {
        constraints: [
          exclusion([
            { column: 'room', operator: '=' },
            { column: 'during', operator: '&&' },
          ]),
        ],
        indexes: [index([{ sql: 'lower(name)' }], { unique: true })],
      },
    ),
  },
  'names that need quotes': {
    diagram: of(
      entity(
        'A',
        [
          id(),
          field('x', 'text', { column: `it's "odd"; --`, unique: true }),
          field('n', 'integer', { column: 'row_number', default: expression('7') }),
          relation('up', 'manyToOne', 'A', nullable),
        ],
        { table: 'Select "me"', schema: 'my schema' },
      ),
    ),
  },
  'values that look right for their names': {
    diagram: of(
      entity('Customer', [
        id(),
        ...['email', 'firstName', 'lastName', 'phone'].map((name) => field(name, 'text')),
        field('price', 'numeric'),
        field('birthDate', 'date'),
        field('createdAt', 'timestamptz'),
        field('updatedAt', 'timestamptz'),
      ]),
    ),
    holds: [
      "SELECT bool_and(email = lower(first_name || '.' || last_name) || '@example.com') AND count(DISTINCT email) > 150 FROM customer",
      "SELECT bool_and(phone ~ '^\\+[\\d ]+$' AND price BETWEEN 1 AND 500 AND scale(price) = 2 AND birth_date < '2005-01-01' AND updated_at > created_at) FROM customer",
    ],
  },
  "a field's own NULLs, weights and expression": {
    diagram: item(
      [
        field('label', 'text', { testData: { sql: "state || '-' || row_number -- mine" } }),
        field('state', 'text', { testData: { values: [{ value: "it's", weight: 9 }, { value: 'rare' }] } }),
        field('note', 'text', { nullable: true, testData: { nulls: 0.7 } }),
        field('never', 'text', { nullable: true, testData: { nulls: 0 } }),
      ],
      rows(4000),
    ),
    holds: [
      "SELECT avg((state = 'rare')::int) BETWEEN 0.08 AND 0.12 AND avg((note IS NULL)::int) BETWEEN 0.67 AND 0.73 FROM item",
      "SELECT bool_and(label = state || '-' || id) AND count(never) = 4000 FROM item",
    ],
  },
};
