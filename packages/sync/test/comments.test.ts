import { emptyDiagram } from '@entiform/core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { MAX_COMMENT_LENGTH, SharedComments, SharedDiagram } from '../src';

const subject = { element: 'email', label: 'Customer.email' };
const author = { id: 'a', name: 'Owner' };

function twoEditors() {
  const docs = [new Y.Doc(), new Y.Doc()];
  const [mine, theirs] = docs.map((doc) => new SharedComments(doc));
  const meet = () => {
    for (const doc of docs) for (const other of docs) Y.applyUpdate(doc, Y.encodeStateAsUpdate(other));
    expect(mine.threads).toEqual(theirs.threads);
  };
  mine.start(subject, author, 'Unique?');
  meet();
  return { doc: docs[0], mine, theirs, meet };
}

const texts = ({ threads }: SharedComments) =>
  threads.map(({ comments }) => comments.map(({ text }) => text));

test('replies keep their order, and a thread is resolved and opened again', () => {
  const { mine, theirs, meet } = twoEditors();
  for (const text of ['1', '2', '3', '4']) theirs.reply(theirs.threads[0], author, text);
  meet();
  expect(texts(mine)).toEqual([['Unique?', '1', '2', '3', '4']]);
  for (const resolved of [true, false]) {
    mine.setResolved(mine.threads[0], resolved);
    meet();
    expect(theirs.threads).toMatchObject([{ subject, resolved }]);
  }
});

test('a reply is not hidden by someone who resolves the thread without having seen it', () => {
  const { mine, theirs, meet } = twoEditors();
  mine.setResolved(mine.threads[0], true);
  theirs.reply(theirs.threads[0], author, 'Not yet');
  meet();
  expect(mine.threads[0].resolved).toBe(false);
});

test('a reply outlives the deletion of what it answers', () => {
  const { mine, theirs, meet } = twoEditors();
  mine.remove(mine.threads[0].comments[0]);
  expect(mine.threads).toEqual([]);
  theirs.reply(theirs.threads[0], author, 'Yes');
  meet();
  expect(mine.threads).toMatchObject([{ subject, comments: [{ text: 'Yes' }] }]);
});

test('undo leaves comments alone', () => {
  const { doc, mine } = twoEditors();
  const shared = new SharedDiagram(doc);
  shared.write(emptyDiagram('Shop'));
  mine.start(subject, author, 'Later');
  shared.undo();
  expect(shared.state).toBe('empty');
  expect(texts(mine).flat().sort()).toEqual(['Later', 'Unique?']);
});

test('what is malformed is neither written nor read', () => {
  const { doc, mine } = twoEditors();
  for (const text of ['', 'x'.repeat(MAX_COMMENT_LENGTH + 1)])
    expect(() => mine.start(subject, author, text)).toThrow();
  const map = doc.getMap('comments');
  const { id, ...stored } = mine.threads[0].comments[0];
  [null, 7, new Y.Map(), { ...stored, at: 'soon' }, { ...stored, text: {} }].forEach((value, at) =>
    map.set(id + at, value),
  );
  expect(texts(mine)).toEqual([['Unique?']]);
});
