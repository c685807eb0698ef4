import type { Relation } from '@entiform/core';
import { entity, enumeration, field, id, relation, unique } from '@entiform/core/builder';
import { feature } from './case';

const pair = (cardinality: Relation['cardinality'], name: string, options: Partial<Relation> = {}) => [
  entity('Book', [id(), relation(name, cardinality, 'Author', options)]),
  entity('Author', [id('integer'), field('email', 'varchar(80)', { unique: true })]),
];
const key = (name: string, type: string) => field(name, type, { primary: true });
const office = entity('Office', [key('country', 'char(2)'), key('number', 'integer')]);
const AUTHOR_KEY = 'book_author_id_fkey: FOREIGN KEY (author_id) REFERENCES author(id)';

export const RELATION_CASES = [
  ...feature('Many-to-one', {
    'one-way, required': {
      entities: pair('manyToOne', 'author'),
      catalog: ['book.author_id integer not null', AUTHOR_KEY],
      lacks: ['UNIQUE (author_id)'],
    },
    'two-way, optional, with a column name': {
      entities: pair('manyToOne', 'author', {
        nullable: true,
        inverse: { name: 'books' },
        joinColumns: [{ name: 'written_by' }],
      }),
      catalog: [
        'book.written_by integer',
        'book_written_by_fkey: FOREIGN KEY (written_by) REFERENCES author(id)',
      ],
    },
    'to itself': {
      entities: [
        entity('Employee', [
          id(),
          relation('manager', 'manyToOne', 'Employee', { nullable: true, inverse: { name: 'reports' } }),
        ]),
      ],
      catalog: ['employee_manager_id_fkey: FOREIGN KEY (manager_id) REFERENCES employee(id)'],
    },
    'twice to one entity': {
      entities: [
        entity('Flight', [
          id(),
          relation('from', 'manyToOne', 'Airport', { inverse: { name: 'departures' } }),
          relation('to', 'manyToOne', 'Airport', { inverse: { name: 'arrivals' } }),
        ]),
        entity('Airport', [key('code', 'char(3)')]),
      ],
      catalog: ['table flight (id, from_code, to_code)', 'flight.to_code character(3) not null'],
    },
    'in a circle': {
      entities: [
        entity('Team', [id(), relation('captain', 'oneToOne', 'Player', { nullable: true })]),
        entity('Player', [id(), relation('team', 'manyToOne', 'Team', { inverse: { name: 'players' } })]),
      ],
      catalog: [
        'team_captain_id_fkey: FOREIGN KEY (captain_id) REFERENCES player(id)',
        'player_team_id_fkey: FOREIGN KEY (team_id) REFERENCES team(id)',
      ],
    },
    'in a circle of required keys': {
      withoutRows: true,
      entities: [
        entity('Store', [
          id(),
          relation('manager', 'manyToOne', 'Staff', { foreignKey: { deferrable: 'deferred' } }),
        ]),
        entity('Staff', [
          id(),
          relation('store', 'manyToOne', 'Store'),
          relation('boss', 'manyToOne', 'Staff'),
        ]),
      ],
      catalog: [
        'store.manager_id bigint not null',
        'staff.store_id bigint not null',
        'staff.boss_id bigint not null',
      ],
    },
    'with its column as a field too': {
      entities: [
        entity('Book', [
          id(),
          field('authorId', 'integer', { description: 'Who wrote it.' }),
          relation('author', 'manyToOne', 'Author', { joinColumns: [{ field: 'Book-authorId' }] }),
        ]),
        entity('Author', [id('integer')]),
      ],
      catalog: ['table book (id, author_id)', 'book.author_id integer not null -- Who wrote it.', AUTHOR_KEY],
    },
    'from a narrower column': {
      entities: [
        entity('Book', [
          id(),
          field('authorId', 'smallint'),
          relation('author', 'manyToOne', 'Author', { joinColumns: [{ field: 'Book-authorId' }] }),
        ]),
        entity('Author', [id('integer')]),
      ],
      catalog: ['book.author_id smallint not null', AUTHOR_KEY],
      notes: { typeorm: ['relation-as-columns'] },
    },
    'to an enum id': {
      with: {
        enums: [
          enumeration(
            'Code',
            Array.from({ length: 30 }, (_, at) => `c${at}`),
          ),
        ],
      },
      entities: [
        entity('Plan', [field('code', { kind: 'enum', enum: 'Code' }, { primary: true })]),
        entity('Account', [id(), relation('plan', 'manyToOne', 'Plan')]),
      ],
      breaks: { account_plan_code_fkey: 'DELETE FROM plan' },
      catalog: ['account.plan_code code not null'],
    },
  }),
  ...feature('One-to-one', {
    'by foreign key': {
      entities: pair('oneToOne', 'author', { inverse: { name: 'book' } }),
      catalog: ['book_author_id_key: UNIQUE (author_id)', AUTHOR_KEY],
    },
    'optional, one-way, with a named unique': {
      entities: pair('oneToOne', 'author', { nullable: true, uniqueName: 'one_book' }),
      catalog: ['one_book: UNIQUE (author_id)', 'book.author_id integer'],
    },
    'with a deferred key': {
      entities: pair('oneToOne', 'author', { foreignKey: { deferrable: 'deferred' } }),
      catalog: ['book_author_id_key: UNIQUE (author_id)', `${AUTHOR_KEY} DEFERRABLE INITIALLY DEFERRED`],
    },
    'with the key on the other side': {
      entities: pair('oneToOne', 'author', { keyOnTarget: true, nullable: true }),
      catalog: [
        'table book (id)',
        'author_book_id_key: UNIQUE (book_id)',
        'author_book_id_fkey: FOREIGN KEY (book_id) REFERENCES book(id)',
      ],
    },
    'to itself': {
      entities: [
        entity('Step', [
          id(),
          relation('next', 'oneToOne', 'Step', { nullable: true, inverse: { name: 'previous' } }),
        ]),
      ],
      catalog: ['step_next_id_key: UNIQUE (next_id)'],
    },
  }),
  ...feature('To-one by join table', {
    'one-to-one': {
      entities: pair('oneToOne', 'author', { joinTable: {}, inverse: { name: 'book' } }),
      catalog: [
        'table book (id)',
        'book_author_pkey: PRIMARY KEY (book_id)',
        'book_author_author_id_key: UNIQUE (author_id)',
      ],
      notes: ['join-table-as-entity'],
    },
    'many-to-one': {
      entities: pair('manyToOne', 'author', { joinTable: {}, inverse: { name: 'books' } }),
      catalog: ['book_author_pkey: PRIMARY KEY (book_id)'],
      lacks: ['UNIQUE (author_id)'],
      notes: ['join-table-as-entity'],
    },
  }),
  ...feature('One-to-many', {
    'by foreign key': {
      entities: pair('oneToMany', 'authors'),
      catalog: [
        'table book (id)',
        'author.book_id bigint not null',
        'author_book_id_fkey: FOREIGN KEY (book_id) REFERENCES book(id)',
      ],
    },
    'by join table': {
      entities: pair('oneToMany', 'authors', { joinTable: {} }),
      catalog: ['table book_authors (book_id, author_id)', 'book_authors_author_id_key: UNIQUE (author_id)'],
    },
  }),
  ...feature('Many-to-many', {
    'one-way': {
      entities: pair('manyToMany', 'authors'),
      catalog: [
        'book_authors_pkey: PRIMARY KEY (book_id, author_id)',
        'book_authors_author_id_fkey: FOREIGN KEY (author_id) REFERENCES author(id) ON DELETE CASCADE',
        'CREATE INDEX book_authors_author_id_idx ON book_authors USING btree (author_id)',
      ],
    },
    'two-way, with everything named': {
      entities: pair('manyToMany', 'authors', {
        inverse: { name: 'books' },
        joinTable: {
          name: 'credit',
          schema: 'links',
          primaryKeyName: 'credit_key',
          ownerColumns: [{ name: 'work' }],
          targetColumns: [{ name: 'writer' }],
          ownerKey: { name: 'credit_work', onDelete: 'restrict' },
          targetKey: { name: 'credit_writer', onDelete: 'no action', onUpdate: 'cascade' },
          indexes: [
            { kind: 'unique', name: 'credit_once', sides: ['target', 'owner'] },
            { kind: 'index', name: 'credit_by_writer', sides: ['target'] },
          ],
        },
      }),
      catalog: [
        'credit_key: PRIMARY KEY (work, writer)',
        'credit_work: FOREIGN KEY (work) REFERENCES book(id) ON DELETE RESTRICT',
        'credit_writer: FOREIGN KEY (writer) REFERENCES author(id) ON UPDATE CASCADE',
        'credit_once: UNIQUE (writer, work)',
        'CREATE INDEX credit_by_writer ON links.credit USING btree (writer)',
      ],
    },
    'to itself': {
      entities: [
        entity('Person', [
          id(),
          relation('friends', 'manyToMany', 'Person', { inverse: { name: 'friendOf' } }),
        ]),
      ],
      catalog: ['table person_friends (person_id, friend_id)'],
    },
    'twice between two entities': {
      entities: [
        entity('Book', [
          id(),
          relation('authors', 'manyToMany', 'Person', { inverse: { name: 'written' } }),
          relation('editors', 'manyToMany', 'Person', { inverse: { name: 'edited' } }),
        ]),
        entity('Person', [id()]),
      ],
      catalog: ['table book_authors (book_id, person_id)', 'table book_editors (book_id, person_id)'],
    },
  }),
  ...feature('Composite foreign key', {
    'many-to-one': {
      entities: [
        office,
        entity('Desk', [
          id(),
          relation('office', 'manyToOne', 'Office', { inverse: { name: 'desks' } }),
          relation('spare', 'manyToOne', 'Office', { nullable: true }),
        ]),
      ],
      catalog: [
        'desk_office_country_office_number_fkey: FOREIGN KEY (office_country, office_number) REFERENCES office(country, number)',
        'desk.spare_number integer',
      ],
    },
    'one-to-one': {
      entities: [
        office,
        entity('Lease', [id(), relation('office', 'oneToOne', 'Office', { inverse: { name: 'lease' } })]),
      ],
      catalog: ['lease_office_country_office_number_key: UNIQUE (office_country, office_number)'],
    },
    'many-to-many': {
      entities: [
        office,
        entity('Cleaner', [
          id(),
          relation('offices', 'manyToMany', 'Office', { inverse: { name: 'cleaners' } }),
        ]),
      ],
      catalog: ['cleaner_offices_pkey: PRIMARY KEY (cleaner_id, office_country, office_number)'],
    },
    'sharing the column of another relation': {
      entities: [
        entity('Tenant', [id()]),
        entity('Project', [
          relation('tenant', 'manyToOne', 'Tenant', { primary: true }),
          key('number', 'integer'),
        ]),
        entity('Task', [
          id(),
          relation('tenant', 'manyToOne', 'Tenant'),
          relation('project', 'manyToOne', 'Project', {
            nullable: true,
            joinColumns: [{ field: 'Task-tenant' }, {}],
          }),
        ]),
      ],
      catalog: [
        'table task (id, tenant_id, project_number)',
        'task.project_number integer',
        'task.tenant_id bigint not null',
      ],
    },
    'sharing a tenant column': {
      entities: [
        entity('Project', [key('tenant', 'integer'), key('number', 'integer')]),
        entity('Member', [key('tenant', 'integer'), key('number', 'integer')]),
        entity('Task', [
          key('tenant', 'integer'),
          key('number', 'integer'),
          relation('project', 'manyToOne', 'Project', { joinColumns: [{ field: 'Task-tenant' }, {}] }),
          relation('owner', 'manyToOne', 'Member', { joinColumns: [{ field: 'Task-tenant' }, {}] }),
        ]),
      ],
      values: { tenant: () => 7 },
      catalog: [
        'table task (tenant, number, project_number, owner_number)',
        'task_tenant_owner_number_fkey: FOREIGN KEY (tenant, owner_number) REFERENCES member(tenant, number)',
      ],
    },
  }),
  ...feature('Reference to a unique column', {
    one: {
      entities: pair('manyToOne', 'author', {
        joinColumns: [{ references: 'Author-email' }],
        inverse: { name: 'books' },
      }),
      catalog: [
        'book.author_email character varying(80) not null',
        'book_author_email_fkey: FOREIGN KEY (author_email) REFERENCES author(email)',
      ],
      notes: { 'mikroorm 6': ['left-alone', 'relation-as-columns'] },
    },
    two: {
      entities: [
        entity('Part', [id(), field('maker', 'text'), field('code', 'integer')], {
          constraints: [unique(['maker', 'code'])],
        }),
        entity('Stock', [
          id(),
          relation('part', 'manyToOne', 'Part', {
            joinColumns: [{ references: 'Part-maker' }, { references: 'Part-code' }],
          }),
        ]),
      ],
      catalog: [
        'stock_part_maker_part_code_fkey: FOREIGN KEY (part_maker, part_code) REFERENCES part(maker, code)',
      ],
      notes: { mikroorm: ['left-alone', 'relation-as-columns'] },
    },
  }),
  ...feature('Foreign key with no relation', {
    one: {
      entities: [
        entity('Book', [id(), field('authorId', 'integer')], {
          constraints: [
            { kind: 'foreignKey', id: '', columns: ['authorId'], target: 'Author', onDelete: 'cascade' },
          ],
        }),
        entity('Author', [id('integer')]),
      ],
      catalog: [`${AUTHOR_KEY} ON DELETE CASCADE`],
    },
    composite: {
      entities: [
        office,
        entity('Desk', [id(), field('land', 'char(2)'), field('site', 'integer')], {
          constraints: [{ kind: 'foreignKey', id: '', columns: ['land', 'site'], target: 'Office' }],
        }),
      ],
      catalog: ['desk_land_site_fkey: FOREIGN KEY (land, site) REFERENCES office(country, number)'],
    },
  }),
  ...feature('Relation with no constraint', {
    'many-to-one': {
      entities: pair('manyToOne', 'author', { noConstraint: true }),
      catalog: ['book.author_id integer not null'],
      lacks: ['FOREIGN KEY'],
      accepts: ['UPDATE book SET author_id = -1'],
    },
    'many-to-many': {
      entities: pair('manyToMany', 'authors', { noConstraint: true }),
      catalog: ['table book_authors (book_id, author_id)'],
      lacks: ['FOREIGN KEY'],
    },
  }),
];
