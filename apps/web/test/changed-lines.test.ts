import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changedLines } from '../src/ui/code/changed-lines';

it('replaces only the line that differs', () => {
  expect(changedLines('a\nb\nc', 'a\nx\nc')).toEqual({ start: 2, end: 4, text: 'x\n' });
});

it('turns any text into any other, from the start of a line', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁'), maxLength: 8 });
  fc.assert(
    fc.property(text, text, text, text, (head, one, other, tail) => {
      const [before, after] = [head + one + tail, head + other + tail];
      const { start, end, text } = changedLines(before, after);
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
      expect(before[start - 1] ?? '\n').toBe('\n');
    }),
    { seed: 3, numRuns: 500 },
  );
});
