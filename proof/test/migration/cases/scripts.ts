import { parseType, type Field, type InheritanceStrategy, type RawStatement } from '@entiform/core';
import { entity, expression, field, id, index } from '@entiform/core/builder';
import { MOVES, of, twice, type MigrationCase } from './case';

const view = (name: string, sql: string, materialized = false) =>
  entity(name, [field('price', 'numeric')], {
    kind: 'view',
    view: { sql, materialized },
    indexes: materialized ? [index(['price'])] : [],
  });
const item = (price: Partial<Field> = {}, ...more: Field[]) =>
  entity('Item', [id(), field('price', 'integer', price), ...more]);
const VIEWS = [
  view('Cheap', 'SELECT price FROM priced WHERE price < 5', true),
  view('Priced', 'SELECT id, price FROM item'),
  view('Ids', 'SELECT id AS price FROM item'),
];
const raw = (...statements: string[]) => ({
  rawStatements: statements.map((sql, at): RawStatement => ({
    id: `raw${at}`,
    sql,
    phase: /^CREATE (FUNCTION|DOMAIN)/.test(sql) ? 'beforeTables' : 'end',
  })),
});
const touch = (body: string) =>
  `CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body} RETURN NEW; END $$`;
const trigger = (event: string) =>
  `CREATE TRIGGER touch BEFORE ${event} ON item FOR EACH ROW EXECUTE FUNCTION touch()`;
const BIGINT = { type: parseType('bigint') };

export const SCRIPT_CASES: Record<string, MigrationCase> = {
  'a changed view, and the one over it': {
    before: of([item(), ...VIEWS]),
    after: of([item(), VIEWS[0], view('Priced', 'SELECT price FROM item WHERE id > 0'), VIEWS[2]]),
    sql: [
      'DROP MATERIALIZED VIEW cheap',
      'DROP VIEW priced',
      'CREATE VIEW priced AS SELECT price FROM item WHERE id > 0',
      'CREATE MATERIALIZED VIEW cheap AS SELECT price FROM priced WHERE price < 5',
      'CREATE INDEX cheap_price_idx ON cheap (price)',
    ],
    hazards: [],
  },
  'a type under views': {
    ...twice((price) => of([item(price), ...VIEWS]), {}, BIGINT),
    hazards: ['rewrites-table'],
  },
  'a new column under SELECT *': {
    ...twice((more) => of([item({}, ...more), view('All', 'SELECT * FROM item')]), [] as Field[], [
      field('note', 'text', { nullable: true }),
    ]),
    hazards: [],
  },
  'a function with another body keeps its trigger': {
    ...twice((body) => of(item(), raw(touch(body), trigger('UPDATE'))), '', 'NEW.price = 1;'),
    sql: [touch('NEW.price = 1;').replace('CREATE', 'CREATE OR REPLACE')],
    hazards: [],
  },
  'a changed trigger': {
    ...twice((event) => of(item(), raw(touch(''), trigger(event))), 'UPDATE', 'INSERT'),
    sql: ['DROP TRIGGER touch ON item', trigger('INSERT')],
    hazards: [],
  },
  'a deleted function and its trigger': {
    before: of(item(), raw(touch(''), trigger('UPDATE'))),
    after: of(item()),
    sql: ['DROP TRIGGER touch ON item', 'DROP FUNCTION touch()'],
    hazards: [],
  },
  'a function with another result, under a default': {
    ...twice(
      (type) =>
        of(
          item({ default: expression('base_price(1)') }),
          raw(
            `CREATE FUNCTION base_price(a integer, b text DEFAULT 'x,y') RETURNS ${type} LANGUAGE sql AS 'SELECT 1'`,
          ),
        ),
      'integer',
      'smallint',
    ),
    hazards: [],
  },
  'a type under a policy and a trigger': {
    ...twice(
      (price) =>
        of(
          item(price),
          raw(
            touch(''),
            trigger('UPDATE OF price'),
            'CREATE POLICY paid ON item USING (price > 0)',
            "COMMENT ON POLICY paid ON item IS 'Paid'",
          ),
        ),
      {},
      BIGINT,
    ),
    hazards: ['rewrites-table'],
  },
  'a changed domain': {
    ...twice(
      (min) =>
        of(
          item({ type: { kind: 'custom', sql: 'amount', base: { kind: 'builtin', name: 'integer' } } }),
          raw(`CREATE DOMAIN amount AS integer CHECK (VALUE > ${min})`),
        ),
      0,
      1,
    ),
    rows: 'INSERT INTO item (price) VALUES (5)',
    hazards: MOVES,
  },
  'rows from a raw statement are not inserted again when their table is made anew': {
    ...twice(
      (inheritance) =>
        of(
          [{ ...item(), inheritance }, entity('Gift', [], { extends: 'Item' })],
          raw('CREATE TABLE stamp (n int)', 'INSERT INTO stamp SELECT count(*) FROM item'),
        ),
      'singleTable' as InheritanceStrategy,
      'joined',
    ),
    hazards: [...MOVES, 'blocks-writes'],
    then: ['SELECT count(*)::int FROM stamp', [1]],
  },
  'a grant': { before: of(item()), after: of(item(), raw('GRANT SELECT ON item TO PUBLIC')), hazards: [] },
};
