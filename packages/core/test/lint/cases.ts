import { parseType, type BuiltinType, type Diagram, type Entity, type Field, type Relation } from '../../src';
import {
  check,
  diagram,
  embedded,
  entity,
  enumeration,
  expression,
  field,
  id,
  index,
  literal,
  relation,
  unique,
} from '../../src/builder';

export interface LintCase {
  code: string;
  element: string;
  /** Part of the message. */
  says: string;
  diagram: Diagram;
  hasFix?: boolean;
  /** Where the DDL leaves out what is wrong: SQL that says it, after the DDL. PostgreSQL must refuse that instead. */
  meaning?: string;
  breaksClasses?: true;
  /** The DDL does not run on an empty database. */
  outside?: true;
}

const of = (...entities: Entity[]) =>
  diagram('Case', entities, {
    enums: entities.some(({ members }) => members.some((each) => 'type' in each && each.type.kind === 'enum'))
      ? [enumeration('Size', ['s', 'm'])]
      : [],
  });
const withField = (type: string | Field['type'], options: Partial<Field> = {}, name = 'x') =>
  of(entity('A', [id(), field(name, type, options)]));
const withParts = (options: Partial<Entity>) =>
  of(entity('A', [id(), field('x', 'integer'), field('y', 'text', { nullable: true })], options));
const linked = (options: Partial<Relation>, cardinality: Relation['cardinality'] = 'manyToOne') =>
  of(
    entity('A', [id(), field('own', 'text'), relation('b', cardinality, 'B', options)]),
    entity('B', [id(), field('code', 'text')]),
  );
const long = 'n'.repeat(63);

const withRaw = (base: Diagram, sql: string, phase: 'setup' | 'end' = 'setup'): Diagram => ({
  ...base,
  rawStatements: [{ id: 'raw', phase, sql }],
});

