import { withTestDatabase } from '@entiform/postgres/testing';
import { deletionOf, type Touch } from '@entiform/scene/questions';
import { expect, test } from 'vitest';
import { fromSql, tableId } from './from-sql';

// Each table gets one row, with 1 in every column. `owner` also has a row 0, for a default to refer to.
const TABLES = {
  owner: '(id int PRIMARY KEY)',
  post: '(id int PRIMARY KEY, a int REFERENCES owner ON DELETE CASCADE, b int REFERENCES post ON DELETE CASCADE, UNIQUE (a, id))',
  reply: '(id int PRIMARY KEY, a int REFERENCES post ON DELETE CASCADE)',
  vote: '(a int REFERENCES reply ON DELETE RESTRICT)',
  bill: '(a int REFERENCES owner)',
  draft: '(id int PRIMARY KEY, a int UNIQUE REFERENCES owner ON DELETE SET NULL)',
  draft_note: '(a int REFERENCES draft ON DELETE CASCADE)',
  follows_draft: '(a int REFERENCES draft (a) ON UPDATE CASCADE)',
  holds_draft: '(a int REFERENCES draft (a) ON DELETE CASCADE)',
  required: '(a int NOT NULL REFERENCES owner ON DELETE SET NULL)',
  adopted: '(a int NOT NULL DEFAULT 0 REFERENCES owner ON DELETE SET DEFAULT)',
  no_default: '(a int NOT NULL REFERENCES owner ON DELETE SET DEFAULT)',
  pin: '(a int NOT NULL, b int, FOREIGN KEY (a, b) REFERENCES post (a, id) ON DELETE SET NULL (b))',
  hit: '(a int) PARTITION BY LIST (a)',
  unrelated: '(a int)',
};
const SQL = `${Object.entries(TABLES)
  .map(([name, body]) => `CREATE TABLE ${name} ${body};`)
  .join('\n')}
  CREATE TABLE hit_1 PARTITION OF hit DEFAULT;
  ALTER TABLE hit_1 ADD FOREIGN KEY (a) REFERENCES post ON DELETE CASCADE;
  CREATE FUNCTION nothing() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
  CREATE TRIGGER on_delete AFTER INSERT OR DELETE ON reply FOR EACH ROW EXECUTE FUNCTION nothing();
  CREATE TRIGGER on_insert AFTER INSERT ON post FOR EACH ROW EXECUTE FUNCTION nothing();
  CREATE TRIGGER elsewhere AFTER DELETE ON unrelated FOR EACH ROW EXECUTE FUNCTION nothing();`;

const flat = (touches: Touch[]): Touch[] => touches.flatMap((touch) => [touch, ...flat(touch.further)]);

test('PostgreSQL deletes, changes and refuses just what is foretold', async () => {
  const { compilation } = await fromSql(SQL);
  await withTestDatabase(async (client) => {
    await client.query(SQL);
    for (const { name, columns, partitionOf } of compilation.schema.tables.toSorted(
      (a, b) => Object.keys(TABLES).indexOf(a.name) - Object.keys(TABLES).indexOf(b.name),
    ))
      if (!partitionOf) await client.query(`INSERT INTO ${name} VALUES (${columns.map(() => 1).join()})`);
    await client.query('INSERT INTO owner VALUES (0)');

    /** What becomes of each table's row when that of `root` is deleted, with the tables in `empty` emptied first. */
    const attempt = async (root: string, empty: string[]): Promise<Record<string, string> | 'refused'> => {
      await client.query(`BEGIN; ${empty.map((name) => `DELETE FROM ${name};`).join('')}`);
      const refusal = await client.query(`DELETE FROM ${root} WHERE id = 1`).then(
        () => undefined,
        (error: { code: string }) => error.code,
      );
      const fates: Record<string, string> = {};
      for (const name of refusal
        ? []
        : Object.keys(TABLES).filter((each) => each !== root && !empty.includes(each))) {
        const [row] = (await client.query<unknown[]>({ text: `TABLE ${name}`, rowMode: 'array' })).rows;
        if (row?.some((value) => value !== 1) ?? true)
          fates[name] = !row ? 'deleted' : row.includes(0) ? 'set default' : 'set null';
      }
      await client.query('ROLLBACK');
      if (refusal) expect(refusal).toMatch(/^23/);
      return refusal ? 'refused' : fates;
    };
    const blockers: Record<string, string[]> = {};
    for (const root of ['owner', 'post', 'reply', 'draft']) {
      const touches = flat(deletionOf(compilation, tableId(compilation, root))?.touches ?? []);
      const blocking = touches.flatMap(({ table, effect }) => (effect === 'blocks' ? table.name : []));
      for (const alone of blocking)
        expect(
          await attempt(
            root,
            blocking.filter((name) => name !== alone),
          ),
          alone,
        ).toBe('refused');
      const foretold = touches.flatMap(({ table: { name }, effect }) =>
        effect === 'blocks' || name === root ? [] : [[name, effect === 'changed' ? 'set null' : effect]],
      );
      expect(await attempt(root, blocking), root).toEqual(Object.fromEntries(foretold));
      blockers[root] = blocking.sort();
    }
    expect(blockers).toEqual({
      owner: ['bill', 'holds_draft', 'no_default', 'required', 'vote'],
      post: ['vote'],
      reply: ['vote'],
      draft: ['follows_draft'],
    });
  });
  const triggers = deletionOf(compilation, tableId(compilation, 'owner'))?.triggers;
  expect(triggers?.map(({ sql }) => sql.split(' ')[2])).toEqual(['on_delete']);
});
