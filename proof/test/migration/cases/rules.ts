import type { Entity, Relation } from '@entiform/core';
import { check, entity, exclusion, field, id, index, relation, unique } from '@entiform/core/builder';
import { CHECKS, of, twice, type MigrationCase } from './case';

const item = (options: Partial<Entity>, name = 'size') =>
  of(entity('Item', [id(), field('size', 'integer', { name }), field('code', 'text')], options));
const ROWS = "INSERT INTO item (size, code) VALUES (1, 'a'), (2, 'a')";
const linked = (options: Partial<Relation>, target: Partial<Entity> = {}) =>
  of([
    entity('Item', [id(), field('code', 'text')], target),
    entity('Line', [id(), relation('item', 'manyToOne', 'Item', options)]),
  ]);
const TWO_ITEMS = "INSERT INTO item VALUES (7, 'a'), (8, 'b'); INSERT INTO line VALUES (1)";
const byCode = { joinColumns: [{ references: 'Item-code' }] };

export const RULE_CASES: Record<string, MigrationCase> = {
  'a new index': {
    before: item({}),
    after: item({ indexes: [index(['size'], { description: 'Why' })] }),
    sql: ['CREATE INDEX item_size_idx ON item (size)', "COMMENT ON INDEX item_size_idx IS 'Why'"],
    hazards: ['blocks-writes'],
  },
  'a renamed index': {
    ...twice((name) => item({ indexes: [index(['size'], { name })] }), 'old', 'new'),
    sql: ['ALTER INDEX old RENAME TO new'],
    hazards: [],
  },
  'a changed index': {
    ...twice((where) => item({ indexes: [index(['size'], { where })] }), 'size > 0', 'size > 1'),
    hazards: ['blocks-writes'],
  },
  'another clustered index': {
    ...twice(
      (first) =>
        item({ indexes: [index(['size'], { clustered: first }), index(['code'], { clustered: !first })] }),
      true,
      false,
    ),
    sql: ['ALTER TABLE item CLUSTER ON item_code_idx'],
    hazards: [],
  },
  'no clustered index': {
    ...twice((clustered) => item({ indexes: [index(['size'], { clustered })] }), true, false),
    sql: ['ALTER TABLE item SET WITHOUT CLUSTER'],
    hazards: [],
  },
  'a new unique': {
    before: item({}),
    after: item({ constraints: [unique(['size'], { deferrable: 'deferred', include: ['code'] })] }),
    rows: ROWS,
    hazards: CHECKS,
  },
  'a new unique over repeated values': {
    before: item({}),
    after: item({ constraints: [unique(['code'])] }),
    rows: ROWS,
    hazards: CHECKS,
    refused: 'item_code_key',
  },
  'a unique constraint that becomes an index': {
    before: item({ constraints: [unique(['size'], { name: 'once' })] }),
    after: item({ indexes: [index(['size'], { name: 'once', unique: true })] }),
    hazards: CHECKS,
  },
  'a changed check': {
    ...twice((sql) => item({ constraints: [check(sql)] }), 'size > 0', 'size > -1'),
    rows: ROWS,
    hazards: CHECKS,
  },
  'a check that rows break': {
    before: item({}),
    after: item({ constraints: [check('size > 1')] }),
    rows: ROWS,
    hazards: CHECKS,
    refused: 'item_size_check',
  },
  'checks that swap names': {
    ...twice(
      ([a, b]) => item({ constraints: [check('size > 0', { name: a }), check("code <> ''", { name: b })] }),
      'ab',
      'ba',
    ),
    hazards: [],
  },
  'a check and a predicate follow a renamed column': {
    ...twice(
      (name) =>
        item(
          {
            constraints: [check(`${name} > 0`, { name: 'c' })],
            indexes: [index(['code'], { where: `${name} > 5` })],
          },
          name,
        ),
      'size',
      'width',
    ),
    sql: ['ALTER TABLE item RENAME COLUMN size TO width'],
    hazards: [],
  },
  'a new exclusion': {
    before: item({}),
    after: item({ constraints: [exclusion([{ column: 'size', operator: '=' }])] }),
    rows: ROWS,
    hazards: CHECKS,
  },
  'another action': {
    before: linked({}),
    after: linked({ foreignKey: { onDelete: 'cascade' } }),
    hazards: CHECKS,
  },
  'a key that a foreign key leans on': {
    ...twice((include) => linked(byCode, { constraints: [unique(['code'], { include })] }), [] as string[], [
      'id',
    ]),
    hazards: CHECKS,
  },
  'another primary key': {
    ...twice(
      (wide) => of(entity('Item', [id(), field('code', 'text', { primary: wide, nullable: !wide })])),
      false,
      true,
    ),
    rows: "INSERT INTO item (code) VALUES ('a')",
    hazards: CHECKS,
  },
  'many-to-one to many-to-many keeps the links': {
    before: linked({ nullable: true }),
    after: linked({ cardinality: 'manyToMany' }),
    rows: "INSERT INTO item VALUES (7, 'a'); INSERT INTO line VALUES (1, 7), (2, NULL)",
    hazards: CHECKS,
    then: ["SELECT line_id || '-' || item_id FROM line_item", ['1-7']],
  },
  'one-to-many to a join table keeps the links': {
    before: linked({ cardinality: 'oneToMany', nullable: true }),
    after: linked({ cardinality: 'oneToMany', joinTable: {} }),
    rows: "INSERT INTO line VALUES (1); INSERT INTO item VALUES (7, 'a', 1), (8, 'b', NULL)",
    hazards: CHECKS,
    then: ["SELECT line_id || '-' || item_id FROM line_item", ['1-7']],
  },
  'many-to-many to a required many-to-one keeps the links': {
    before: linked({ cardinality: 'manyToMany' }),
    after: linked({}),
    rows: `${TWO_ITEMS}; INSERT INTO line_item VALUES (1, 8)`,
    hazards: [...CHECKS, 'rewrites-table'],
    then: ['SELECT item_id::int FROM line', [8]],
  },
  'many-to-many to many-to-one does not choose among links': {
    before: linked({ cardinality: 'manyToMany' }),
    after: linked({ nullable: true }),
    rows: `${TWO_ITEMS}; INSERT INTO line_item VALUES (1, 7), (1, 8)`,
    hazards: [...CHECKS, 'rewrites-table'],
    refused: 'could not create unique index',
  },
  'many-to-one to one-to-one': {
    before: linked({}),
    after: linked({ cardinality: 'oneToOne' }),
    rows: "INSERT INTO item VALUES (1, 'a'); INSERT INTO line VALUES (1, 1)",
    hazards: CHECKS,
  },
};
