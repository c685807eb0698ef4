import { applyEdits, parseDiagramFile, type Diagram, type Edit, type Member } from '@entiform/core';
import { diagram, entity, field, id, index, relation } from '@entiform/core/builder';
import { removeElements, setInArea } from '@entiform/editing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validDiagrams } from '../../core/test/support';
import { mergeBranches } from '../src';
import { mergeThreeWay } from '../src/merge/three-way';

const base = diagram(
  'Shop',
  [
    entity('Customer', [id(), field('name', 'text'), field('email', 'text')]),
    entity('Product', [id(), field('sku', 'text')]),
  ],
  { layout: { Customer: { x: 0, y: 0 }, Product: { x: 300, y: 0 } } },
);

type Change = (diagram: Diagram) => Diagram;
const edit =
  (change: Edit): Change =>
  (diagram) =>
    applyEdits(diagram, [change]);
const set = (id: string, patch: object) => edit({ op: 'update', id, patch });
const add = (element: Member, parent = 'Customer') => edit({ op: 'add', list: 'members', parent, element });
const remove =
  (id: string): Change =>
  (diagram) =>
    removeElements(diagram, [id]);
const place =
  (id: string, placement: object): Change =>
  (diagram) => ({
    ...diagram,
    layout: { ...diagram.layout, [id]: { ...diagram.layout[id]!, ...placement } },
  });
const reverse: Change = (diagram) =>
  set('Customer', { members: diagram.entities[0]!.members.toReversed() })(diagram);
const addIndex = edit({
  op: 'add',
  list: 'indexes',
  parent: 'Customer',
  element: { ...index(['Customer-email']), id: 'i' },
});

test.each<[string, Change, Change]>([
  ['two fields at the end of one entity', add(field('phone', 'text')), add(field('city', 'text'))],
  [
    'two properties of one field',
    set('Customer-name', { name: 'fullName' }),
    set('Customer-name', { nullable: true }),
  ],
  [
    'two rules of one field',
    set('Customer-name', { validation: { notBlank: true } }),
    set('Customer-email', { unique: true }),
  ],
  [
    'a rename, and a relation to it',
    set('Product', { name: 'Article' }),
    add(relation('likes', 'manyToOne', 'Product')),
  ],
  ['a deletion, and a move of the same box', place('Product', { x: 9 }), remove('Product')],
  ['a move and a colour', place('Product', { x: 9 }), place('Product', { color: 'red' })],
  ['an edit, and a new order', set('Customer-name', { nullable: true }), reverse],
  ['the same deletion', remove('Customer-email'), remove('Customer-email')],
])('%s merge as if made one after the other', (_, ours, theirs) => {
  const { text, conflicts } = mergeBranches({ base, ours: ours(base), theirs: theirs(base) });
  expect([parseDiagramFile(text), conflicts]).toEqual([theirs(ours(base)), []]);
});

test('a field that both added under one name is one field', () => {
  const [ours, theirs] = ['a', 'b'].map((id) => add({ ...field('phone', 'text'), id })(base));
  expect(parseDiagramFile(mergeBranches({ base, ours: ours!, theirs: theirs! }).text)).toEqual(ours);
});

test.each<[string, Change, Change, string, string]>([
  [
    'Customer.a',
    set('Customer-name', { name: 'a' }),
    set('Customer-name', { name: 'b' }),
    'name: a',
    'name: b',
  ],
  ['Product', remove('Product'), set('Product-sku', { unique: true }), 'deleted', 'has id, sku'],
  ['Product', add(relation('likes', 'manyToOne', 'Product')), remove('Product'), 'has id, sku', 'deleted'],
  ['Customer.email', addIndex, remove('Customer-email'), 'field, type: text', 'deleted'],
])(
  'a conflict on %s is named, and either side of the markers is that side, with the rest merged: %#',
  (subject, ours, theirs, our, their) => {
    const besides = set('Customer-id', { description: 'Merged all the same' });
    const { text, conflicts } = mergeBranches({ base, ours: ours(base), theirs: besides(theirs(base)) });
    expect(conflicts).toEqual([{ subject, ours: our, theirs: their }]);
    const keep = (side: string) =>
      parseDiagramFile(text.replace(/^<{7} ours\n(.*?)^={7}\n(.*?)^>{7} theirs\n/gms, side));
    expect([keep('$1'), keep('$2')]).toEqual([besides(ours(base)), besides(theirs(base))]);
  },
);

test('whatever only one side changed is taken as it is', () => {
  const property = fc.property(validDiagrams(), (other) => {
    const merge = (ours: Diagram, theirs: Diagram) =>
      mergeThreeWay({ base, ours, theirs }, ({ contested }) => (contested ? expect.unreachable() : 'theirs'));
    expect([merge(base, other), merge(other, base), merge(other, other)]).toEqual([other, other, other]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

const inArea =
  (id: string, entry?: object): Change =>
  (diagram) =>
    setInArea(diagram, 'sales', [[id, entry]]);
const withArea: Diagram = {
  ...base,
  formatVersion: 3,
  entities: [...base.entities, entity('Order', [id()])],
  areas: [{ id: 'sales', name: 'Sales', layout: { Customer: { x: 0, y: 0 }, Product: {} } }],
};

test.each<[string, Change, Change]>([
  ['two moved boxes', inArea('Customer', { x: 1, y: 2 }), inArea('Product', { x: 3, y: 4 })],
  ['an addition and a removal', inArea('Order', {}), inArea('Product')],
  ['two removals', inArea('Customer'), inArea('Product')],
  ['a move and a removal of one box', inArea('Customer', { x: 1, y: 2 }), inArea('Customer')],
  ['an addition, and the deletion of its entity', inArea('Order', {}), remove('Order')],
  ['a rename and a move', set('sales', { name: 'Trade' }), inArea('Customer', { x: 1, y: 2 })],
])('in an area, %s merge as if made one after the other', (_, one, other) => {
  for (const [ours, theirs] of [
    [one, other],
    [other, one],
  ] as const) {
    const { text, conflicts } = mergeBranches({
      base: withArea,
      ours: ours(withArea),
      theirs: theirs(withArea),
    });
    expect([parseDiagramFile(text), conflicts]).toEqual([other(one(withArea)), []]);
  }
});

test('classes, which have no areas, leave those of the design alone but for what they delete', () => {
  const classes = { ...withArea, areas: undefined, layout: {} };
  const merged = mergeThreeWay(
    { base: classes, ours: withArea, theirs: remove('Product')(classes) },
    () => 'theirs',
  );
  expect(merged.areas).toEqual([{ id: 'sales', name: 'Sales', layout: { Customer: { x: 0, y: 0 } } }]);
});

test('what two branches accept, turn off and take back is merged entry by entry', () => {
  const [a, b] = [{ 'no-id:Customer': 'A log' }, { 'no-id:Product': 'A feed', 'redundant-index': '' }];
  const merged = (...sides: Diagram[]) => {
    const { text, conflicts } = mergeBranches({ base: sides[0]!, ours: sides[1]!, theirs: sides[2]! });
    expect(conflicts).toEqual([]);
    return parseDiagramFile(text);
  };
  const having = (silenced: Diagram['silenced']): Diagram => ({ ...base, silenced });
  expect(merged(base, having(a), having(b)).silenced).toEqual({ ...a, ...b });
  expect(merged(having(a), base, having({ ...a, ...b })).silenced).toEqual(b);
  expect(merged(base, having(a), remove('Customer')(base))).toEqual(remove('Customer')(base));
});
