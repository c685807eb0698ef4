import { rmSync } from 'node:fs';
import { beforeAll, describe, expect } from 'vitest';
import { comparable } from './comparable';
import { folderOf, testCases, useDatabase } from './harness';
import { MIKROORM_CASES } from './mikroorm-cases';
import { mikroormSchemas } from './mikroorm-schemas';

const DECORATORS =
  'Check Embeddable Embedded Entity Enum Filter Formula Index ManyToMany ManyToOne OneToMany OneToOne PrimaryKey Property Unique';
const OTHERS = `ArrayType BigIntType Cascade Collection DeferMode EntityCaseNamingStrategy EntitySchema JsonType Opt QueryOrder Ref ReferenceKind Rel TextType
  Type UnderscoreNamingStrategy defineEntity quote raw sql types`;
const database = useDatabase();

function withImports(text: string, major: string): string {
  const line = (names: string, from: string) =>
    `import { ${names.split(/\s+/).join()} } from '@mikro-orm/${from}';`;
  const decorators = line(DECORATORS, major === '6' ? 'core' : 'decorators/legacy');
  const provider = text.includes('TsMorph') ? line('TsMorphMetadataProvider', 'reflection') : '';
  return `${decorators} ${line(OTHERS, 'postgresql')} ${provider}\n${text}`;
}

describe.each(['6', '7'])('MikroORM %s', (major) => {
  const cases = Object.entries(MIKROORM_CASES)
    .filter(([, given]) => (given.major ?? major) === major)
    .map(([name, { source, ...given }]) => {
      const files = Object.entries(typeof source === 'string' ? { 'entities.ts': source } : source);
      return [
        name,
        {
          ...given,
          name,
          source: Object.fromEntries(files.map(([path, text]) => [path, withImports(text, major)])),
        },
      ] as const;
    });
  const schemas = new Map<string, string | Error>();

  beforeAll(async () => {
    const judged = cases.filter(([, { unjudged }]) => !unjudged);
    const folders = judged.map(([, { source }]) => folderOf(source));
    for (const [at, sql] of (await mikroormSchemas(major, folders)).entries())
      schemas.set(judged[at][0], sql);
    for (const folder of folders) rmSync(folder, { recursive: true });
  }, 120_000);

  testCases(
    'mikroorm',
    database,
    Object.fromEntries(cases),
    async ({ name, unjudged, onlyTheirs = '' }, lines) => {
      if (unjudged) return;
      const sql = schemas.get(name)!;
      if (sql instanceof Error) throw sql;
      const theirs = (await database.catalogAfter(sql)).map((line) => line.replace(onlyTheirs, ''));
      expect(comparable(lines)).toEqual(comparable(theirs.filter(Boolean)));
    },
  );
});