export const ERRORS: Record<string, LintCase> = {
  'a column with no name': {
    code: 'no-name',
    element: 'A-x',
    says: 'has no name',
    diagram: withField('text', { name: '' }),
  },
  'a slip in a type': {
    code: 'mistaken-type',
    element: 'A-x',
    says: 'Use varchar(20)',
    diagram: withField('varchr(20)'),
    hasFix: true,
  },
  "another language's type": {
    code: 'mistaken-type',
    element: 'A-x',
    says: 'Use text',
    diagram: withField('string[]'),
    hasFix: true,
  },
  'a domain made after its table': {
    code: 'created-too-late',
    element: 'A-x',
    says: 'uses email',
    hasFix: true,
    diagram: withRaw(withField('email'), 'CREATE DOMAIN email AS text', 'end'),
  },
  'a system column': {
    code: 'reserved-name',
    element: 'A-xmin',
    says: 'system column',
    diagram: withField('real', {}, 'xmin'),
  },
  'text compared with a number': {
    code: 'type-mismatch',
    element: 'A-constraint0',
    says: 'y > 0, which PostgreSQL cannot work out for text and integer',
    diagram: withParts({ constraints: [check('y > 0')] }),
  },
  'the time in a predicate': {
    code: 'not-immutable',
    element: 'A-index0',
    says: 'now()',
    diagram: withParts({ indexes: [index(['x'], { where: "now() > '2020-01-01'" })] }),
  },
  'a unique on json': {
    code: 'bad-index',
    element: 'A-x',
    says: 'of type json',
    diagram: withField('json', { unique: true }),
  },
  'a key without the partition key': {
    code: 'bad-partition',
    element: 'A',
    says: 'a_pkey must then include',
    diagram: withParts({ partitionBy: 'LIST (x)' }),
  },
  'a start below the minimum': {
    code: 'bad-sequence',
    element: 'A-x',
    says: 'starts at 0',
    diagram: withField('integer', { generation: { kind: 'identity', options: { start: '0' } } }),
  },
  'a key to an unlogged table': {
    code: 'bad-foreign-key',
    element: 'A-b',
    says: 'unlogged',
    diagram: of(
      entity('A', [id(), relation('b', 'manyToOne', 'B')]),
      entity('B', [id()], { physical: { unlogged: true } }),
    ),
  },
  'an enum value that is too long': {
    code: 'too-large',
    element: 'v',
    says: '63 bytes',
    diagram: diagram('Case', [], {
      enums: [{ id: 'E', name: 'E', values: [{ id: 'v', label: `${long}n` }] }],
    }),
  },
  'an index of nothing': {
    code: 'no-columns',
    element: 'A-index0',
    says: 'no columns',
    hasFix: true,
    diagram: withParts({ indexes: [index([])] }),
    meaning: 'CREATE INDEX ON a ()',
  },
  'a view as a superclass': {
    code: 'bad-superclass',
    element: 'A',
    says: 'cannot extend V',
    hasFix: true,
    meaning: 'ALTER TABLE a INHERIT v',
    diagram: of(
      entity('V', [], { kind: 'view', view: { sql: 'SELECT 1' } }),
      entity('A', [id()], { extends: 'V' }),
    ),
  },
  'a relation to an embeddable': {
    code: 'bad-target',
    element: 'A-v',
    says: 'not an entity',
    meaning: 'CREATE TYPE v AS (x int); ALTER TABLE a ADD v_x int REFERENCES v',
    diagram: of(
      entity('V', [field('x', 'integer')], { kind: 'embeddable' }),
      entity('A', [id(), relation('v', 'manyToOne', 'V')]),
    ),
  },
  'a key that is made of itself': {
    code: 'key-cycle',
    element: 'A-a',
    says: 'the very key',
    meaning: 'ALTER TABLE a ADD a_id int REFERENCES a',
    diagram: of(entity('A', [relation('a', 'oneToOne', 'A', { primary: true })])),
  },
  'tables alike after the naming strategy': {
    code: 'duplicate-name',
    element: 'User_Role',
    says: 'user_role',
    diagram: of(entity('UserRole', [id()]), entity('User_Role', [id()])),
  },
  'columns alike after the naming strategy': {
    code: 'duplicate-name',
    element: 'A-user_id',
    says: 'user_id',
    diagram: of(entity('A', [id(), field('userId', 'text'), field('user_id', 'text')])),
  },
  'tables alike after the cut': {
    code: 'duplicate-name',
    element: 'B',
    says: '63 bytes',
    diagram: of(entity('A', [id()], { table: `${long}a` }), entity('B', [id()], { table: `${long}b` })),
  },
  'an index named like a table': {
    code: 'duplicate-name',
    element: 'A-index0',
    says: 'named a',
    diagram: withParts({ indexes: [index(['x'], { name: 'a' })] }),
  },
  'an inheritance cycle': {
    code: 'inheritance-cycle',
    element: 'A',
    says: 'A',
    diagram: of(entity('A', [id()], { extends: 'A' })),
    hasFix: true,
    meaning: 'ALTER TABLE a INHERIT a',
  },
  'an embedding cycle': {
    code: 'embedding-cycle',
    element: 'V-v',
    says: 'V',
    diagram: of(
      entity('V', [field('x', 'text'), embedded('v', 'V')], { kind: 'embeddable' }),
      entity('A', [id(), embedded('v', 'V')]),
    ),
    hasFix: true,
    meaning: 'CREATE TYPE v AS (x text); ALTER TYPE v ADD ATTRIBUTE v v',
  },
  'a discriminator value of the wrong type': {
    code: 'bad-discriminator',
    element: 'B',
    says: 'is no integer',
    diagram: of(
      entity('A', [id()], {
        discriminatorValue: '1',
        discriminator: { type: parseType('integer') as BuiltinType },
      }),
      entity('B', [], { extends: 'A' }),
    ),
  },
  'an id in a subclass': {
    code: 'id-in-subclass',
    element: 'B-x',
    says: 'x',
    diagram: of(entity('A', [id()]), entity('B', [field('x', 'text', { primary: true })], { extends: 'A' })),
    hasFix: true,
    meaning: 'ALTER TABLE a ADD PRIMARY KEY (x)',
  },
  'a unique across joined tables': {
    code: 'spans-tables',
    element: 'B-constraint0',
    says: 'table',
    diagram: of(
      entity('A', [id(), field('x', 'text')], { inheritance: 'joined' }),
      entity('B', [field('y', 'text')], { extends: 'A', constraints: [unique(['A-x', 'y'])] }),
    ),
    meaning: 'ALTER TABLE b ADD UNIQUE (x, y)',
  },
  'a key of another type': {
    code: 'key-mismatch',
    element: 'A-b',
    says: 'of type text',
    diagram: linked({ joinColumns: [{ field: 'A-own' }] }),
    hasFix: true,
  },
  'a reference to what is not unique': {
    code: 'reference-not-unique',
    element: 'A-b',
    says: 'b (code)',
    diagram: linked({ joinColumns: [{ references: 'B-code' }] }),
    hasFix: true,
  },
  'a relation to a deleted entity': {
    code: 'dangling-reference',
    element: 'A-b',
    says: 'A.b',
    diagram: linked({ target: 'gone' }),
    hasFix: true,
    meaning: 'ALTER TABLE a ADD b_id bigint REFERENCES gone',
  },
  'a unique hash index': {
    code: 'bad-index',
    element: 'A-index0',
    says: 'only btree',
    diagram: withParts({ indexes: [index(['x'], { method: 'hash', unique: true })] }),
  },
  'a check that does not parse': {
    code: 'bad-expression',
    element: 'A-constraint0',
    says: 'does not parse',
    diagram: withParts({ constraints: [check('x >')] }),
  },
  'a check that closes its own statement': {
    code: 'bad-expression',
    element: 'A-constraint0',
    says: 'does not parse',
    diagram: withParts({ constraints: [check('true)); DROP TABLE b; --')] }),
  },
  'a check with a subquery': {
    code: 'bad-expression',
    element: 'A-constraint0',
    says: 'subquery',
    diagram: withParts({ constraints: [check('x > (SELECT 1)')] }),
  },
  'a predicate on no such column': {
    code: 'unknown-column',
    element: 'A-index0',
    says: 'names z',
    diagram: withParts({ indexes: [index(['x'], { where: 'z > 0' })] }),
  },
  'a default of unquoted text': {
    code: 'unknown-column',
    element: 'A-x',
    says: 'single quotes',
    diagram: withField('text', { default: expression('hello') }),
  },
  'a default of another type': {
    code: 'bad-default',
    element: 'A-x',
    says: 'not a whole number',
    diagram: withField('integer', { default: literal('many') }),
    hasFix: true,
  },
  'a default that the enum lacks': {
    code: 'bad-default',
    element: 'A-x',
    says: 'a value of Size',
    diagram: withField({ kind: 'enum', enum: 'Size' }, { default: literal('xl') }),
    hasFix: true,
  },
  'a length of nothing': {
    code: 'bad-type',
    element: 'A-x',
    says: 'length of 0',
    diagram: withField('varchar(0)'),
  },
  'a sequence on a uuid': {
    code: 'bad-generation',
    element: 'A-x',
    says: 'sequence',
    diagram: {
      ...withField('uuid', { generation: { kind: 'sequence', sequence: 'numbers' } }),
      sequences: [{ id: 'numbers', name: 'numbers' }],
    },
    hasFix: true,
    meaning: "ALTER TABLE a ALTER x SET DEFAULT nextval('numbers')",
  },
  'identity on text': {
    code: 'bad-generation',
    element: 'A-x',
    says: 'identity',
    diagram: withField('text', { generation: { kind: 'identity' } }),
    hasFix: true,
    meaning: 'ALTER TABLE a ALTER x ADD GENERATED BY DEFAULT AS IDENTITY',
  },
  'a default and a computed value': {
    code: 'conflicting-values',
    element: 'A-x',
    says: 'only one',
    diagram: withField('integer', { default: literal(1), computed: { sql: '1 + 1' } }),
    hasFix: true,
    meaning: 'ALTER TABLE a ALTER x SET DEFAULT 1',
  },
  'an email rule on a number': {
    code: 'bad-validation',
    element: 'A-x',
    says: 'email rule',
    diagram: withField('integer', { validation: { email: true } }),
    meaning: "ALTER TABLE a ADD CHECK (x ~ '@')",
  },
};

