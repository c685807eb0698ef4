import { parseType, type Entity, type InheritanceStrategy } from '@entiform/core';
import { embedded, entity, field, id, literal, relation } from '@entiform/core/builder';
import { CHECKS, MOVES, of, twice, type MigrationCase } from './case';

const STRATEGIES: InheritanceStrategy[] = ['singleTable', 'joined', 'tablePerClass'];
const MOVED = [...MOVES, 'blocks-writes'] as MigrationCase['hazards'];

const zoo = (inheritance: InheritanceStrategy, abstract: boolean) =>
  of([
    entity(
      'Animal',
      [
        id(),
        field('name', 'text'),
        relation('keeper', 'manyToOne', 'Keeper'),
        relation('fans', 'manyToMany', 'Keeper'),
        { kind: 'collection', id: 'tags', name: 'tags', element: parseType('text') },
      ],
      { inheritance, abstract },
    ),
    entity('Cat', [field('lives', 'integer', { default: literal(9) }), embedded('home', 'Place')], {
      extends: 'Animal',
    }),
    entity('Dog', [field('breed', 'text', { nullable: true })], { extends: 'Animal' }),
    entity('GuideDog', [field('school', 'text')], { extends: 'Dog' }),
    entity('Keeper', [id(), relation('favourite', 'manyToOne', 'Cat', { nullable: true })]),
    entity('Place', [field('city', 'text')], { kind: 'embeddable' }),
    entity('Keepers', [], { kind: 'view', view: { sql: 'SELECT count(*) FROM keeper' } }),
  ]);

const pets = (inheritance: InheritanceStrategy, root: Partial<Entity> = {}, cat: Partial<Entity> = {}) => [
  entity('Pet', [id(), field('name', 'text')], { inheritance, ...root }),
  entity('Cat', [field('lives', 'integer')], { extends: 'Pet', ...cat }),
];
const TOM = "INSERT INTO pet (name, dtype, lives) VALUES ('Any', 'Pet', NULL), ('Tom', 'Cat', 9)";
const meal = (secondaryTable?: string) =>
  of(
    entity('Meal', [id(), field('nuts', 'boolean', { nullable: true, secondaryTable })], {
      secondaryTables: secondaryTable ? [{ id: 'more', name: 'meal_more' }] : [],
    }),
  );

export const INHERITANCE_CASES: Record<string, MigrationCase> = {
  ...Object.fromEntries(
    STRATEGIES.flatMap((from) =>
      STRATEGIES.filter((to) => to !== from).flatMap((to) =>
        [false, true].map((abstract) => [
          `${from} to ${to}, under ${abstract ? 'an abstract' : 'a concrete'} root`,
          { before: zoo(from, abstract), after: zoo(to, abstract), hazards: MOVED },
        ]),
      ),
    ),
  ),
  'single table to joined puts each value in its table, and ids go on': {
    before: of(pets('singleTable')),
    after: of(pets('joined')),
    rows: TOM,
    hazards: MOVED,
    then: [
      "BEGIN; INSERT INTO pet (name) VALUES ('New'); SELECT concat(id, name, lives) FROM pet LEFT JOIN cat USING (id) ORDER BY id; ROLLBACK",
      ['1Any', '2Tom9', '3New'],
    ],
  },
  'single table to table per class': {
    before: of(pets('singleTable')),
    after: of(pets('tablePerClass')),
    rows: TOM,
    hazards: MOVES,
    then: ['SELECT name FROM pet UNION ALL SELECT name || lives FROM cat', ['Any', 'Tom9']],
  },
  'a row of an abstract class stops the move': {
    ...twice(
      (strategy) => of(pets(strategy, { abstract: true })),
      'joined' as InheritanceStrategy,
      'tablePerClass',
    ),
    rows: "INSERT INTO pet (name) VALUES ('Stray')",
    hazards: MOVES,
    refused: 'Pet has rows of its own',
  },
  'a strategy, a name and a type at once': {
    before: of(pets('singleTable')),
    after: of([
      pets('joined', { table: 'companion' })[0],
      entity('Cat', [field('lives', 'text', { name: 'left' })], { extends: 'Pet' }),
    ]),
    rows: TOM,
    hazards: MOVED,
    then: ['SELECT "left" FROM cat', ['9']],
  },
  'a strategy, and a deleted field': {
    before: of(pets('singleTable')),
    after: of([pets('joined')[0], entity('Cat', [], { extends: 'Pet' })]),
    rows: TOM,
    hazards: [...MOVED, 'loses-data'],
  },
  'a renamed subclass keeps its rows': {
    before: of(pets('singleTable')),
    after: of(pets('singleTable', {}, { name: 'Feline' })),
    rows: TOM,
    hazards: MOVED,
    then: ['SELECT dtype FROM pet ORDER BY id', ['Pet', 'Feline']],
  },
  'a first subclass': {
    before: of(pets('singleTable')[0]),
    after: of(pets('singleTable')),
    hazards: CHECKS,
    then: ['SELECT DISTINCT dtype FROM pet', ['Pet']],
  },
  'a deleted subclass': {
    before: of(pets('singleTable')),
    after: of(pets('singleTable')[0]),
    rows: TOM,
    hazards: ['loses-data', 'may-fail'],
    then: ['SELECT name FROM pet', ['Any']],
  },
  'an entity that joins a hierarchy': {
    before: of([pets('joined')[0], entity('Cat', [id(), field('name', 'text'), field('lives', 'integer')])]),
    after: of(pets('joined')),
    rows: "INSERT INTO pet VALUES (1, 'Any'); INSERT INTO cat VALUES (2, 'Tom', 9)",
    hazards: MOVED,
    then: ['SELECT name || lives FROM pet JOIN cat USING (id)', ['Tom9']],
  },
  'siblings that stop sharing a column': {
    ...twice(
      (name) =>
        of([
          entity('Shape', [id()], { abstract: true }),
          entity('Square', [field('width', 'integer')], { extends: 'Shape' }),
          entity('Oblong', [field('width', 'integer', { name })], { extends: 'Shape' }),
        ]),
      'width',
      'breadth',
    ),
    rows: "INSERT INTO shape (dtype, width) VALUES ('Square', 1), ('Oblong', 2)",
    hazards: MOVED,
    then: ["SELECT concat(width, '/', breadth) FROM shape ORDER BY id", ['1/', '/2']],
  },
  'a field that moves to a secondary table': {
    before: meal(),
    after: meal('more'),
    rows: 'INSERT INTO meal (nuts) VALUES (true), (NULL)',
    hazards: MOVED,
    then: ['SELECT nuts FROM meal_more', [true]],
  },
};
