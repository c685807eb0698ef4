import { applyEdits, emptyDiagram, formatOf, locate, type Diagram, type Edit } from '@entiform/core';
import { removeElements, setInArea } from '@entiform/editing';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { decodeDiagram, encodeDiagram, SharedDiagram } from '../src';
import type { Change } from '../src/shared-diagram';
import { entity, field } from './random-edits';

const start: Diagram = {
  ...emptyDiagram('d'),
  entities: [
    entity('user', [field('x'), field('y'), field('z')]),
    entity('post', [
      {
        kind: 'relation',
        id: 'r',
        name: 'r',
        cardinality: 'manyToOne',
        target: 'user',
        inverse: { name: 'posts' },
      },
    ]),
  ],
  layout: { user: { x: 0, y: 0 } },
};

function pair(diagram = start) {
  const [ann, bob] = [new SharedDiagram(new Y.Doc()), new SharedDiagram(new Y.Doc())];
  Y.applyUpdate(ann.doc, encodeDiagram(diagram));
  const sync = () => {
    Y.applyUpdate(ann.doc, Y.encodeStateAsUpdate(bob.doc, Y.encodeStateVector(ann.doc)));
    Y.applyUpdate(bob.doc, Y.encodeStateAsUpdate(ann.doc, Y.encodeStateVector(bob.doc)));
  };
  sync();
  return { ann, bob, sync };
}
const edit = (shared: SharedDiagram, ...edits: Edit[]) => {
  shared.write(applyEdits(shared.diagram, edits));
};
const element = (shared: SharedDiagram, id: string) => locate(shared.diagram, id)?.element;
const order = (shared: SharedDiagram) => shared.diagram.entities[0]?.members.map(({ id }) => id);
const inUser = { op: 'add', list: 'members', parent: 'user' } as const;

test('among 5,000 entities, an edit to one field sends a few bytes and renews only the objects above it', () => {
  const entities = Array.from({ length: 5000 }, (_, n) => entity(`e${n}`, [field(`a${n}`), field(`b${n}`)]));
  const { ann, bob } = pair({ ...start, entities });
  const before = [ann.diagram, bob.diagram];
  const updates: Uint8Array[] = [];
  ann.doc.on('update', (update) => updates.push(update));
  edit(ann, { op: 'update', id: 'b7', patch: { name: 'renamed' } });
  for (const update of updates) Y.applyUpdate(bob.doc, update);

  expect(updates.map(({ length }) => length < 60)).toEqual([true]);
  [ann.diagram, bob.diagram].forEach((after, at) => {
    expect(after.entities.filter((item, n) => item !== before[at]?.entities[n]).map(({ id }) => id)).toEqual([
      'e7',
    ]);
    expect(after.entities[7]?.members[0]).toBe(before[at]?.entities[7]?.members[0]);
    expect(after.layout).toBe(before[at]?.layout);
    expect(after.settings).toBe(before[at]?.settings);
  });
});

test('a move and a colour both survive, and renew nothing but the layout', () => {
  const { ann, bob, sync } = pair();
  const { entities } = ann.diagram;
  ann.write({ ...ann.diagram, layout: { user: { x: 5, y: 6 } } });
  bob.write({ ...bob.diagram, layout: { user: { x: 0, y: 0, color: 'red' } } });
  sync();
  expect(ann.diagram.layout).toEqual({ user: { x: 5, y: 6, color: 'red' } });
  expect(ann.diagram.entities).toBe(entities);
});

test('properties and options merge one by one; a type stays as one person wrote it', () => {
  const { ann, bob, sync } = pair();
  const types = [
    { kind: 'builtin', name: 'varchar', length: 9 },
    { kind: 'custom', sql: 'ltree' },
  ] as const;
  edit(ann, { op: 'update', id: 'x', patch: { name: 'email', validation: { min: 1 }, type: types[0] } });
  edit(bob, { op: 'update', id: 'x', patch: { unique: true, validation: { max: 2 }, type: types[1] } });
  sync();
  const type = types[ann.doc.clientID > bob.doc.clientID ? 0 : 1];
  expect(element(bob, 'x')).toEqual(
    field('x', { name: 'email', unique: true, validation: { min: 1, max: 2 }, type }),
  );
});

test('an option on something that was removed meanwhile goes with it', () => {
  const { ann, bob, sync } = pair();
  edit(ann, { op: 'update', id: 'r', patch: { inverse: undefined } });
  edit(bob, { op: 'update', id: 'r', patch: { inverse: { name: 'posts', orphanRemoval: true } } });
  sync();
  expect(element(bob, 'r')).toEqual({
    kind: 'relation',
    id: 'r',
    name: 'r',
    cardinality: 'manyToOne',
    target: 'user',
  });
});

