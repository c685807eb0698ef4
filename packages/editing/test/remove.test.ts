import { allElements, compile, diagramSchema, locate, type Diagram } from '@entiform/core';
import { check, diagram, entity, field, id, index } from '@entiform/core/builder';
import { describe, expect, it } from 'vitest';
import { entityById, removeElements } from '../src';
import { EXAMPLES } from '../src/examples';
import { shop } from '../src/examples/shop';

const memberNames = (from: Diagram, name: string) =>
  entityById(from, name)?.members.map((member) => member.name);

describe('removeElements', () => {
  it('takes the relations to an entity, and the indexes on those, and shares the rest', () => {
    const before = shop();
    const after = removeElements(before, ['Customer']);
    expect(memberNames(after, 'Order')).toEqual(['id', 'status', 'shipTo', 'createdAt', 'updatedAt']);
    expect(entityById(after, 'Order')?.indexes).toEqual([]);
    expect(entityById(after, 'Tag')).toBe(entityById(before, 'Tag'));
  });

  it('takes the rules whose SQL names a deleted column, and no others', () => {
    const before = diagram('d', [
      entity('A', [id(), field('lower', 'text'), field('name', 'text')], {
        constraints: [check("lower <> ''"), check("name <> 'lower'")],
        indexes: [
          index([{ sql: 'lower(name)' }]),
          index(['name'], { where: 'lower IS NULL' }),
          index(['name'], { include: ['lower'] }),
        ],
      }),
    ]);
    const [after] = removeElements(before, ['A-lower']).entities;
    expect(after?.constraints).toMatchObject([{ sql: "name <> 'lower'" }]);
    expect(after?.indexes).toMatchObject([
      { parts: [{ sql: 'lower(name)' }] },
      { parts: [{ column: 'A-name' }], include: [] },
    ]);
  });

  it('moves a subclass up', () => {
    const before = diagram('d', [
      entity('A', [id()]),
      entity('B', [], { extends: 'A' }),
      entity('C', [], { extends: 'B' }),
    ]);
    expect(entityById(removeElements(before, ['B']), 'C')?.extends).toBe('A');
    expect(removeElements(before, ['A', 'B']).entities).toEqual([entity('C', [])]);
  });

  it('makes text of a field whose enum is gone', () => {
    expect(locate(removeElements(shop(), ['OrderStatus']), 'Order-status')?.element).toMatchObject({
      type: { kind: 'builtin', name: 'text' },
    });
  });

  it('frees the members of a deleted group', () => {
    const layout = { A: { x: 1, y: 2, group: 'G' }, G: { x: 0, y: 0 } };
    const before = diagram('d', [entity('A', [id()])], { groups: [{ id: 'G', name: 'G' }], layout });
    expect(removeElements(before, ['G']).layout).toEqual({ A: { x: 1, y: 2 } });
  });

  it.each(EXAMPLES)('leaves no reference to any one element deleted from $title', ({ build }) => {
    const before = build();
    for (const { element } of allElements(before)) {
      const after = diagramSchema.parse(removeElements(before, [element.id]));
      const names = new Set(['name', 'label', 'description', 'text']);
      const mentions = JSON.stringify(after, (key, value) => (names.has(key) ? undefined : value));
      expect(mentions).not.toMatch(new RegExp(`["/]${element.id}["/]`));
      expect(() => compile(after)).not.toThrow();
    }
  });
});
