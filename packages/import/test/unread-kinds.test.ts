import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importSql, problemsOf, tablesOf } from './sql-input';

const MIKRO = `import { Entity, Enum } from '@mikro-orm/core';\n@Entity() export class Pot { @Enum() size!: Size; }`;
const PRISMA = 'enum Size {\n  BIG\n}\n\nmodel Pot {\n  id Int @id\n}';
const TYPEORM = `@Entity() export class Lid { @PrimaryColumn() id: number; }`;
const POSTGRES = 'CREATE TABLE pot (id serial PRIMARY KEY);';

const SAMPLES: [kind: string, path: string, text: string][] = [
  ['Prisma', 'schema.prisma', PRISMA],
  [
    'Sequelize',
    'models/pot.js',
    `module.exports = (db, DataTypes) => db.define('Pot', { name: DataTypes.STRING });`,
  ],
  ['Sequelize', 'pot.ts', '@Table\nexport class Pot extends Model { @PrimaryKey @Column id: number; }'],
  ['Drizzle', 'schema.ts', `export const pots = pgTable('pots', { id: serial().primaryKey() });`],
  ['Kysely', '01.ts', `await db.schema.createTable('pot').addColumn('id', 'serial').execute();`],
  [
    'Kysely',
    'db.ts',
    `import type { Generated } from 'kysely';\nexport interface Pot { id: Generated<number> }`,
  ],
  ['Knex', '01.ts', `export const up = (knex) => knex.schema.createTable('pot', (t) => t.increments());`],
  ['Mongoose', 'pot.ts', `export const pot = new mongoose.Schema({ name: String });`],
  ['Django', 'models.py', 'class Pot(Stamped):\n    name = models.CharField(max_length=9)'],
  ['SQLAlchemy', 'models/pot.py', 'class Pot(Base):\n    __tablename__ = "pot"'],
  ['Rails', 'db/schema.rb', 'ActiveRecord::Schema[7.1].define(version: 1) do\n  create_table "pots"\nend'],
  [
    'Entity Framework',
    'ShopContext.cs',
    'class ShopContext : DbContext { public DbSet<Pot> Pots { get; set; } }',
  ],
  ['Android Room', 'Pot.java', 'import androidx.room.Entity;\n@Entity\nclass Pot { @PrimaryKey int id; }'],
];
const ONLY_WHEN_NAMED: typeof SAMPLES = [
  ['Laravel', '01.php', `Schema::create('pots', function (Blueprint $table) { $table->id(); });`],
  ['Doctrine', 'Pot.php', '#[ORM\\Entity]\nclass Pot {}'],
  ['GORM', 'pot.go', 'type Pot struct {\n\tgorm.Model\n}'],
  ['Ecto', 'pot.ex', 'defmodule Pot do\n  use Ecto.Schema\nend'],
  [
    'Liquibase',
    'log.xml',
    '<databaseChangeLog><sql>\nCREATE TABLE pot (id int);\n</sql></databaseChangeLog>',
  ],
  ['Kotlin', 'Pot.kt', 'import jakarta.persistence.*\n@Entity\nclass Pot(@Id val id: Long)'],
  ['GraphQL', 'schema.graphql', 'enum Size {\n  BIG\n}\ntype Pot {\n  id: ID!\n}'],
];
const refusal = (kind: string) => `This is ${kind} code, which Entiform does not read.`;

test.each([...SAMPLES, ...ONLY_WHEN_NAMED])(
  '%s in %s is refused by name, pasted too',
  async (kind, path, text) => {
    await expect(importSql({ [path]: text })).rejects.toThrow(refusal(kind));
    await expect(importSql({ pasted: text })).rejects.toThrow(refusal(kind));
    await expect(importSql({ pasted: text }, { from: 'typeorm' })).rejects.toThrow(refusal(kind));
  },
);

test.each(SAMPLES)('%s in %s is named among the files of a folder', async (kind, path, text) => {
  const folder = (files: Record<string, string>) =>
    importSql({
      'app.zip': zipSync(
        Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])),
      ),
    });
  const others = { [path]: text, 'models/__init__.py': '# Nothing.' };
  await expect(folder({ ...others, 'size.ts': 'export enum Size { Big }' })).rejects.toThrow(refusal(kind));
  const result = await folder({ ...others, 'lid.ts': TYPEORM });
  expect(tablesOf(result)).toEqual(['lid(id)']);
  expect(problemsOf(result)).toEqual([expect.stringContaining(`skipped: ${refusal(kind)}`)]);
});

test('the refusal names the place', async () => {
  await expect(importSql({ 'a.prisma': PRISMA })).rejects.toThrow(/^a\.prisma:5:1: /);
});

test.each([
  ['sql', `/* Was:\n${PRISMA}\n*/\n${POSTGRES}`],
  ['sql', `${POSTGRES}\nCOMMENT ON TABLE pot IS 'A models.Model with a DbSet<Pot>';`],
  ['dbml', `Table pot {\n  id int [note: 'models.AutoField()']\n}`],
  [
    'typeorm',
    `import { Entity } from 'typeorm';\n@Entity() export class Pot { @Property() @Column({ primary: true }) id: number; }`,
  ],
  ['typeorm', `@Entity() export class Pot { @Property() @PrimaryColumn() id: number; }`],
  ['jpa', 'import jakarta.persistence.*;\n@Entity(name = "pot") class Pot { @Id @Property int id; }'],
])('%s that only mentions another kind is read', async (format, pasted) => {
  expect((await importSql({ pasted })).format).toBe(format);
});

test.each([
  MIKRO,
  '@Entity()\nclass Pot { @PrimaryKey() id!: number; }',
  `import { EntitySchema } from '@mikro-orm/core';\nexport const Pot = new EntitySchema({ name: 'Pot' });`,
])("one ORM's classes are never read as the other's: %s", async (text) => {
  expect((await importSql({ pasted: text })).format).toBe('mikroorm');
  await expect(importSql({ pasted: text }, { from: 'typeorm' })).rejects.toThrow('This is MikroORM code');
  await expect(importSql({ pasted: TYPEORM }, { from: 'mikroorm' })).rejects.toThrow('This is TypeORM code');
  const both = await importSql({ 'pot.ts': text, 'lid.ts': TYPEORM });
  expect(tablesOf(both)).toEqual(['lid(id)']);
  expect(both.report.filter(({ problem }) => problem)).toMatchObject([{ file: 'pot.ts', unreadKind: true }]);
});

test('of a schema kept once for each database, the others are named and left out', async () => {
  const result = await importSql({
    'mssql.sql': 'CREATE TABLE pot (id uniqueidentifier);',
    'mysql.sql': 'DROP TABLE IF EXISTS `pot`;\nCREATE TABLE `pot` (id int AUTO_INCREMENT);',
    'postgres/1.sql': `CREATE DOMAIN datetime AS timestamp; ${POSTGRES}`,
    'postgres/2.sql': 'CREATE TABLE lid (made datetime);',
    'sqlite.sql':
      'CREATE TABLE pot (id INTEGER PRIMARY KEY AUTOINCREMENT);\nCREATE TABLE tag (x TEXT);\nPRAGMA optimize;',
  });
  expect(tablesOf(result)).toEqual(['pot(id)', 'lid(made)']);
  expect(problemsOf(result)).toEqual(
    ['SQL Server', 'MySQL', 'SQLite'].map((name) => expect.stringContaining(`This script is for ${name},`)),
  );
});