test('a move, an insert and an edit of the moved field all survive', () => {
  const { ann, bob, sync } = pair();
  edit(ann, { op: 'remove', id: 'z' }, { ...inUser, element: field('z'), before: 'x' });
  edit(
    bob,
    { ...inUser, element: field('n'), before: 'y' },
    { op: 'update', id: 'z', patch: { nullable: true } },
  );
  sync();
  expect(order(ann)).toEqual(['z', 'x', 'n', 'y']);
  expect(element(ann, 'z')).toMatchObject({ nullable: true });
});

test('undo takes back only my edits, and brings back what others added to a deleted entity', () => {
  const { ann, bob, sync } = pair();
  edit(ann, { op: 'remove', id: 'user' });
  edit(bob, { ...inUser, element: field('n') }, { op: 'update', id: 'post', patch: { name: 'Post' } });
  sync();
  expect(element(bob, 'n')).toBeUndefined();
  ann.undo();
  expect(order(ann)).toEqual(['x', 'y', 'z', 'n']);
  expect(element(ann, 'post')).toMatchObject({ name: 'Post' });
  expect(ann.canUndo).toBe(false);
});

test('a link to an entity that is deleted meanwhile goes with it, and comes back with it', () => {
  const { ann, bob, sync } = pair();
  const link = {
    kind: 'relation',
    id: 'editor',
    name: 'editor',
    cardinality: 'manyToOne',
    target: 'user',
  } as const;
  const inPost = { op: 'add', parent: 'post' } as const;
  ann.write(removeElements(ann.diagram, ['user']));
  const deleted = ann.diagram;
  edit(
    bob,
    { ...inPost, list: 'members', element: link },
    { ...inPost, list: 'indexes', element: { id: 'i', parts: [{ column: 'editor' }] } },
  );
  const linked = bob.diagram;
  sync();
  expect([ann.diagram, bob.diagram, decodeDiagram([Y.encodeStateAsUpdate(bob.doc)])]).toEqual([
    deleted,
    deleted,
    deleted,
  ]);
  ann.undo();
  expect(ann.diagram).toEqual(linked);
  // As restoring a version from before either edit does.
  bob.write(start);
  expect(bob.diagram).toEqual(start);
});

test('a reference to an id that was never there is kept, for lint to report', () => {
  const { ann } = pair({ ...start, entities: [start.entities[1], entity('other', [])] });
  edit(ann, { op: 'remove', id: 'other' });
  expect(element(ann, 'r')).toMatchObject({ target: 'user' });
});

test('a gesture is one step, and a write that is not undoable is none', () => {
  const { ann } = pair();
  for (const name of ['a', 'ab']) ann.write({ ...ann.diagram, name }, { gesture: 'name' });
  ann.endGesture();
  for (const name of ['abc', 'abcd']) ann.write({ ...ann.diagram, name }, { gesture: 'name' });
  ann.write({ ...ann.diagram, layout: {} }, { undoable: false });
  ann.undo();
  expect(ann.diagram).toMatchObject({ name: 'ab' });
  ann.undo();
  expect([ann.diagram.name, ann.diagram.layout, ann.canUndo]).toEqual(['d', {}, false]);
});

test('subscribers hear of each change once, and whose it was', () => {
  const { ann, bob, sync } = pair();
  const heard: Change[] = [];
  const stop = ann.subscribe((change) => heard.push(change));
  ann.write(structuredClone(ann.diagram));
  ann.write({ ...ann.diagram, name: 'mine' });
  sync();
  bob.write({ ...bob.diagram, name: 'theirs' });
  sync();
  stop();
  ann.write({ ...ann.diagram, name: 'unheard' });
  expect(heard.map(({ diagram, local }) => [diagram.name, local])).toEqual([
    ['mine', true],
    ['theirs', false],
  ]);
});

test.each<[Edit, RegExp]>([
  [{ ...inUser, element: field('r') }, /Two elements have the id "r"/],
  [{ ...inUser, element: field('x') }, /Two elements have the id "x"/],
  [
    { op: 'update', id: 'x', patch: { type: { kind: 'builtin', name: 'varchar', length: NaN } } },
    /type\.length/,
  ],
])('an invalid diagram is refused whole: %j', (bad, message) => {
  const { ann } = pair();
  expect(() => {
    edit(ann, { op: 'update', id: 'y', patch: { name: 'fine' } }, bad);
  }).toThrow(message);
  expect(ann.diagram).toEqual(start);
});

