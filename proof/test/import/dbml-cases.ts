import { expect } from 'vitest';
import type { ImportCase } from './harness';

export const DBML_CASES: Record<string, ImportCase> = {
  'columns and their settings': {
    source: `Table shop.items [note: 'Sold here'] {
        id int [pk, increment]
        code varchar(8) [not null, unique, note: 'It\\'s short']
        price decimal(10, 2) [default: 1.50, check: \`price > 0\`]
        big bigint [default: 9007199254740993]
        tags "text[]" [default: '{}']
        made timestamptz [default: \`now()\`]
        "Odd name" "double precision" [null, default: null]
        no bigserial
        ticket int [default: \`nextval('tickets')\`]
      }`,
    catalog: [
      'table shop.items (id, code, price, big, tags, made, "Odd name", no, ticket) -- Sold here',
      'shop.items.id integer not null identity by default',
      "shop.items.code character varying(8) not null -- It's short",
      'items_code_key: UNIQUE (code)',
      'shop.items.price numeric(10,2) default 1.50',
      'items_price_check: CHECK (price > 0::numeric)',
      "shop.items.big bigint default '9007199254740993'::bigint",
      "shop.items.tags text[] default '{}'::text[]",
      'shop.items."Odd name" double precision',
      "shop.items.no bigint not null default nextval('shop.items_no_seq'::regclass)",
      'sequence tickets start 1 increment 1',
    ],
  },
  "other databases' types": {
    source:
      "Table t {\n a DateTime\n b int(11)\n c tinyint(1)\n d longtext\n e nvarchar(max)\n f enum('x', 'y')\n g string\n}",
    catalog: [
      't.a timestamp without time zone',
      't.b integer',
      't.c boolean',
      't.d text',
      't.e character varying',
      'enum t_f (x, y)',
      't.g character varying',
    ],
  },
  enums: {
    source:
      'Enum s.mood {\n ok [note: \'fine\']\n "so so"\n}\nTable t {\n a s.mood [default: \'ok\']\n b s."mood[]"\n}',
    catalog: ['enum s.mood (ok, so so)', "t.a s.mood default 'ok'::s.mood", 't.b s.mood[]'],
  },
  'indexes and checks': {
    source: `Table t {\n a int\n b text\n indexes {\n (b, a) [pk, name: 'key']\n a [unique]\n (a, \`lower(b)\`) [name: 'mixed']\n b [type: hash]\n }\n checks {\n \`a > 0\` [name: 'positive']\n }\n}`,
    catalog: [
      'key: PRIMARY KEY (b, a)',
      't_a_key: UNIQUE (a)',
      'CREATE INDEX mixed ON t USING btree (a, lower(b))',
      'CREATE INDEX t_b_idx ON t USING hash (b)',
      'positive: CHECK (a > 0)',
    ],
  },
  'references of every kind': {
    source: `Table users as U {\n id int [pk]\n}\nTable posts {\n id int [pk]\n author int [ref: > U.id]\n editor int\n}\nTable bios {\n user_id int\n other int\n}
        Ref named: users.id < posts.editor [delete: set null, update: cascade]\nRef: users.id - bios.user_id\nRef: bios.other - users.id\nRef: posts.id <> users.id
        Table pairs {\n a int [pk]\n b int [pk]\n}\nRef: bios.(user_id, other) > pairs.(a, b)`,
    catalog: [
      'posts_author_fkey: FOREIGN KEY (author) REFERENCES users(id)',
      'named: FOREIGN KEY (editor) REFERENCES users(id) ON UPDATE CASCADE ON DELETE SET NULL',
      'bios_user_id_key: UNIQUE (user_id)',
      'bios_other_fkey: FOREIGN KEY (other) REFERENCES users(id)',
      'posts_users_pkey: PRIMARY KEY (posts_id, users_id)',
      'bios_user_id_other_fkey: FOREIGN KEY (user_id, other) REFERENCES pairs(a, b)',
    ],
    model: { 'Post.users': { cardinality: 'manyToMany' } },
  },
  'references that PostgreSQL would refuse': {
    source:
      'Table a {\n id int [pk]\n name text\n}\nTable b {\n x text [ref: > a.name]\n y uuid [ref: > a.id]\n}',
    lacks: ['FOREIGN KEY'],
    problems: ['needs a.name to be a primary key or unique', 'cannot compare uuid with integer'],
  },
  partials: {
    source:
      'TablePartial base {\n id int [pk]\n owner int [ref: > u.id]\n note_ text\n}\nTable u {\n id int [pk]\n}\nTable t {\n first text\n ~base\n note_ varchar(3)\n}',
    catalog: [
      'table t (first, id, owner, note_)',
      't.note_ character varying(3)',
      't_owner_fkey: FOREIGN KEY (owner) REFERENCES u(id)',
    ],
  },
  'notes, groups, colours and records': {
    source:
      "Project shop {\n Note: 'About'\n}\nTable a [headercolor: #3498DB] {\n id int [pk]\n}\nTableGroup sales [color: #e00] {\n a\n}\nNote todo {\n 'Later'\n}\nRecords a(id) {\n 1\n}",
    skipped: ['Records'],
    check: ({ name, notes, groups: [group], layout, entities: [entity] }) => {
      expect([name, ...notes.map(({ text }) => text), group?.name]).toEqual([
        'shop',
        'About',
        'Later',
        'sales',
      ]);
      expect(layout[entity!.id]).toMatchObject({ color: 'blue', group: group!.id });
      expect(layout[group!.id]?.color).toBe('red');
    },
  },
  'several files': {
    source: {
      'a.dbml': "use * from './b'\nTable a {\n b int [ref: > b.id]\n}",
      'b.dbml': 'Table b {\n id int [pk]\n bad\n}',
    },
    catalog: ['a_b_fkey: FOREIGN KEY (b) REFERENCES b(id)'],
    problems: ['3:2 bad: A column must have a type'],
  },
  'a bad setting, column, reference or repeat costs only itself': {
    source:
      "Table a {\n id int [pk, wrong, note: 'kept']\n id text\n x int [ref: > gone.id]\n y int\n}\nRef: a.y > a.id\nRef: a.y > a.id",
    catalog: [
      'table a (id, x, y)',
      'a.id integer not null -- kept',
      'a_y_fkey: FOREIGN KEY (y) REFERENCES a(id)',
    ],
    problems: [
      '2:14 wrong',
      "3:2 id text: Duplicate column 'id'",
      "4:16 [ref: > gone.id]: Table 'gone' does not exist",
      '8:1 Ref: a.y > a.id',
    ],
  },
  'a table that does not parse, or is left open, costs only itself': {
    source: 'Table a {\n id int\n}\nTable b {\n id int [\n}\nTable c {\n id int\nTable d {\n id int\n}',
    catalog: ['table a (id)', 'table d (id)'],
    lacks: ['table b', 'table c'],
    problems: ['6:1 Table b', '7:1 Table c'],
  },
};
