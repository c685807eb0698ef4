import type fc from 'fast-check';
import {
  compile,
  entityColumns,
  isFault,
  map,
  quoteIdentifier,
  type Diagram,
  type Entity,
  type Member,
} from '../../src';
import { diagram, entity, enumeration } from '../../src/builder';
import { fromChoices, type Choices } from './choices';
import { DESCRIPTIONS, RandomMembers } from './random-members';

const CLASS_NAMES = [
  'Customer',
  'Order',
  'User',
  'OrderLine',
  'Entity',
  'Date',
  'Straße',
  'HTTPLog',
  'Group',
  'Product',
  'Index',
];
const STRATEGIES = ['singleTable', 'joined', 'tablePerClass'] as const;

function randomDiagram(choose: Choices): Diagram {
  const enums = choose.chance(60) ? [enumeration('Switch', ['on', 'off', 'not set'])] : [];
  const members = new RandomMembers(
    choose,
    enums.map(({ id }) => id),
  );
  const several = (max: number, make: () => Member) => Array.from({ length: choose.upTo(max) }, make);
  const fields = () => several(3, () => members.field());

  const embeddables: Entity[] = [];
  for (const name of ['Address', 'Contact'].slice(0, choose.upTo(2))) {
    const inner = embeddables.length > 0 && choose.chance(50) ? [members.value(['Address'])] : [];
    embeddables.push(
      entity(name, [members.field(), ...fields(), ...inner.filter(({ kind }) => kind === 'embedded')], {
        kind: 'embeddable',
      }),
    );
  }
  const names = choose.some(CLASS_NAMES, 6);
  const ids = names.map((_, at) => `e${at}`);
  const bases = choose.chance(35)
    ? [
        entity('Base', [...members.key(true), ...fields(), ...several(1, () => members.relation(ids))], {
          kind: 'mappedSuperclass',
        }),
      ]
    : [];
  const entities: Entity[] = [];
  for (const [at, name] of names.entries()) {
    const parent =
      at > 0 && choose.chance(35) ? choose.one(entities) : choose.chance(50) ? bases[0] : undefined;
    const inheritance = choose.one(STRATEGIES);
    const own = [
      ...(parent ? [] : members.key(inheritance === 'tablePerClass')),
      ...fields(),
      ...several(2, () => members.relation(ids)),
      ...(choose.chance(30) ? [members.value(embeddables.map(({ id }) => id))] : []),
    ];
    entities.push(
      entity(name, own, {
        id: ids[at],
        ...(parent && { extends: parent.id }),
        ...(parent?.kind !== 'entity' && { inheritance }),
        ...choose.maybe(12, 'schema', 'sales'),
        ...choose.maybe(15, 'description', choose.one(DESCRIPTIONS)),
      }),
    );
  }
  for (const each of entities)
    if (entities.some((other) => other.extends === each.id) && choose.chance(40)) each.abstract = true;

  const result = diagram('Random', [...embeddables, ...bases, ...entities], {
    enums,
    sequences: [{ id: 'numbers', name: 'numbers' }],
    settings: {
      target: choose.one(['typeorm', 'mikroorm'] as const),
      naming: choose.chance(20) ? 'asTyped' : 'snake_case',
    },
  });
  const mapped = map(result);
  for (const each of entities) {
    const columns = entityColumns(mapped, each.id).filter(({ path }) => path.startsWith(`${each.id}-`));
    addConstraints(choose, each, columns);
  }
  return result;
}

function addConstraints(
  choose: Choices,
  { id, constraints, indexes }: Entity,
  columns: { path: string; name: string }[],
): void {
  if (columns.length === 0) return;
  const paths = () => choose.some(columns, 3).map(({ path }) => path);
  const name = () => quoteIdentifier(choose.one(columns).name);
  if (choose.chance(25))
    constraints.push({
      kind: 'unique',
      id: `${id}-unique`,
      columns: paths(),
      ...choose.maybe(20, 'nullsNotDistinct', true),
      ...choose.maybe(15, 'deferrable', 'deferred'),
    });
  if (choose.chance(25))
    constraints.push({
      kind: 'check',
      id: `${id}-check`,
      sql: choose.one([
        `${name()} IS NOT NULL OR ${name()} IS NULL`,
        `${name()}::text <> 'never'`,
        `length(${name()}::text) BETWEEN 0 AND 900`,
      ]),
    });
  if (choose.chance(40))
    indexes.push({
      id: `${id}-index`,
      parts: paths().map((column) => ({
        column,
        ...choose.maybe(20, 'descending', true),
        ...choose.maybe(10, 'nulls', 'first'),
      })),
      ...choose.maybe(20, 'unique', true),
      ...choose.maybe(20, 'where', `${name()} IS NOT NULL`),
      ...choose.maybe(15, 'include', paths()),
      ...choose.maybe(30, 'name', `${id}_by_hand`),
    });
}

/** Diagrams with no error for either ORM: hierarchies, every kind of id and relation, values, constraints and indexes. */
export function validDiagrams(): fc.Arbitrary<Diagram> {
  const isValid = (each: Diagram, target: 'typeorm' | 'mikroorm') =>
    compile({ ...each, settings: { ...each.settings, target } }).diagnostics.every(
      (found) => !isFault(found),
    );
  return uncheckedDiagrams().filter((each) => isValid(each, 'typeorm') && isValid(each, 'mikroorm'));
}

/** The same before lint has had its say. Most are valid. */
export function uncheckedDiagrams(): fc.Arbitrary<Diagram> {
  return fromChoices(randomDiagram);
}