test('a document says whether it has loaded, and one of a newer format is not written to', () => {
  const { ann } = pair();
  expect([new SharedDiagram(new Y.Doc()).state, ann.state]).toEqual(['empty', 'ready']);
  ann.doc.getMap('diagram').set('formatVersion', 99);
  expect(ann.state).toBe('newer');
  expect(() => {
    ann.write(start);
  }).toThrow(/newer Entiform/);
});

test.each<Partial<Diagram['settings']>>([{ modules: 'commonjs' }, { ormVersions: { mikroorm: '6' } }])(
  'the setting %j reaches the other side with its format',
  (stated) => {
    const { ann } = pair();
    ann.write({ ...start, settings: { ...start.settings, ...stated } });
    const copy = new Y.Doc();
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(ann.doc));
    expect(new SharedDiagram(copy).diagram).toMatchObject({ formatVersion: 2, settings: stated });
  },
);

test('an outside table raises the format for good, so that a release which would misread it only looks', () => {
  const { ann } = pair();
  const format = () => ann.doc.getMap('diagram').get('formatVersion');
  edit(ann, { op: 'update', id: 'y', patch: { name: 'fine' } });
  expect(format()).toBe(1);
  edit(ann, { op: 'update', id: start.entities[0]!.id, patch: { outside: true } });
  expect([format(), ann.state, ann.diagram.entities[0]?.outside]).toEqual([2, 'ready', true]);
  ann.undo();
  ann.write(start);
  expect([format(), ann.diagram]).toEqual([2, { ...start, formatVersion: 2 }]);
});

const blog = { id: 'blog', name: 'Blog', layout: { user: { x: 0, y: 0 }, post: { x: 9, y: 9 } } };
const inBlog = (shared: SharedDiagram, id: string, entry?: object) =>
  shared.write(setInArea(shared.diagram, 'blog', [[id, entry]]));

test('the first area raises the format, reaches the others, and is undone', () => {
  const { ann, bob, sync } = pair();
  edit(ann, { op: 'add', list: 'areas', element: blog });
  sync();
  expect(bob.diagram).toMatchObject({ formatVersion: 3, areas: [blog] });
  ann.undo();
  sync();
  expect(bob.diagram.areas).toBeUndefined();
});

test('two people who move, add or remove different boxes of an area both keep their edits', () => {
  const { ann, bob, sync } = pair({
    ...start,
    entities: [...start.entities, entity('tag', [])],
    areas: [blog],
  });
  inBlog(ann, 'user', { x: 1, y: 2 });
  inBlog(ann, 'tag', {});
  inBlog(bob, 'post');
  sync();
  expect(bob.diagram.areas?.[0]?.layout).toEqual({ user: { x: 1, y: 2 }, tag: {} });
  inBlog(ann, 'user');
  inBlog(bob, 'tag');
  sync();
  expect([ann.diagram.areas, bob.diagram.areas]).toEqual([
    [{ ...blog, layout: {} }],
    [{ ...blog, layout: {} }],
  ]);
});

test('a deleted entity leaves its areas, though someone moves it meanwhile, and undo brings it back', () => {
  const { ann, bob, sync } = pair({ ...start, areas: [blog] });
  ann.write(removeElements(ann.diagram, ['user']));
  inBlog(bob, 'user', { x: 1, y: 2 });
  sync();
  expect(bob.diagram.areas?.[0]?.layout).toEqual({ post: blog.layout.post });
  ann.undo();
  sync();
  expect(Object.keys(bob.diagram.areas?.[0]?.layout ?? {}).sort()).toEqual(['post', 'user']);
});

test('two people who accept different findings both keep theirs, until the element goes', () => {
  const { ann, bob, sync } = pair();
  ann.write({ ...ann.diagram, silenced: { 'money-in-float:x': 'An estimate' } });
  bob.write({ ...bob.diagram, silenced: { 'money-in-float:y': 'A rate', 'no-id': '' } });
  sync();
  expect(ann.diagram).toMatchObject({ formatVersion: 3, silenced: bob.diagram.silenced });
  expect(Object.keys(bob.diagram.silenced ?? {}).sort()).toEqual([
    'money-in-float:x',
    'money-in-float:y',
    'no-id',
  ]);
  bob.undo();
  bob.write(removeElements(bob.diagram, ['x', 'z']));
  ann.write({ ...ann.diagram, silenced: { ...ann.diagram.silenced, 'money-in-float:z': 'Too late' } });
  sync();
  for (const { diagram } of [ann, bob]) expect([formatOf(diagram), diagram.silenced ?? {}]).toEqual([1, {}]);
});
