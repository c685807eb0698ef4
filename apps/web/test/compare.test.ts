import { applyEdits, parseType } from '@entiform/core';
import { diagram, entity, field, id, relation } from '@entiform/core/builder';
import { removeElements, replaceIds } from '@entiform/editing';
import { markedDiagram } from '@entiform/scene';
import { expect, test } from 'vitest';
import { compareService } from '../src/features/history/compare/compare-service';
import { changesBetween } from '../src/parts/changes';

const before = diagram('Blog', [
  entity('Author', [id(), field('name', 'text'), field('bio', 'text'), field('age', 'integer')]),
  entity('Post', [id(), relation('author', 'manyToOne', 'Author')]),
]);
const [, name, bio, age] = before.entities[0].members;
const lines = (after: typeof before) =>
  changesBetween(before, after).map(({ kind, label, detail }) => `${label}: ${detail ?? kind}`);

test('a change says what became of which property', () => {
  const after = applyEdits({ ...before, settings: { ...before.settings, target: 'mikroorm' } }, [
    { op: 'update', id: name.id, patch: { name: 'title', type: parseType('varchar(20)'), unique: true } },
    { op: 'update', id: bio.id, patch: { unique: false } },
    { op: 'remove', id: age.id },
    { op: 'add', list: 'members', parent: 'Post', element: age },
  ]);
  expect(lines(after)).toEqual([
    'Settings: target typeorm → mikroorm',
    'Author.title: renamed from name, type text → varchar(20), now unique',
    'Post.age: moved from Author',
  ]);
});

test('reordering is a change, and removing or moving a box is none of its own', () => {
  const [author, post] = before.entities;
  expect(lines({ ...before, entities: [{ ...author, members: author.members.toReversed() }, post] })).toEqual(
    ['Author: order of members'],
  );
  expect(lines({ ...removeElements(before, [bio.id]), layout: { Post: { x: 1, y: 2 } } })).toEqual([
    'Author.bio: removed',
  ]);
});

test('what was removed is drawn where it was', () => {
  const after = removeElements(before, [bio.id, 'Post']);
  const { diagram: drawn, marks } = markedDiagram(before, after, changesBetween(before, after));
  expect(drawn.entities).toEqual(before.entities);
  expect(['Author', name.id, bio.id, 'Post'].map((each) => marks.get(each))).toEqual([
    'changed',
    undefined,
    'removed',
    'removed',
  ]);
});

test('diagrams that share no ids are matched by name, references included', () => {
  compareService.load({
    before: { ...before, entities: replaceIds(before.entities, 'entities', (each) => `other-${each}`) },
    after: removeElements(before, [age.id]),
  });
  expect(compareService.changes().changes).toMatchObject([
    { kind: 'removed', label: 'Author.age', parent: 'Author' },
  ]);
});

test('a renamed class is one changed file, and an error is a refusal', () => {
  compareService.load({
    before,
    after: applyEdits(before, [{ op: 'update', id: 'Post', patch: { name: 'Article' } }]),
  });
  expect(compareService.code('typeorm').map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'changed article.ts',
    'changed index.ts',
    'changed schema.sql',
  ]);
  compareService.load({
    before,
    after: applyEdits(before, [{ op: 'update', id: 'Post', patch: { name: 'Author' } }]),
  });
  expect(compareService.migration({ format: 'up', name: '' })).toEqual({
    refusal: expect.stringMatching(/^The new diagram has an error/),
  });
});
