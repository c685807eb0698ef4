import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readType } from '../src';

test.each([
  ['Record<string,number>', 'Record<string, number>', []],
  ['| \'a\' | "b;" | -1.5', '\'a\' | "b;" | -1.5', []],
  [
    '{\n  readonly a?: A.B[] // why\n  readonly: 1, [key: string]: unknown\n}',
    '{ readonly a?: A.B[]; readonly: 1; [key: string]: unknown }',
    ['A'],
  ],
  ['{ [K in keyof T]?: T[K] }', '{ [K in keyof T]?: T[K] }', ['T']],
  [
    'readonly [x: number, y?: number, ...rest: (A&B)[]]',
    'readonly [x: number, y?: number, ...rest: (A & B)[]]',
    ['A', 'B'],
  ],
  ["z.infer<typeof shape> | import('./a').A", "z.infer<typeof shape> | import('./a').A", ['z', 'shape']],
])('%s', (source, text, names) => {
  expect(readType(source)).toEqual({ text, names });
});

test.each([
  '',
  'string = process.exit()',
  'string; static { process.exit() }',
  'string }\nprocess.exit(); class X {',
  'string\nget x() {}',
  'string /* open',
  "'open",
  "'",
  "'a\u2028'",
  '`${process.exit()}`',
  '() => void',
  'Array<>',
  '{ [process.exit()]: 1 }',
  '('.repeat(100_000),
])('%.40j is refused', (source) => {
  expect(readType(source)).toEqual({ fault: expect.any(String) });
});

test('whatever is accepted is, to TypeScript, the type of one property and nothing more', () => {
  const pieces = `A b string keyof readonly typeof import in extends 1 -1 'x' "y" ' " \` \\ { } [ ] ( ) < > , ; : ? . ... | & = // /* */ @`;
  const soup = fc.array(
    fc.constantFrom(
      ...pieces.split(' '),
      '\n',
      ' ',
      '[]',
      '{ a: A }',
      'A<b>',
      '[k: A]',
      '[k in A]',
      '{ a:',
      ': A }',
    ),
    { maxLength: 7 },
  );
  const accepted = fc.sample(soup, { seed: 1, numRuns: 100_000 }).flatMap((parts) => {
    const read = readType(parts.join(''));
    return 'text' in read ? read.text : [];
  });
  expect(new Set(accepted).size).toBeGreaterThan(500);
  for (const text of new Set(accepted)) {
    const file = ts.createSourceFile('a.ts', `class C { p!: ${text}; q!: 1; }`, ts.ScriptTarget.Latest);
    const members = file.statements.flatMap((each) =>
      ts.isClassDeclaration(each) ? [...each.members] : [each],
    );
    const types = members.map(
      (each) => ts.isPropertyDeclaration(each) && !each.initializer && each.type?.getText(file),
    );
    expect([types, Reflect.get(file, 'parseDiagnostics')], text).toEqual([[text, '1'], []]);
  }
});
