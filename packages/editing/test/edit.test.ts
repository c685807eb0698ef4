import { applyEdits, compile, emptyDiagram, type Diagram, type Entity } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';
import { describe, expect, it } from 'vitest';
import {
  canExtend,
  entityById,
  extendEntity,
  freeName,
  inverseNameFor,
  newEntity,
  newRelation,
  placeBoxes,
  reorderElement,
} from '../src';
import { shop } from '../src/examples/shop';

const get = (from: Diagram, name: string) => entityById(from, name) as Entity;
const errorsOf = (from: Diagram) => compile(from).diagnostics.filter(({ severity }) => severity === 'error');

describe('applyEdits', () => {
  it('removes a key set to undefined, and shares what it leaves alone', () => {
    const before = shop();
    const after = applyEdits(before, [{ op: 'update', id: 'Tag-name', patch: { unique: undefined } }]);
    expect(get(after, 'Tag').members[1]).toStrictEqual(field('name', 'varchar(40)', { id: 'Tag-name' }));
    expect(get(after, 'Order')).toBe(get(before, 'Order'));
  });

  it('does nothing for an element that is gone', () => {
    const before = shop();
    expect(applyEdits(before, [{ op: 'remove', id: 'nothing' }])).toBe(before);
  });
});

describe('arranging', () => {
  it.each([
    ['Customer-id', ['name', 'id', 'email', 'createdAt']],
    ['Customer-name', ['id', 'email', 'name', 'createdAt']],
    [undefined, ['id', 'email', 'createdAt', 'name']],
  ])('moves a field before %s', (before, names) => {
    expect(
      get(reorderElement(shop(), 'Customer-name', before), 'Customer').members.map(({ name }) => name),
    ).toEqual(names);
  });

  it('changes only what is given of a placement', () => {
    const placed = placeBoxes(shop(), [['Tag', { x: 1, y: 2, color: 'red' }]]);
    expect(placeBoxes(placed, [['Tag', { y: 5, color: undefined }]]).layout).toStrictEqual({
      Tag: { x: 1, y: 5 },
    });
  });
});

describe('creating', () => {
  it('finds a name that is free in any letter case', () => {
    expect(freeName('Order', ['order', 'ORDER2'])).toBe('Order3');
  });

  it.each(['entity', 'mappedSuperclass', 'view'] as const)('makes a %s that has no errors', (kind) => {
    const blank = emptyDiagram('d');
    expect(errorsOf({ ...blank, entities: [newEntity(blank, kind)] })).toEqual([]);
  });
});

describe('connecting', () => {
  const source = shop();

  it('names a relation for its target, apart from the properties that are there', () => {
    expect(newRelation(source, get(source, 'Order'), get(source, 'Customer'), 'manyToOne').name).toBe(
      'customer2',
    );
    expect(newRelation(source, get(source, 'Customer'), get(source, 'Order'), 'manyToMany').name).toBe(
      'orders2',
    );
    expect(inverseNameFor(source, get(source, 'OrderItem'), get(source, 'Product'), 'manyToOne')).toBe(
      'orderItems',
    );
  });

  it("leaves a class's Entity suffix out of the name", () => {
    const target = { ...get(source, 'Tag'), name: 'ShelfEntity' };
    expect(newRelation(source, get(source, 'Order'), target, 'manyToMany').name).toBe('shelves');
  });

  it('makes a relation to the entity itself optional', () => {
    expect(newRelation(source, get(source, 'Tag'), get(source, 'Tag'), 'manyToOne')).toMatchObject({
      name: 'parent',
      nullable: true,
    });
  });

  it.each(['singleTable', 'joined', 'tablePerClass'] as const)(
    'leaves a %s hierarchy with one id, and its strategy on the root',
    (strategy) => {
      const before = diagram('d', [
        entity('A', [id()]),
        entity('B', [], { extends: 'A' }),
        entity('C', [id(), field('x', 'text')]),
      ]);
      const after = extendEntity(before, get(before, 'C'), get(before, 'B'), strategy);
      expect(get(after, 'A').inheritance).toBe(strategy);
      expect(get(after, 'C')).toMatchObject({ extends: 'B', members: [{ name: 'x' }] });
      expect(errorsOf(after)).toEqual([]);
      expect(canExtend(after, get(after, 'A'), get(after, 'C'))).toBe(false);
    },
  );
});
