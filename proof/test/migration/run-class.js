// Runs one compiled migration class with the ORM's own runner.
import { pathToFileURL } from 'node:url';

const [orm, file, url, way, online] = process.argv.slice(2);
const [migration] = Object.values(await import(pathToFileURL(file).href));

if (orm === 'typeorm') {
  const { DataSource } = await import('typeorm');
  const source = await new DataSource({ type: 'postgres', url, migrations: [migration] }).initialize();
  const options = online === 'true' ? { transaction: 'none' } : {};
  await (way === 'up' ? source.runMigrations(options) : source.undoLastMigration(options));
  await source.destroy();
} else {
  const { MikroORM } = await import('@mikro-orm/postgresql');
  const { Migrator } = await import('@mikro-orm/migrations');
  const instance = await MikroORM.init({
    clientUrl: url,
    entities: [],
    discovery: { warnWhenNoEntities: false },
    extensions: [Migrator],
    migrations: {
      migrationsList: [migration],
      snapshot: false,
      silent: true,
      ...(online === 'true' && { allOrNothing: false }),
    },
  });
  await instance.migrator[way]();
  await instance.close();
}
