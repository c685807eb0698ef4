import { exportOrm, TARGET_IDS } from '@entiform/core';
import { rewriteClasses } from '@entiform/project/update';
import { describe, expect, test } from 'vitest';
import { subjects } from '../cases';

// A reader knows less than a design says, and must not make an update take the rest for a change.
describe.each(TARGET_IDS)('an update of our own %s classes, with no change in the design', (target) => {
  test.each(subjects().map((each) => [each.name, each] as const))(
    'changes nothing in %s',
    async (_, { diagram, files = [] }) => {
      const design = { ...diagram, settings: { ...diagram.settings, target } };
      const texts = new Map(
        [...exportOrm(design, target), ...files]
          .filter(({ path }) => path.endsWith('.ts'))
          .map(({ path, content }) => [path, content]),
      );
      const result = await rewriteClasses(design, texts, { isExport: true });
      expect(Object.fromEntries(result.texts)).toEqual(Object.fromEntries(texts));
      expect(result.left).toEqual([]);
    },
  );
});
