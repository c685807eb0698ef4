import { allElements, compile, diagramSchema, emptyDiagram, printDdl, type Diagram } from '@entiform/core';
import { validDiagrams } from '@entiform/core/testing';
import { mergeImported } from '@entiform/import';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inAnyColumnOrder } from '../harness/catalog';
import { elementAt, importText, provenDiagrams, useDatabase } from './harness';

const database = useDatabase();
const ddlOf = (diagram: Diagram) => printDdl(compile(diagram).schema);
const read = async (source: string, naming?: 'asTyped') => (await importText(source, { naming })).diagram;
const idsOf = (diagram: Diagram) => allElements(diagram).map(({ element }) => element.id);

async function merged(current: Diagram, source: string, naming?: 'asTyped') {
  const before = structuredClone(current);
  const { diagram, format } = await importText(source, { naming });
  const result = mergeImported(current, diagram, format);
  expect(current).toEqual(before);
  expect(diagramSchema.parse(result)).toStrictEqual(result);
  expect(new Set(idsOf(result)).size).toBe(idsOf(result).length);
  return result;
}

describe("a diagram's own DDL changes nothing in it", () => {
  // The import describes the columns of a view that the diagram left undescribed.
  test.each(provenDiagrams().filter(([name]) => name !== 'View: with no fields'))(
    '%s',
    async (_, diagram) => {
      const result = await merged(diagram, ddlOf(diagram));
      expect(
        idsOf(result).filter(
          (id) =>
            !idsOf(diagram).includes(id) &&
            !result.namespaces.some((each) => each.id === id) &&
            !result.rawStatements.some((each) => each.id === id),
        ),
      ).toEqual([]);
      expect(idsOf(diagram).filter((id) => !idsOf(result).includes(id))).toEqual([]);
      await database.expectSameCatalog(result, diagram);
    },
  );

  test('any diagram', async () => {
    await fc.assert(
      fc.asyncProperty(validDiagrams(), async (diagram) => {
        const result = await merged(diagram, ddlOf(diagram));
        expect(
          result.entities.map(({ id, name, members }) => [id, name, members.map((each) => each.id)]),
        ).toEqual(
          diagram.entities.map(({ id, name, members }) => [id, name, members.map((each) => each.id)]),
        );
        await database.expectSameCatalog(result, diagram);
      }),
      { seed: 4, numRuns: 15 },
    );
  });
});

const MAPPED = `@MappedSuperclass class Base { @Id Long id; } @Embeddable class Address { String city; } enum Level { LOW, HIGH }
  @Entity @Table(name = "people", indexes = @Index(name = "by_nick", columnList = "nick")) class Customer extends Base { @Column(name = "nick", unique = true) @Basic(fetch = LAZY) String alias; Address home;
    @Enumerated(STRING) Level level; @Transient String scratch; @ManyToMany Set<Tag> tags; @ElementCollection Set<String> phones; }
  @Entity class Vip extends Customer { Integer points; } @Entity class Tag extends Base { @ManyToOne(cascade = PERSIST) Customer owner; }`;

describe('a changed database gives its catalog, and the mapping stays', () => {
  test.each([
    "ALTER TABLE people ADD note text NOT NULL DEFAULT '' CHECK (note <> 'x'), ADD best bigint UNIQUE REFERENCES tag",
    'ALTER TABLE people ALTER nick TYPE text, ALTER city SET NOT NULL, ALTER points SET DEFAULT 3',
    'ALTER TABLE people DROP nick, DROP points',
    'ALTER TABLE people DROP CONSTRAINT people_nick_key, ADD UNIQUE (city, nick); DROP INDEX by_nick; CREATE INDEX ON people (lower(city)) WHERE points > 0',
    'ALTER INDEX by_nick RENAME TO nicks; ALTER TABLE people RENAME CONSTRAINT people_nick_key TO one_nick; ALTER TABLE people RENAME CONSTRAINT people_pkey TO pk',
    'ALTER TABLE tag DROP CONSTRAINT tag_owner_id_fkey, ADD CONSTRAINT owned FOREIGN KEY (owner_id) REFERENCES people ON DELETE CASCADE, ALTER owner_id SET NOT NULL',
    'ALTER TABLE tag DROP CONSTRAINT tag_owner_id_fkey',
    'ALTER TABLE tag ADD UNIQUE (owner_id)',
    'ALTER TABLE people ADD FOREIGN KEY (points) REFERENCES tag',
    'ALTER TABLE people_tags ADD since date; ALTER TABLE customer_phones ADD kind text',
    "CREATE TYPE mood AS ENUM ('ok'); CREATE TABLE visit (id int PRIMARY KEY, who varchar(255) REFERENCES people (nick), mood mood); COMMENT ON TABLE people IS 'All'",
  ])('%s', async (change) => {
    const start = await read(MAPPED);
    const customer = start.entities.find(({ name }) => name === 'Customer')!;
    const current = {
      ...start,
      name: 'Mine',
      notes: [{ id: 'note', text: 'Hello' }],
      layout: { [customer.id]: { x: 5, y: 7, color: 'red' as const } },
    };
    const sql = `${ddlOf(current)}\n${change};`;
    const result = await merged(current, sql);
    expect(inAnyColumnOrder(await database.catalogOf(result))).toEqual(
      inAnyColumnOrder(await database.catalogAfter(sql)),
    );
    expect(result).toMatchObject({ name: 'Mine', notes: current.notes, layout: current.layout });
    expect(elementAt(result, 'Customer')).toMatchObject({ id: customer.id, extends: customer.extends });
    for (const name of ['Base.id', 'Customer.home', 'Customer.level', 'Customer.scratch'])
      expect(elementAt(result, name)).toEqual(elementAt(current, name));
    expect(elementAt(result, 'Vip')).toMatchObject({ extends: customer.id });
    expect(elementAt(result, 'Tag.owner')).toMatchObject({ cascade: ['persist'] });
    if (!change.includes('DROP nick'))
      expect(elementAt(result, 'Customer.alias')).toMatchObject({
        id: elementAt(current, 'Customer.alias')!.id,
        lazy: true,
      });
  });
});

