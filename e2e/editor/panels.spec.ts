import { unzipSync } from 'fflate';
import { diagram, entity, expression, field, id } from '../../packages/core/src/builder';
import { middleOf, rectOf } from '../support/canvas';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test('the outline and the palette find entities, fields and actions', async ({ page, home, editor }) => {
  const { canvas, inspector, outline } = editor;
  await home.startExample('Shop');
  await outline.getByRole('searchbox').fill('unit_price');
  await expect(outline.locator('.outline-entry')).toHaveText(['OrderItem', 'unitPrice']);
  await outline.getByRole('button', { name: 'unitPrice' }).click();
  await expect(inspector.control('Type')).toHaveValue('numeric(10,2)');
  await outline.getByRole('searchbox').fill('nothing like it');
  await expect(outline).toContainText('Nothing has that name or comment.');

  const corner = await rectOf(canvas.root);
  await canvas.drag({ x: corner.x + 880, y: corner.y + 60 }, { x: corner.x + 10, y: corner.y + 60 });
  await expect(canvas.box('Customer')).not.toBeInViewport();
  await editor.command('Customer.email');
  await expect(canvas.row('Customer', 'email')).toBeInViewport();
  await expect(canvas.row('Customer', 'email')).toHaveAttribute('aria-current', 'true');
  await editor.command('Add enum');
  await canvas.fillNewBox('Size', ['small', 'large']);
  await expect(canvas.rowNames('Size')).toHaveText(['small', 'large']);

  await page.keyboard.press('?');
  const help = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(help.getByRole('listitem').filter({ hasText: 'Duplicate' })).toContainText(/(Ctrl|⌘) D/);
});

