import { expect, test } from 'vitest';
import { withQuickSpreads } from '../build/quick-spreads';

test.each([
  ['const x = { ...a, b: { ...c, d } };', 'const x = { ...null, ...a, b: { ...null, ...c, d } };'],
  ['f({\n  ...(a && { b }),\n  ...c,\n});', 'f({\n  ...null, ...(a && { b }),\n  ...c,\n});'],
])('a leading spread with more after it is rewritten: %s', (source, rewritten) => {
  expect(withQuickSpreads(source)).toBe(rewritten);
});

test.each([
  'const x = { ...a };',
  'const x = { b, ...a };',
  'const { ...rest } = a; ({ ...rest } = a);',
  'const code = `{ ...options, entities }`; // { ...a, b }',
])('anything else stays as it is: %s', (source) => {
  expect(withQuickSpreads(source)).toBe(source);
});
