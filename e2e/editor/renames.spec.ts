import { importFiles } from '../../packages/import/src';
import { expect, test } from '../support/fixtures';

const SQL = `
CREATE TABLE player (id int PRIMARY KEY, name text);
CREATE VIEW roster AS SELECT id, name FROM player;
CREATE POLICY own ON player USING (name = current_user);
CREATE FUNCTION best() RETURNS text LANGUAGE sql AS 'SELECT max(name) FROM player'`;

test('a rename reaches views and policies, and is undone with them', async ({ page, home, editor }) => {
  const { diagram } = await importFiles([{ path: 'club.sql', bytes: Buffer.from(SQL) }]);
  await home.startWith(diagram);
  const texts = async () => {
    const { entities, rawStatements } = await editor.diagram();
    return [...entities.map(({ view }) => view?.sql), ...rawStatements.map(({ sql }) => sql)].join('\n');
  };
  const before = await texts();
  await editor.canvas.select('Player', 'name');
  await editor.inspector.control('Name').fill('nick');
  await expect.poll(texts).toContain('SELECT id, nick AS name FROM player');
  // On its way to `idol`, the name is another column's.
  await editor.inspector.control('Name').fill('id');
  await editor.inspector.control('Name').pressSequentially('ol');
  await page.keyboard.press('Enter');
  await expect.poll(texts).toContain('SELECT id, idol AS name FROM player');
  expect(await texts()).toContain('USING (idol = current_user)');
  await expect(
    (await editor.panel('Problems')).getByText(/FUNCTION best.* mentions name, which is now called idol/),
  ).toBeVisible();

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editor.canvas.row('Player', 'nick')).toBeVisible();
  expect(await texts()).toContain('SELECT id, nick AS name FROM player');
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await texts()).toBe(before);
});
