import { compile, emptyDiagram, repeatedId, type Diagram } from '@entiform/core';
import { describe, expect, it } from 'vitest';
import { clipElements, entityById, parseClipping, pasteClipping } from '../src';
import { EXAMPLES } from '../src/examples';
import { shop } from '../src/examples/shop';

const offset = { x: 100, y: 10 };
const errorsOf = (diagram: Diagram) =>
  compile(diagram)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
const named = (diagram: Diagram, name: string) => diagram.entities.find((entity) => entity.name === name);

describe('copy and paste', () => {
  it('links copies to each other, and to the originals that were not copied', () => {
    const source = { ...shop(), layout: { Order: { x: 1, y: 2, color: 'red' as const } } };
    const { diagram, pasted } = pasteClipping(source, clipElements(source, ['Order', 'OrderItem']), {
      offset,
    });
    const [order, item] = [named(diagram, 'Order2'), named(diagram, 'OrderItem2')];
    expect(pasted).toEqual([order?.id, item?.id]);
    expect(item?.members).toMatchObject([{}, { target: order?.id }, { target: 'Product' }, {}, {}]);
    expect(order?.indexes[0]?.parts[0]?.column).toBe(order?.members[1]?.id);
    expect(diagram.layout[order?.id ?? '']).toEqual({ x: 101, y: 12, color: 'red' });
    expect(diagram.enums).toHaveLength(1);
    expect(errorsOf(diagram)).toEqual([]);
  });

  it('brings enums and embeddables to another diagram once, and leaves out relations to what is not there', () => {
    const clipping = parseClipping(JSON.stringify(clipElements(shop(), ['Order'])));
    if (!clipping) throw new Error('The clipping did not survive the clipboard.');
    const once = pasteClipping(emptyDiagram('other'), clipping, { offset }).diagram;
    const twice = pasteClipping(once, clipping, { offset }).diagram;
    expect(twice.entities.map(({ name }) => name)).toEqual(['Order', 'Address', 'Order2']);
    expect(twice.enums).toHaveLength(1);
    expect(named(twice, 'Order')?.members.map(({ name }) => name)).not.toContain('customer');
    expect(errorsOf(twice)).toEqual([]);
  });

  it('pastes fields into an entity under free names', () => {
    const { diagram } = pasteClipping(shop(), clipElements(shop(), ['Customer-email', 'Customer-name']), {
      offset,
      into: 'Tag',
    });
    expect(entityById(diagram, 'Tag')?.members.map(({ name }) => name)).toEqual([
      'id',
      'name',
      'email',
      'name2',
    ]);
  });

  it.each(EXAMPLES)('duplicates each class of $title, and all of them, with no error', ({ build }) => {
    const source = build();
    const ids = source.entities.map(({ id }) => id);
    for (const chosen of [ids, ...ids.map((id) => [id])]) {
      const { diagram } = pasteClipping(source, clipElements(source, chosen), { offset });
      expect(diagram.entities).toHaveLength(ids.length + chosen.length);
      expect(repeatedId(diagram)).toBeUndefined();
      expect(errorsOf(diagram)).toEqual([]);
    }
  });

  it.each(['', 'CREATE TABLE a ()', '{"entiformClipping":1}', 'null'])('takes %j for no clipping', (text) => {
    expect(parseClipping(text)).toBeUndefined();
  });
});
