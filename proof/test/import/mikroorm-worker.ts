// Runs one major of MikroORM, under a Node that suits it, on each folder that it is given.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { absent, loadEntities, projectOptions } from './load-entities';

const [major, ...folders] = process.argv.slice(2);
const home = join(import.meta.dirname, '../..', major === '6' ? 'older' : '');
const load = (name: string) => createRequire(join(home, 'package.json'))(`@mikro-orm/${name}`);
const orm = { ...load('postgresql'), ...(major === '7' && load('decorators/legacy')) };
const SHAPING_OPTIONS = ['namingStrategy', 'schema', 'schemaGenerator', 'embeddables'];

/** ts-morph must find the ORM's own types, which the folder has not installed. */
function withTsConfig<Result>(folder: string, use: (path: string) => Promise<Result>): Promise<Result> {
  const { baseUrl, pathsBasePath, paths = {} } = projectOptions(folder);
  const own = Object.entries(paths).map(([key, list]) => [
    key,
    list.map((each) => join(baseUrl ?? String(pathsBasePath), each)),
  ]);
  const compilerOptions = {
    target: 'es2022',
    types: [],
    paths: {
      ...Object.fromEntries(own),
      '@mikro-orm/*': [join(home, 'node_modules/@mikro-orm/core/index.d.ts')],
    },
  };
  const scratch = mkdtempSync(join(tmpdir(), 'entiform-tsconfig-'));
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return use(join(scratch, 'tsconfig.json')).finally(() => rmSync(scratch, { recursive: true }));
}

/** An initial value from a package that is not there, such as a new uuid, would be taken for a constant function. */
function withoutAbsentValues({
  prototype,
  properties,
}: {
  prototype: object;
  properties: Record<string, Record<string, unknown>>;
}) {
  for (const [name, property] of Object.entries(properties)) {
    if (property.default !== absent) continue;
    delete property.default;
    const type = Reflect.getMetadata('design:type', prototype, name);
    if (property.type === 'Function') property.type = !type || type === Object ? 'string' : type.name;
  }
}

async function schemaOf(folder: string): Promise<string> {
  orm.MetadataStorage.clear();
  const paths = ts.sys.readDirectory(folder, ['.ts'], ['**/node_modules']);
  const texts = paths.map((path) => readFileSync(path, 'utf8'));
  const mentions = (word: string) => texts.some((text) => text.includes(word));
  const configs = paths.filter(
    (path, at) =>
      path.endsWith('/mikro-orm.config.ts') && SHAPING_OPTIONS.some((key) => texts[at].includes(`${key}:`)),
  );
  const exported = loadEntities(
    folder,
    {
      globals: orm,
      // The classes are judged on PostgreSQL, whichever driver's package they import.
      exportsOf: (name) =>
        name === '@mikro-orm/decorators/es'
          ? load('decorators/es')
          : name.startsWith('@mikro-orm/')
            ? orm
            : undefined,
      compilerOptions: mentions('@mikro-orm/decorators/es')
        ? { experimentalDecorators: false, emitDecoratorMetadata: false }
        : {},
    },
    configs,
  );
  const stated = Object.assign(
    {},
    ...exported.filter((each) => each?.constructor === Object && !Object.isFrozen(each)),
  );
  const isDecorated = (each: unknown) =>
    typeof each === 'function' && Object.hasOwn(each, orm.MetadataStorage.PATH_SYMBOL);
  return withTsConfig(folder, async (tsConfigPath) => {
    const instance = await orm.MikroORM.init({
      ...Object.fromEntries(
        SHAPING_OPTIONS.flatMap((key) => (configs.length > 0 && stated[key] ? [[key, stated[key]]] : [])),
      ),
      entities: [...new Set(exported)].filter(
        (each) => isDecorated(each) || each instanceof orm.EntitySchema,
      ),
      metadataProvider: mentions('TsMorphMetadataProvider')
        ? load('reflection').TsMorphMetadataProvider
        : orm.ReflectMetadataProvider,
      metadataCache: { enabled: false },
      discovery: {
        tsConfigPath,
        onMetadata: withoutAbsentValues,
        checkDuplicateFieldNames: false,
        inferDefaultValues: stated.discovery?.inferDefaultValues ?? true,
      },
      baseDir: folder,
      dbName: 'unused',
      connect: false,
    });
    return instance.schema.getCreateSchemaSQL({ wrap: false });
  });
}

const results = [];
for (const folder of folders)
  results.push(
    await schemaOf(folder).then(
      (sql) => ({ sql }),
      (error) => ({ error: error.stack }),
    ),
  );
process.send!(results, () => process.exit());