test('tables that the input does not describe stay, and a function or enum of the same name is replaced', async () => {
  const sql = (body: string, labels: string) =>
    `CREATE TYPE e AS ENUM (${labels}); CREATE FUNCTION f(a int) RETURNS int LANGUAGE sql AS 'SELECT ${body}';`;
  const current = await read(`CREATE TABLE a (id int); ${sql('1', "'x'")}`);
  const result = await merged(current, `CREATE TABLE b (id int); ${sql('2', "'w', 'x'")}`);
  expect(result.entities.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(result.rawStatements).toEqual(
    current.rawStatements.map((each) => ({ ...each, sql: each.sql.replace('SELECT 1', 'SELECT 2') })),
  );
  expect(result.enums).toMatchObject([{ values: [{ label: 'w' }, current.enums[0]!.values[0]] }]);
});

test('entity code adds a subclass, a renamed column and behaviour to the classes that it made', async () => {
  const current = await read(MAPPED);
  const source = `${MAPPED.replace('cascade = PERSIST', 'cascade = ALL').replace('String city;', '@Column(name = "town") String city; String zip;').replace('Address home;', 'Address home; @OneToMany(mappedBy = "owner") Set<Tag> owned;')} @Entity class Guest extends Customer { Integer nights; }`;
  const result = await merged(current, source);
  expect(idsOf(result)).toEqual(expect.arrayContaining(idsOf(current)));
  expect(elementAt(result, 'Tag.owner')).toMatchObject({
    cascade: ['persist', 'merge', 'remove'],
    inverse: { name: 'owned' },
  });
  expect(await database.catalogOf(result)).toEqual(await database.catalogOf(await read(source)));
});

test('a table that was imported and then renamed comes again under new ids', async () => {
  const first = await read('CREATE TABLE a (id int PRIMARY KEY, up int REFERENCES a);');
  const current = { ...first, entities: first.entities.map((entity) => ({ ...entity, name: 'Renamed' })) };
  const lines = await database.catalogOf(
    await merged(current, 'CREATE TABLE a (id int PRIMARY KEY, up int REFERENCES a);'),
  );
  expect(lines).toEqual(
    expect.arrayContaining([
      'a_up_fkey: FOREIGN KEY (up) REFERENCES a(id)',
      'renamed_up_fkey: FOREIGN KEY (up) REFERENCES renamed(id)',
    ]),
  );
});

test('input read under another naming strategy keeps its names in the database', async () => {
  const sql =
    'CREATE TABLE "BigTag" ("tagId" int PRIMARY KEY); CREATE TABLE "Post" (id int PRIMARY KEY, "mainTag_tagId" int REFERENCES "BigTag");';
  const result = await merged(await read('CREATE TABLE other (some_id int);'), sql, 'asTyped');
  expect(result.settings.naming).toBe('snake_case');
  expect(await database.catalogOf(result)).toEqual(
    await database.catalogAfter(`${sql} CREATE TABLE other (some_id int);`),
  );
});

test('a blank diagram takes the input as it is, under its own name', async () => {
  const imported = await read(MAPPED, 'asTyped');
  expect(mergeImported(emptyDiagram('Mine'), imported)).toEqual({ ...imported, name: 'Mine' });
});
