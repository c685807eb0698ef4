import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compile,
  compileWithoutWarnings,
  migrate,
  MigrationError,
  printMigration,
  type Compilation,
  type Entity,
} from '../src';
import { check, diagram, entity, field, id, index, relation, unique } from '../src/builder';
import { brokenDiagrams } from './support';

const of = (...entities: Entity[]) => diagram('Case', entities);
const person = (name: string, ...fields: [string, string][]) =>
  entity(name, [id(), ...fields.map(([column, type]) => field(column, type))]);

test('points out what looks like a rename, and takes it for none', () => {
  const before = of(
    person('Person', ['surname', 'text'], ['age', 'integer']),
    person('Shop', ['city', 'text']),
  );
  const after = of(
    person('Person', ['lastName', 'text'], ['born', 'date']),
    person('Store', ['city', 'text']),
  );
  const { likelyRenames, steps } = migrate(before, after);
  expect(likelyRenames).toEqual([
    { from: 'shop', to: 'store' },
    { from: 'person.surname', to: 'person.last_name' },
  ]);
  expect(steps.map(({ sql }) => sql)).toContain('ALTER TABLE person DROP COLUMN surname');
  expect(migrate(before, after, { renames: likelyRenames }).likelyRenames).toEqual([]);
});

test('refuses a rename of nothing, and a diagram with an error', () => {
  const valid = of(person('Person'));
  expect(() => migrate(valid, valid, { renames: [{ from: 'persn', to: 'people' }] })).toThrow(
    /Cannot rename persn to people/,
  );
  expect(() => migrate(valid, of(entity('Person', [field('x', 'varchar(0)')])))).toThrow(MigrationError);
  expect(() => migrate(of(entity('Person', [field('x', 'varchar(0)')])), valid)).toThrow(
    /^The old diagram has an error: person.x has a length of 0/,
  );
});

test('says so where it cannot undo a raw statement', () => {
  const after = of(person('Person'));
  const before = {
    ...after,
    rawStatements: [{ id: 'raw', phase: 'end' as const, sql: 'ALTER TABLE person OWNER TO admin' }],
  };
  expect(printMigration(migrate(before, after))).toBe(
    '-- By hand: Undo the raw statement "ALTER TABLE person OWNER TO admin", which was changed or removed.\n',
  );
});

test('the online forms block no writes', () => {
  const shop = (strict: boolean) =>
    of(
      person('Shop'),
      entity(
        'Item',
        [
          id(),
          field('size', 'integer', { nullable: !strict }),
          relation('shop', 'manyToOne', 'Shop', { noConstraint: !strict }),
        ],
        strict ? { constraints: [unique(['size']), check('size > 0')], indexes: [index(['shop'])] } : {},
      ),
    );
  const { steps } = migrate(shop(false), shop(true), { online: true });
  expect(
    steps.map(({ sql, standalone }) => `${standalone ? 'then ' : ''}${sql.replace(/\s+/g, ' ')}`),
  ).toEqual([
    'ALTER TABLE item ADD CONSTRAINT entiform_moving_1 CHECK (size IS NOT NULL) NOT VALID',
    'then ALTER TABLE item VALIDATE CONSTRAINT entiform_moving_1',
    'then ALTER TABLE item ALTER COLUMN size SET NOT NULL',
    'then ALTER TABLE item DROP CONSTRAINT entiform_moving_1',
    'then CREATE UNIQUE INDEX CONCURRENTLY item_size_key ON item (size)',
    'then ALTER TABLE item ADD CONSTRAINT item_size_key UNIQUE USING INDEX item_size_key',
    'then ALTER TABLE item ADD CONSTRAINT item_size_check CHECK (size > 0) NOT VALID',
    'then ALTER TABLE item VALIDATE CONSTRAINT item_size_check',
    'then CREATE INDEX CONCURRENTLY item_shop_id_idx ON item (shop_id)',
    'then ALTER TABLE item ADD CONSTRAINT item_shop_id_fkey FOREIGN KEY (shop_id) REFERENCES shop (id) NOT VALID',
    'then ALTER TABLE item VALIDATE CONSTRAINT item_shop_id_fkey',
  ]);
  expect(steps.flatMap(({ hazards }) => hazards).filter(({ kind }) => kind === 'blocks-writes')).toEqual([]);
});

test('compiling without warnings finds the same errors', () => {
  const samples = fc.sample(brokenDiagrams(), { seed: 1, numRuns: 100 });
  // A fix makes new ids each time.
  const found = ({ diagnostics }: Compilation) => diagnostics.map(({ fix, ...rest }) => rest);
  const errors = samples.map((each) => found(compile(each)).filter(({ severity }) => severity === 'error'));
  expect(errors.flat().length).toBeGreaterThan(50);
  expect(samples.map((each) => found(compileWithoutWarnings(each)))).toEqual(errors);
});
