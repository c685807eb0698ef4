import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { SandboxPage } from './sandbox-page';

test('fill, explain a slow lookup, and take the advice into the diagram', async ({ page, home, editor }) => {
  await home.startExample('Finding a customer');
  const sandbox = new SandboxPage(page);
  await sandbox.open();
  await sandbox.fill();
  await expect(sandbox.state).toHaveText('Up to date, with 10,000 rows');
  await sandbox.explain();
  await expect(sandbox.planNodes).toContainText(['Index Scan on customer using customer_email_key']);
  await expect(editor.canvas.box('Customer')).toContainClass('in-plan');
  await expect(editor.canvas.row('Customer', 'email')).toContainClass('in-plan');

  await sandbox.pick('By name');
  await sandbox.explain();
  await expect(sandbox.planNodes).toContainText([/Seq Scan on customer.*9,99\d removed/]);
  await expect(sandbox.result).toContainText('reads 10,000 rows to keep');
  await expect(editor.canvas.row('Customer', 'email')).not.toContainClass('in-plan');
  await expectAccessible(page);
  await sandbox.press('Raw plan');
  await expect(sandbox.result).toContainText('"Node Type": "Seq Scan"');

  await sandbox.press('Advise');
  await expect(sandbox.result.getByRole('region', { name: 'Proposal' })).toContainText(
    /Recommended: [\d.]+× faster, for an index of \d+ kB/,
  );
  await expect(sandbox.result.getByRole('region', { name: 'Before' })).toContainText('Seq Scan');
  await expect(sandbox.result.getByRole('region', { name: 'After' })).toContainText('customer_name_idx');
  await sandbox.press('Enlarge');
  await page.getByRole('dialog').getByRole('button', { name: 'Add to the diagram' }).click();
  await page.keyboard.press('Escape');
  await expect(editor.canvas.box('Customer')).toContainClass('in-plan');
  expect(await editor.ddl()).toContain('CREATE INDEX customer_name_idx ON customer (name);');
  await expect(sandbox.state).toContainText('Behind the diagram');
  await sandbox.press('Apply');
  await expect(sandbox.state).toHaveText('Up to date, with 10,000 rows');
  await sandbox.press('Advise');
  await expect(sandbox.result).toContainText('No index helps.');
});

test('the console completes, pages, takes parameters and saves queries with the diagram', async ({
  page,
  home,
  editor,
}) => {
  await home.startExample('Shop');
  const sandbox = new SandboxPage(page);
  await sandbox.open();
  await sandbox.tab('Test data');
  await sandbox.root.getByLabel('Rows for each entity').fill('250');
  await sandbox.root.getByRole('button', { name: 'Order', exact: true }).click();
  await sandbox.root.getByLabel('Values of status').fill('paid * 3\nnew');
  await expectAccessible(page);
  await sandbox.fill();
  await expect(sandbox.root.getByText('Made 1,750 rows in 6 tables')).toBeVisible();

  await sandbox.tab('Query');
  await sandbox.type('SELECT o.id FROM orders o WHERE :status IS NULL OR :status = o');
  await page.keyboard.type('.sta');
  await expect(page.locator('.suggest-widget .monaco-list-row').first()).toContainText('status');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(sandbox.result.getByRole('status')).toContainText('SELECT: 250 rows');
  await sandbox.press('Next page');
  await expect(sandbox.result.getByRole('cell').first()).toHaveText('101');
  await sandbox.root.getByLabel(':status').fill('shipped');
  await sandbox.run();
  await expect(sandbox.result.getByRole('status')).toContainText('SELECT: 0 rows');

  await sandbox.root.getByLabel('Query name').fill('By status');
  await sandbox.press('Save');
  const saved = await editor.diagram();
  expect(saved.queries).toMatchObject([
    { name: 'By status', sql: expect.stringMatching(/= o\.status$/), parameters: { status: 'shipped' } },
  ]);
  expect(JSON.stringify(saved)).toContain(
    '"testData":{"values":[{"value":"paid","weight":3},{"value":"new"}]}',
  );

  await sandbox.pick('orders', 'Count orders for each customer_id');
  await sandbox.explain();
  await expect(sandbox.planNodes.filter({ hasText: 'costliest' })).toHaveCount(1);
  await expect(editor.canvas.root.locator('.box.in-plan')).toHaveCount(2);
});

test('trying a row shows what refuses it and what cascades', async ({ page, home, editor }) => {
  await home.startExample('Shop');
  const sandbox = new SandboxPage(page);
  const outcome = sandbox.root.getByRole('region', { name: 'Outcome' });
  await sandbox.open();
  await sandbox.fill();
  await sandbox.tab('Try a row');
  await sandbox.press('Take a row');
  await expect(sandbox.root.getByLabel('email', { exact: true })).toHaveValue(/@example\.com$/);
  await sandbox.press('Try it');
  await expect(outcome).toContainText('Refused by customer_email_key');
  await expect(editor.canvas.row('Customer', 'email')).toContainText('has an error');
  await expectAccessible(page);

  await sandbox.root.getByRole('radio', { name: 'Delete' }).click();
  await sandbox.root.getByLabel('Table', { exact: true }).selectOption('orders');
  await sandbox.root.getByLabel('id', { exact: true }).fill('7');
  await sandbox.press('Try it');
  await expect(outcome.getByRole('listitem')).toHaveText([
    'orders: 1 row deleted',
    'order_item: 1 row deleted',
  ]);
  await expect(outcome).toContainText('rolled back');
});
