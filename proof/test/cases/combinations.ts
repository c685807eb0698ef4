import type { Field, InheritanceStrategy, Relation } from '@entiform/core';
import { entity, field, id, relation } from '@entiform/core/builder';
import { feature } from './case';

const IDS: Record<string, { fields: Field[]; column: string }> = {
  auto: { fields: [id()], column: 'bigint not null' },
  identity: {
    fields: [id('integer', { generation: { kind: 'identity', always: true } })],
    column: 'integer not null',
  },
  serial: { fields: [id('integer', { generation: { kind: 'serial' } })], column: 'integer not null' },
  sequence: {
    fields: [id('bigint', { generation: { kind: 'sequence', sequence: 'ids' } })],
    column: 'bigint not null',
  },
  table: { fields: [id('bigint', { generation: { kind: 'table' } })], column: 'bigint not null' },
  uuid: { fields: [id('uuid')], column: 'uuid not null' },
  assigned: {
    fields: [id('varchar(12)', { generation: undefined })],
    column: 'character varying(12) not null',
  },
  composite: {
    fields: [id('integer', { generation: undefined }), field('region', 'text', { primary: true })],
    column: 'integer not null',
  },
};
const KINDS: Relation['cardinality'][] = ['manyToOne', 'oneToOne', 'manyToMany'];
const STRATEGIES: InheritanceStrategy[] = ['singleTable', 'joined', 'tablePerClass'];

/** Relations of one kind from the root, from a subclass, to a subclass and, where a key can point at it, to the root. */
function combination(inheritance: InheritanceStrategy, idName: string, kind: Relation['cardinality']) {
  const { fields, column } = IDS[idName];
  const link = (name: string, target: string) =>
    relation(name, kind, target, { inverse: { name: `${name}Of` } });
  const isSpread = inheritance === 'tablePerClass';
  const carTable = inheritance === 'singleTable' ? 'vehicle' : 'car';
  const holder = kind === 'manyToMany' ? 'permit_car' : 'permit';
  const [own, theirs] = idName === 'composite' ? ['car_id, car_region', 'id, region'] : ['car_id', 'id'];
  const key = `${holder}_${own.replace(', ', '_')}_fkey: FOREIGN KEY (${own}) REFERENCES ${carTable}(${theirs})`;
  const joinedIdentity = inheritance === 'joined' && idName === 'identity';
  const always = isSpread ? ['table-per-class-not-polymorphic'] : [];
  return feature(undefined, {
    [`${inheritance} × ${idName} id × ${kind}`]: {
      with: { sequences: idName === 'sequence' ? [{ id: 'ids', name: 'ids' }] : [] },
      entities: [
        entity('Vehicle', [...fields, field('plate', 'text'), link('maker', 'Company')], {
          inheritance,
          abstract: true,
        }),
        entity('Car', [field('seats', 'integer'), link('garage', 'Company')], { extends: 'Vehicle' }),
        entity('Van', [field('load', 'integer')], { extends: 'Vehicle' }),
        entity('Company', fields),
        entity('Permit', [id(), link('car', 'Car')]),
        ...(isSpread ? [] : [entity('Fine', [id(), link('vehicle', 'Vehicle')])]),
      ],
      catalog: [
        `${holder}.car_id ${column}`,
        kind === 'manyToMany' ? `${key} ON DELETE CASCADE` : key,
        `${carTable}_pkey: PRIMARY KEY (${theirs})`,
        inheritance === 'singleTable' ? 'vehicle.seats integer' : 'car.seats integer not null',
        isSpread ? 'van.plate text not null' : 'vehicle.plate text not null',
        ...(kind === 'oneToOne' ? [`permit_${own.replace(', ', '_')}_key: UNIQUE (${own})`] : []),
      ],
      notes: {
        typeorm: inheritance === 'joined' ? ['joined-as-one-to-one'] : always,
        'mikroorm 6':
          inheritance === 'joined'
            ? [
                'joined-as-one-to-one',
                ...(idName === 'composite' && kind === 'manyToMany'
                  ? ['left-alone', 'relation-as-columns']
                  : []),
              ]
            : always,
        mikroorm: joinedIdentity ? ['joined-as-one-to-one'] : always,
      },
    },
  });
}

export const COMBINATION_CASES = STRATEGIES.flatMap((strategy) =>
  Object.keys(IDS)
    // Lint refuses these: each table would hand out the same ids.
    .filter((name) => strategy !== 'tablePerClass' || !['identity', 'serial'].includes(name))
    .flatMap((name) => KINDS.flatMap((kind) => combination(strategy, name, kind))),
);