export const WARNINGS: Record<string, LintCase> = {
  'no id': {
    code: 'no-id',
    element: 'A',
    says: 'A has no id',
    diagram: of(entity('A', [field('x', 'text')])),
    hasFix: true,
    breaksClasses: true,
  },
  'no name': {
    code: 'no-name',
    element: 'A-x',
    says: 'has no name',
    diagram: withField('text', { name: ' ', column: 'x' }),
    breaksClasses: true,
  },
  'two classes of one name': {
    code: 'duplicate-name',
    element: 'B',
    says: 'named A',
    diagram: of(entity('A', [id()]), entity('A', [id()], { id: 'B', table: 'b' })),
    breaksClasses: true,
  },
  'a repeated discriminator value': {
    code: 'duplicate-discriminator',
    element: 'B',
    says: 'also that of A',
    diagram: of(entity('A', [id()]), entity('B', [], { extends: 'A', discriminatorValue: 'A' })),
    breaksClasses: true,
  },
  'identity under table per class': {
    code: 'identity-with-table-per-class',
    element: 'A-id',
    says: 'same ids',
    hasFix: true,
    diagram: of(
      entity('A', [id('bigint', { generation: { kind: 'identity' } })], { inheritance: 'tablePerClass' }),
      entity('B', [], { extends: 'A' }),
    ),
    breaksClasses: true,
  },
  'two clustered indexes': {
    code: 'two-clustered-indexes',
    element: 'A-index1',
    says: 'a_x_idx and a_y_idx',
    diagram: withParts({ indexes: [index(['x'], { clustered: true }), index(['y'], { clustered: true })] }),
    hasFix: true,
  },
  'a version of text': {
    code: 'bad-role',
    element: 'A-x',
    says: 'integer or a timestamp',
    diagram: withField('text', { role: 'version' }),
    hasFix: true,
    breaksClasses: true,
  },
  ...Object.fromEntries(
    (
      [
        ['a required soft-delete column', {}, 'must have NULL'],
        [
          'a soft-delete column with a default',
          { nullable: true, default: expression('now()') },
          'must have NULL',
        ],
        ['a soft-delete column in the id', { primary: true }, 'a plain column'],
      ] as const
    ).map(([name, options, says]) => [
      name,
      {
        code: 'bad-role',
        element: 'A-x',
        says,
        diagram: withField('timestamptz', { role: 'deletedAt', ...options }),
        hasFix: true,
        breaksClasses: true,
      },
    ]),
  ),
  'two soft-delete columns': {
    code: 'bad-role',
    element: 'A-y',
    says: 'a second soft-delete',
    diagram: of(
      entity('A', [
        id(),
        ...['x', 'y'].map((name) => field(name, 'date', { role: 'deletedAt', nullable: true })),
      ]),
    ),
    hasFix: true,
    breaksClasses: true,
  },
  'a TypeScript type that is more than a type': {
    code: 'bad-typescript-type',
    element: 'A-x',
    says: 'expected the end, not “=”',
    diagram: withField('jsonb', { jsonType: { text: 'string = process.exit()' } }),
    hasFix: true,
  },
  'a TypeScript type from nowhere': {
    code: 'bad-typescript-type',
    element: 'A-x',
    says: 'Address, and no module',
    diagram: withField('jsonb', { jsonType: { text: 'Partial<A> | Address' } }),
  },
  'a TypeScript type on text': {
    code: 'bad-typescript-type',
    element: 'A-x',
    says: 'only to a JSON column',
    diagram: withField('text', { jsonType: { text: 'string' } }),
    hasFix: true,
  },
  'an integer that is to load as a string': {
    code: 'bad-typescript-type',
    element: 'A-x',
    says: 'only to a bigint column',
    diagram: withField('integer', { bigintAs: 'string' }),
    hasFix: true,
  },
  'a precision that PostgreSQL reduces': {
    code: 'bad-type',
    element: 'A-x',
    says: 'reduces to 6',
    diagram: withField('timestamptz(7)'),
    hasFix: true,
  },
  'a discriminator value longer than its column': {
    code: 'bad-discriminator',
    element: 'Bee',
    says: 'longer',
    breaksClasses: true,
    diagram: of(
      entity('A', [id()], { discriminator: { type: parseType('char') as BuiltinType } }),
      entity('Bee', [], { extends: 'A' }),
    ),
  },
  'a default that an enum stored as text lacks': {
    code: 'bad-default',
    element: 'A-x',
    says: 'a value of Size',
    breaksClasses: true,
    hasFix: true,
    diagram: withField({ kind: 'enum', enum: 'Size', storage: 'text' }, { default: literal('xl') }),
  },
  'a random uuid in text': {
    code: 'bad-generation',
    element: 'A-x',
    says: 'uuid',
    breaksClasses: true,
    hasFix: true,
    diagram: withField('text', { generation: { kind: 'uuid' } }),
  },
  'a formula that does not parse': {
    code: 'bad-expression',
    element: 'A-f',
    says: 'does not parse',
    breaksClasses: true,
    diagram: of(
      entity('A', [id(), { kind: 'formula', id: 'f', name: 'f', type: parseType('text'), sql: '1 +' }]),
    ),
  },
  'an index on a view': {
    code: 'constraint-on-view',
    element: 'A-index0',
    says: 'materialized',
    hasFix: true,
    diagram: withParts({ kind: 'view', view: { sql: 'SELECT 1' }, indexes: [index(['x'])] }),
  },
  'an unknown type': {
    code: 'outside-type',
    element: 'A-x',
    says: 'the DDL runs only where that type exists',
    diagram: withField('mood'),
    outside: true,
  },
  'a near miss with a schema': {
    code: 'outside-type',
    element: 'A-x',
    says: 'lib.datetime',
    diagram: withField('lib.datetime'),
    outside: true,
  },
  'a bundled extension that is not created': {
    code: 'outside-extension',
    element: 'A-x',
    says: 'uuid-ossp',
    outside: true,
    hasFix: true,
    diagram: withField('uuid', { default: expression('uuid_generate_v4()') }),
  },
  'an unknown function': {
    code: 'outside-function',
    element: 'A-x',
    says: 'auth.uid',
    outside: true,
    diagram: withField('uuid', { default: expression('auth.uid()') }),
  },
  'an outside table': {
    code: 'outside-table',
    element: 'B',
    says: 'only where it exists',
    outside: true,
    diagram: of(entity('A', [id(), relation('b', 'oneToOne', 'B')]), entity('B', [id()], { outside: true })),
  },
  'a view of a table that is gone': {
    code: 'outside-table',
    element: 'A',
    says: 'reads the table gone',
    outside: true,
    diagram: withParts({ kind: 'view', view: { sql: 'SELECT * FROM gone, generate_series(1, 2)' } }),
  },
  'an imported table with no key': {
    code: 'no-id',
    element: 'A',
    says: 'A',
    diagram: of(entity('A', [field('x', 'text')], { keyless: true })),
    hasFix: true,
  },
  'SET NULL on a required column': {
    code: 'set-null-on-required',
    element: 'A-b',
    says: 'b_id is required',
    diagram: linked({ foreignKey: { onDelete: 'set null' } }),
    hasFix: true,
  },
  'a foreign key with no index': {
    code: 'unindexed-foreign-key',
    element: 'A-b',
    says: 'a (b_id)',
    diagram: linked({}),
    hasFix: true,
  },
  'a join table with no index': {
    code: 'unindexed-foreign-key',
    element: 'A-b',
    says: 'a_b (b_id)',
    diagram: linked({ joinTable: { indexes: [] } }, 'manyToMany'),
    hasFix: true,
  },
  'a repeated index': {
    code: 'redundant-index',
    element: 'A-index1',
    says: 'repeats',
    diagram: withParts({ indexes: [index(['x']), index(['x'])] }),
    hasFix: true,
  },
  'a leftmost prefix': {
    code: 'redundant-index',
    element: 'A-index0',
    says: 'leftmost part of a_x_y_idx',
    diagram: withParts({ indexes: [index(['x']), index(['x', 'y'])] }),
    hasFix: true,
  },
  'unique over a nullable column': {
    code: 'nullable-unique',
    element: 'A-constraint0',
    says: 'y is NULL',
    diagram: withParts({ constraints: [unique(['x', 'y'])] }),
    hasFix: true,
  },
  'an eager collection': {
    code: 'eager-collection',
    element: 'A-b',
    says: 'B.list',
    diagram: linked({ inverse: { name: 'list', fetch: 'eager' } }),
    hasFix: true,
  },
  'cascade remove on many-to-one': {
    code: 'cascade-remove-shared',
    element: 'A-b',
    says: 'A.b',
    diagram: linked({ cascade: ['remove'] }),
    hasFix: true,
  },
  'cascade remove on many-to-many': {
    code: 'cascade-remove-shared',
    element: 'A-b',
    says: 'A.b',
    diagram: linked({ cascade: ['remove'] }, 'manyToMany'),
    hasFix: true,
  },
  'an ordinal enum': {
    code: 'ordinal-enum',
    element: 'A-x',
    says: 'by position',
    diagram: withField({ kind: 'enum', enum: 'Size', storage: 'ordinal' }),
    hasFix: true,
  },
  'money in a float': {
    code: 'money-in-float',
    element: 'A-unitPrice',
    says: 'money',
    diagram: withField('real', {}, 'unitPrice'),
    hasFix: true,
  },
  'a timestamp with no zone': {
    code: 'timestamp-without-zone',
    element: 'A-x',
    says: 'time zone',
    diagram: withField('timestamp'),
    hasFix: true,
  },
  'a cycle of required keys': {
    code: 'required-cycle',
    element: 'B-a',
    says: 'a → b → a',
    diagram: of(
      entity('A', [id(), relation('b', 'manyToOne', 'B')]),
      entity('B', [id(), relation('a', 'manyToOne', 'A')]),
    ),
    hasFix: true,
  },
  'a key to a table-per-class parent': {
    code: 'no-foreign-key',
    element: 'C-a',
    says: 'several tables',
    diagram: of(
      entity('A', [id()], { inheritance: 'tablePerClass' }),
      entity('B', [], { extends: 'A' }),
      entity('C', [id(), relation('a', 'manyToOne', 'A')]),
    ),
  },
  'what the ORM cannot express': {
    code: 'orm-index-left-alone',
    element: 'A-index0',
    says: 'TypeORM',
    diagram: withParts({ indexes: [index([{ column: 'x', descending: true }])] }),
  },
  'a default that the ORM misreads': {
    code: 'orm-default-drifts',
    element: 'A-x',
    says: 'TypeORM proposes',
    diagram: withField('timestamptz', { default: expression('CURRENT_TIMESTAMP') }),
    hasFix: true,
  },
};

/** Near misses of the rules above. */
export const CLEAN: Record<string, Diagram> = {
  'an index on the second column of another': withParts({ indexes: [index(['y']), index(['x', 'y'])] }),
  'a partial index beside a whole one': withParts({
    indexes: [index(['x'], { where: 'y IS NULL' }), index(['x'])],
  }),
  'an optional one-to-one': linked({ nullable: true }, 'oneToOne'),
  'a float that is no money': withField('real', {}, 'taxiDistance'),
  'a column name inside a string and a function': withParts({
    constraints: [check("length(y) > 0 AND y <> 'z'")],
  }),
};
