// Takes a folder of compiled migrations up and down with the ORM's own runner, and prints what the ORM would still do.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [orm, classes, folder, url] = process.argv.slice(2);
const load = (name) => import(pathToFileURL(join(classes, name)).href);
const modules = await Promise.all(
  readdirSync(classes)
    .filter((name) => /^(?:pet|owner)\./i.test(name))
    .map(load),
);
const entities = modules.flatMap((each) => Object.values(each));
const pending = {};

if (orm === 'typeorm') {
  const { DataSource } = await import('typeorm');
  const source = new DataSource({ type: 'postgres', url, entities, migrations: [join(folder, '*.js')] });
  await source.initialize();
  const drift = async () =>
    (await source.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);
  await source.runMigrations();
  pending.up = await drift();
  await source.undoLastMigration();
  pending.down = await drift();
  await source.destroy();
} else {
  const { MikroORM } = await import('@mikro-orm/postgresql');
  const { Migrator } = await import('@mikro-orm/migrations');
  const migrations = { path: folder, pathTs: folder, emit: 'js', silent: true };
  const instance = await MikroORM.init({ clientUrl: url, entities, extensions: [Migrator], migrations });
  const { migrator } = instance;
  const create = migrator.create ?? migrator.createMigration;
  // That compares the classes with the snapshot, which the first migration leaves behind.
  const drift = async () =>
    (await create.call(migrator, join(folder, '..', 'unused'))).diff.up.filter(Boolean);
  await migrator.up(readdirSync(folder).sort()[0].replace('.js', ''));
  await migrator.up();
  pending.up = await drift();
  await migrator.down();
  pending.down = await drift();
  await instance.close();
}
console.log(JSON.stringify(pending));