test('problems follow the edits, lead to their element, and are fixed with a click', async ({
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  await home.startExample('Shop');
  const problems = await editor.panel('Problems');
  await expect(problems).toContainText('No problems');
  await canvas.select('Tag', 'id');
  await inspector.press('Delete');
  await canvas.select('Product', 'price');
  await inspector.fill('Type', 'real');
  await expect(canvas.box('Tag').getByRole('img', { name: 'Warning' })).toBeVisible();

  await problems.getByRole('button', { name: /Tag has no id/ }).click();
  await expect(inspector.control('Name')).toHaveValue('Tag');
  await problems.getByRole('button', { name: 'Add an id' }).click();
  await expect(canvas.row('Tag', 'id')).toBeVisible();
  await problems.getByRole('button', { name: /^(Use|Make it) numeric/ }).click();
  await expect(problems).toContainText('No problems');
});

test('problems are grouped, fixed by kind, turned off and accepted', async ({ page, home, editor }) => {
  const fields = Array.from({ length: 6 }, (_, at) => field(`at${at}`, 'timestamp'));
  await home.startWith(
    diagram('Log', [
      entity('Log', [id(), ...fields, field('price', 'real')]),
      entity('Tag', [field('text', 'txet')]),
    ]),
  );
  const problems = await editor.panel('Problems');
  const lines = problems.getByRole('listitem');
  const press = (name: string | RegExp) => problems.getByRole('button', { name }).click();
  const marks = (box: string) => editor.canvas.box(box).getByRole('img', { name: /Warning|Error/ });
  await expect(lines).toHaveText([
    /Stops Apply$/,
    /has the type txet/,
    /^No id1Breaks/,
    /^Money in float1/,
    /^Timestamp without zone6/,
  ]);
  await expect(marks('Tag').first()).toBeVisible();
  await expect(marks('Log')).toHaveCount(0);
  await expect(lines.nth(1).getByRole('button', { name: 'Accept…' })).toHaveCount(0);

  await press('Use timestamptz, for all 6');
  await expect(lines.filter({ hasText: 'zone' })).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await press(/^Money in float/);
  await lines.filter({ hasText: 'Log.price' }).getByRole('button', { name: 'Accept…' }).click();
  await page.keyboard.type('Only an <estimate>');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(problems.getByRole('group', { name: 'List of problems' })).toBeFocused();
  await press('Turn off: Timestamp without zone');
  await expect(lines.last()).toContainText('Held back7');

  await editor.expectSaved();
  await page.reload();
  await expect(lines.last()).toContainText('Held back7');
  await press(/^Held back/);
  await expect(lines.last()).toContainText('Accepted: Only an <estimate>');
  await press('Reopen');
  await press('Turn on');
  await expect(lines.last()).toContainText('Timestamp without zone6');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(lines.last()).toContainText('Timestamp without zone is turned off (6)');
});

test('a default that TypeORM misreads brings adopt.sql, until it is respelled', async ({ home, editor }) => {
  const at = field('at', 'timestamptz', { default: expression('CURRENT_TIMESTAMP') });
  await home.startWith(diagram('Log', [entity('Visit', [id(), at])]));
  const pane = await editor.panel('Code');
  await pane.getByRole('button', { name: 'adopt.sql' }).click();
  await expect(editor.code).toContainText('ALTER COLUMN at SET DEFAULT now();');
  const exported = async () => Object.keys(unzipSync((await editor.export('TypeORM')).bytes));
  expect(await exported()).toEqual(expect.arrayContaining(['schema.sql', 'adopt.sql']));

  const problems = await editor.panel('Problems');
  await problems.getByRole('button', { name: 'Use now()' }).click();
  await expect(problems).toContainText('No problems');
  expect(await exported()).not.toContain('adopt.sql');
});

test('the code pane follows the selection and the edits, in either ORM', async ({
  page,
  context,
  home,
  editor,
}) => {
  const { canvas, inspector, code } = editor;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await home.startExample('Shop');
  const pane = await editor.panel('Code');
  await canvas.select('Tag');
  await expect(code).toContainText('export class Tag');
  await inspector.fill('Name', 'Label');
  await expect(code).toContainText('export class Label');
  await editor.command('Order.updatedAt');
  await expect(code).toContainText('@UpdateDateColumn');

  await pane.getByRole('button', { name: 'customer.ts' }).click();
  await expect(code).toContainText("from 'typeorm'");
  await editor.showCode('MikroORM');
  await expect(code).toContainText("from '@mikro-orm/");
  await pane.getByRole('button', { name: 'Copy this file' }).click();
  const file = await editor.download(() => pane.getByRole('button', { name: 'Download this file' }).click());
  expect(file).toMatchObject({
    name: 'customer.ts',
    text: await page.evaluate(() => navigator.clipboard.readText()),
  });
  const zip = await editor.download(() => pane.getByRole('button', { name: 'Download all' }).click());
  expect(zip.name).toBe('shop-mikroorm.zip');
  expect(Buffer.from(unzipSync(zip.bytes)['customer.ts'] ?? []).toString()).toBe(file.text);

  await editor.showCode('SQL');
  await editor.command('Product.sku');
  await expect(code).toContainText('sku varchar(32) NOT NULL');
});

test('panels are resized, moved and hidden, and that and the theme outlast a reload', async ({
  page,
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  await home.startExample('Shop');
  const { width } = await rectOf(inspector.root);
  const handle = await middleOf(page.getByRole('separator', { name: 'Resize the inspector' }));
  await canvas.drag(handle, { x: handle.x - 100, y: handle.y });
  const problems = await editor.panel('Problems');
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);
  await page.getByRole('button', { name: 'Panel beside the canvas' }).click();
  await editor.command('Switch light and dark');
  await editor.command('Outline panel');

  await page.reload();
  await expect(page.locator('body')).toHaveCSS('color-scheme', 'dark');
  expect((await rectOf(inspector.root)).width).toBeCloseTo(width + 100, -1);
  expect((await rectOf(problems)).y).toBe((await rectOf(canvas.root)).y);
  await expect(editor.outline).toBeHidden();
});

test('a panel that fails leaves the rest of the editor working', async ({
  page,
  home,
  editor,
  expectConsoleError,
}) => {
  expectConsoleError(/code-panel/);
  await page.context().route('**/code-panel-*.js', (route) => route.abort());
  await home.startExample('Shop');
  await expect(await editor.panel('Code')).toContainText('Could not show the code panel');
  await editor.canvas.addFields('Tag', ['slug text']);
  await expect(editor.canvas.row('Tag', 'slug')).toBeVisible();
  await editor.expectSaved();
  await expect(await editor.panel('Problems')).toContainText('No problems');
});

test('the home page duplicates, deletes and restores a diagram', async ({ page, home, editor }) => {
  await home.startExample('Constraints and indexes');
  await page.getByLabel('Diagram name').fill('Rooms');
  await editor.expectSaved();
  await home.open();
  await home.diagram('Rooms').getByRole('button').click();
  await editor.pick('Duplicate');
  await expect(page.getByRole('link', { name: /Rooms/ })).toHaveCount(2);
  await home.diagram('Rooms').getByRole('button').click();
  await editor.pick('Delete');
  await page.getByText('Deleted (1)').click();
  await page.getByRole('button', { name: 'Restore' }).click();
  await home.diagram('Rooms').getByRole('link').click();
  await expect(editor.canvas.box('Booking')).toBeVisible();
});
