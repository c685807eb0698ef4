import { check, diagram, entity, field, id } from '../../packages/core/src/builder';
import { expect, test } from '../support/fixtures';
import { SandboxPage } from './sandbox-page';

test('a database error marks its element, and the sandbox says when it is behind', async ({
  page,
  home,
  editor,
}) => {
  const faulty = field('size', 'integer', { default: { kind: 'expression', sql: 'pg_backend_pid(1)' } });
  await home.startWith(
    diagram('Faulty', [entity('Item', [id(), faulty], { constraints: [check('id > 0')] })]),
  );
  const sandbox = new SandboxPage(page);
  await sandbox.open();
  await expect(sandbox.state).toContainText('Empty');
  await sandbox.press('Apply');
  await expect(sandbox.root.getByRole('alert')).toContainText(
    'function pg_backend_pid(integer) does not exist',
    {
      timeout: 90_000,
    },
  );
  await expect(editor.canvas.row('Item', 'size')).toContainText('has an error');

  await editor.canvas.select('Item', 'size');
  await page.keyboard.press('Delete');
  await sandbox.apply();
  await editor.canvas.addFields('Item', ['name text']);
  await expect(sandbox.state).toContainText('Behind the diagram');
  await sandbox.apply();

  await sandbox.type('SELECT pg_sleep(600)');
  await sandbox.run();
  await expect(sandbox.result.getByRole('progressbar')).toBeVisible();
  await sandbox.press('Cancel');
  await sandbox.type('SELECT nme FROM item');
  await sandbox.run();
  await expect(sandbox.result.getByRole('alert')).toContainText('column "nme" does not exist');
  await expect(sandbox.root.locator('.squiggly-error')).toBeVisible();
});
