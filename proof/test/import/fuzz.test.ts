import { compile, diagramSchema, emptyDiagram, printDdl } from '@entiform/core';
import { ImportError, mergeImported, type FormatId } from '@entiform/import';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DBML_CASES } from './dbml-cases';
import { importText, type ImportCase } from './harness';
import { JPA_COLUMN_CASES } from './jpa-columns';
import { JPA_STRUCTURE_CASES } from './jpa-structure';
import { MIKROORM_CASES } from './mikroorm-cases';
import { TYPEORM_CASES } from './typeorm-cases';

const RUNS = Number(process.env.FUZZ_RUNS ?? 80);
const ODD = [
  '""',
  "''",
  '0',
  '-1',
  '1e99',
  '99999999999',
  'null',
  'constructor',
  '__proto__',
  'toString',
  '"a.b"',
  '"`"',
  '{}',
  '[]',
  '()',
  'é',
];

/** A case with some of its words and signs dropped, doubled or replaced. Most changes keep it parsing, to get past the parser. */
function mutants(cases: Record<string, ImportCase>) {
  const sources = Object.values(cases).flatMap(({ source }) =>
    typeof source === 'string' ? [source.match(/"[^"\n]*"|'[^'\n]*'|@?\w+|\s+|./g)!] : [],
  );
  const kindOf = (piece: string) =>
    /^(?:@|["']|\d|[A-Z]|[a-z])/
      .exec(piece)?.[0]
      .replace(/[A-Z]/, 'A')
      .replace(/[a-z]/, 'a')
      .replace(/\d/, '0');
  const change = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom('swap', 'swap', 'swap', 'swap', 'borrow', 'borrow', 'odd', 'drop', 'double'),
  );
  const everything = sources.flat();
  return fc
    .tuple(fc.constantFrom(...sources), fc.array(change, { minLength: 1, maxLength: 4 }))
    .map(([source, changes]) => {
      const pieces = [...source];
      for (const [where, which, how] of changes) {
        const places = pieces.flatMap((piece, at) => (how === 'drop' || kindOf(piece) ? at : []));
        const at = places[where % places.length]!;
        const alike = (how === 'swap' ? source : everything).filter(
          (piece) => kindOf(piece) === kindOf(pieces[at]!),
        );
        pieces[at] =
          how === 'drop'
            ? ''
            : how === 'double'
              ? `${pieces[at]} ${pieces[at]}`
              : how === 'odd'
                ? ODD[which % ODD.length]!
                : (alike[which % alike.length] ?? '');
      }
      return pieces.join('');
    });
}

async function survives(text: string, from: FormatId) {
  const result = await importText(text, { from }).catch((error) => {
    if (error instanceof ImportError) return undefined;
    throw error;
  });
  if (!result) return false;
  const { diagram, report } = result;
  diagramSchema.parse(diagram);
  printDdl(compile(diagram).schema);
  diagramSchema.parse(mergeImported(mergeImported(emptyDiagram('x'), diagram), diagram));
  expect(report.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
  return true;
}

test.each([
  ['jpa', { ...JPA_COLUMN_CASES, ...JPA_STRUCTURE_CASES }],
  ['typeorm', TYPEORM_CASES],
  ['mikroorm', MIKROORM_CASES],
  ['dbml', DBML_CASES],
] as const)('damaged %s gives a valid diagram or a clear error', async (format, cases) => {
  let read = 0;
  await fc.assert(
    fc.asyncProperty(mutants(cases), async (text) => void (read += Number(await survives(text, format)))),
    { seed: 4, numRuns: RUNS },
  );
  expect(read).toBeGreaterThan(RUNS / 2);
});

describe('input that grows without end is cut short', () => {
  const times = (count: number, make: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => make(n)).join('\n');
  const java = (member: string, rest = '') =>
    `@Entity class A { @Id int id; ${member} } @Entity class Good { @Id int id; } ${rest}`;
  const typescript = (member: string, rest = '') =>
    `${rest}\n@Entity() export class A { @PrimaryColumn() id: number; ${member} }`;
  test.each<[string, FormatId, string]>([
    [
      'constants that double',
      'jpa',
      java(
        '@Column(name = K.S60) int n;',
        `class K { static final String S0 = "ab"; ${times(60, (n) => `static final String S${n + 1} = S${n} + S${n};`)} }`,
      ),
    ],
    ['type arguments in type arguments', 'jpa', java(`${'List<'.repeat(3000)}A${'>'.repeat(3000)} deep;`)],
    [
      'parentheses just within the limit',
      'jpa',
      java(`@Column(length = ${'('.repeat(90)}1${')'.repeat(90)}) String s;`),
    ],
    ['braces in an annotation', 'jpa', java(`@Column(name = ${'{'.repeat(90)}1${'}'.repeat(90)}) String s;`)],
    ['casts in casts', 'jpa', java(`static int n = ${'(int) ('.repeat(45)}1${')'.repeat(45)};`)],
    ['annotations in annotations', 'jpa', java(`${'@A('.repeat(90)}1${')'.repeat(90)} int n;`)],
    [
      'a generic embeddable that holds a larger self',
      'jpa',
      java('E<String> e;', '@Embeddable class E<T> { E<E<T>> a; E<List<T>> b; }'),
    ],
    [
      'a long line of superclasses',
      'jpa',
      java(
        '',
        `@MappedSuperclass class B0 {} ${times(150, (n) => `@MappedSuperclass class B${n + 1} extends B${n} {}`)}`,
      ),
    ],
    [
      'lists that double',
      'typeorm',
      typescript(
        "@Column('jsonb', { default: l60 }) a: object;",
        `const l0 = [1];\n${times(60, (n) => `const l${n + 1} = [l${n}, l${n}];`)}`,
      ),
    ],
    [
      'texts that double',
      'typeorm',
      typescript(
        '@Column({ name: s60 }) a: string;',
        `const s0 = 'ab';\n${times(60, (n) => `const s${n + 1} = s${n} + s${n};`)}`,
      ),
    ],
    [
      'a mixin that calls itself',
      'typeorm',
      `const M = (): any => class extends M() {};\n@Entity() export class A extends M() { @PrimaryColumn() id: number; }`,
    ],
    [
      'embedded classes that double',
      'typeorm',
      typescript(
        '@Column(() => E40) e: E40;',
        `class E0 { @Column() n: number; }\n${times(40, (n) => `class E${n + 1} { @Column(() => E${n}) a: E${n}; @Column(() => E${n}) b: E${n}; }`)}`,
      ),
    ],
    [
      'a long chain of operators',
      'typeorm',
      typescript(`@Column({ length: ${'- '.repeat(50_000)}1 }) a: string;`),
    ],
    [
      'embedded classes that double',
      'mikroorm',
      `@Embeddable() class E0 { @Property({ index: true }) n: number; }
      ${times(40, (n) => `@Embeddable() class E${n + 1} { @Embedded(() => E${n}) a: E${n}; @Embedded(() => E${n}) b: E${n}; }`)}
      @Entity() export class A { @PrimaryKey() id: number; @Embedded(() => E40) e: E40; }`,
    ],
    [
      'keys, types and schemas that lead back to themselves',
      'mikroorm',
      `type T = U | T[]; type U = T; class Own extends Own {} export const S = defineEntity({ name: 'S', extends: () => S });
      @Entity() export class A { @OneToOne(() => A, { primary: true }) a: A; @Property() t: T; @Property({ type: Own }) o: string; }`,
    ],
    [
      'a long line of builders and wrappers',
      'mikroorm',
      `export const S = defineEntity({ name: 'S', properties: { a: p.string()${'.index()'.repeat(3000)} } });
      @Entity() export class A { @PrimaryKey() id: ${'Opt<'.repeat(400)}number${'>'.repeat(400)}; }`,
    ],
    ['a long chain of operators', 'dbml', `Table a {\n n int [default: ${'- '.repeat(50_000)}1]\n}`],
  ])('%s (%s)', async (_, format, text) => {
    await expect(survives(text, format)).resolves.toBeTypeOf('boolean');
  });

  test('a file past the size limit', async () => {
    await expect(importText({ 'a.dbml': 'Table a {}\n'.repeat(400_000) })).rejects.toThrow(
      'longer than 4 MB',
    );
  });
});
