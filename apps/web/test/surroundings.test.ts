import { entityColumns, exportOrm, map } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { expect, it } from 'vitest';
import { surroundings } from '../src/state/compiler/surroundings';

it.each(EXAMPLES)(
  'a class of $title has the same columns and code in its surroundings as in the whole',
  ({ build }) => {
    const whole = build();
    const [mapped, files] = [map(whole), exportOrm(whole, 'typeorm')];
    for (const { id } of whole.entities.filter(({ kind }) => kind === 'entity')) {
      const part = surroundings(whole, id);
      expect(entityColumns(map(part), id)).toEqual(entityColumns(mapped, id));
      expect(exportOrm(part, 'typeorm').find(({ origin }) => origin === id)).toEqual(
        files.find(({ origin }) => origin === id),
      );
    }
  },
);
