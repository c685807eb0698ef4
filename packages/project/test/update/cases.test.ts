import { importFiles } from '@entiform/import';
import { describe, expect, test } from 'vitest';
import { findUses, rewriteClasses } from '../../src/update';
import { Editor, side } from './case';
import { MIKROORM_CASES } from './mikroorm-cases';
import { TYPEORM_CASES } from './typeorm-cases';

const SAVED_AS: Record<string, (text: string) => string> = {
  'with line feeds': (text) => text,
  'by Windows': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
};

describe.each(Object.entries(SAVED_AS))('in files saved %s', (_, save) => {
  test.each(Object.entries({ ...TYPEORM_CASES, ...MIKROORM_CASES }))(
    '%s',
    async (_, { files, edit, left = [], uses }) => {
      const before = new Map(Array.from(side(files, '-'), ([path, text]) => [path, save(text)]));
      const after = Array.from(side(files, '+'), ([path, text]) => [
        path,
        before.has(path) ? save(text) : save(text).replace('\uFEFF', ''),
      ]);
      const { diagram } = await importFiles(
        Array.from(before, ([path, text]) => ({ path, bytes: new TextEncoder().encode(text) })),
      );
      expect(await rewriteClasses(diagram, before)).toMatchObject({ texts: before, left: [], done: [] });

      const editor = new Editor(diagram);
      edit(editor);
      const result = await rewriteClasses(editor.diagram, before);
      expect(Object.fromEntries(result.texts)).toEqual(Object.fromEntries(after));
      expect(result.left.map(({ file, line, reason }) => `${file}:${line} ${reason}`)).toEqual(
        left.map((each) => expect.stringMatching(each.replace(/[.()]/g, '\\$&').replace(' ', ' .*'))),
      );
      if (uses)
        expect(findUses(result.texts, result.stale).map(({ file, line }) => `${file}:${line}`)).toEqual(uses);
      expect((await rewriteClasses(editor.diagram, result.texts)).texts).toEqual(result.texts);
    },
  );
});
