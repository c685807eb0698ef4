import { diagram, entity, enumeration, field, id, index, relation } from '../../packages/core/src/builder';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const tenant = (): ReturnType<typeof relation> => relation('tenant', 'manyToOne', 'Tenant');
const entities = [
  entity('Tenant', [id()]),
  entity('Customer', [
    id(),
    tenant(),
    field('mail', 'text', { column: 'e_addr', description: 'Where reminders go' }),
  ]),
  entity(
    'Bill',
    [
      id(),
      tenant(),
      relation('customer', 'manyToOne', 'Customer'),
      field('state', { kind: 'enum', enum: 'State' }),
    ],
    { indexes: [index(['state'])] },
  ),
  entity('Line', [
    id(),
    tenant(),
    relation('bill', 'manyToOne', 'Bill', { foreignKey: { onDelete: 'cascade' } }),
  ]),
  entity('Refund', [id(), tenant(), relation('line', 'manyToOne', 'Line')]),
  entity('Owed', [field('id', 'bigint')], {
    kind: 'view',
    view: { sql: `SELECT id FROM bill WHERE state = 'open'` },
  }),
  ...Array.from({ length: 7 }, (_, at) => entity(`Part${at}`, [id(), tenant()])),
];
const billing = diagram('Billing', entities, {
  enums: [enumeration('State', ['open', 'paid'])],
  layout: Object.fromEntries(
    [...entities.map((each) => each.id), 'State'].map((each, at) => [
      each,
      { x: 288 * (at % 4), y: 176 * Math.floor(at / 4) },
    ]),
  ),
});

test('the switches for less ink are saved, and a viewer flips them alone', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  const { canvas } = editor;
  await home.startWith(billing);
  await expect(canvas.link(/to Tenant$/)).toHaveCount(11);
  await page.getByRole('button', { name: 'Less ink' }).click();
  await editor.pick('Relations to hubs as badges');
  await editor.command('Enums in their fields');
  await editor.command('Hide views');
  await expect(canvas.boxes).toHaveCount(12);
  await expect(canvas.link(/to Tenant$/)).toHaveCount(0);
  await expect(canvas.row('Bill', 'tenant').getByTitle('Refers to Tenant')).toBeVisible();

  const values = page.getByRole('status', { name: 'Values of State' });
  await canvas.row('Bill', 'state').hover();
  await expect(values).toHaveText('open paid');
  await editor.command('Bill.tenant');
  await editor.outline.hover();
  await expect(values).toBeHidden();
  await expect(canvas.link(/to Tenant$/)).toHaveAccessibleName(/^Bill.tenant/);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(values).toBeVisible();
  await expectAccessible(page);
  expect(await editor.diagram()).toMatchObject({
    formatVersion: 3,
    display: { hubBadges: true, inlineEnums: true, hideViews: true },
  });
  await editor.expectSaved();

  const viewer = await newUser();
  await viewer.page.goto(await editor.shareLink('View'));
  await expect(viewer.editor.canvas.boxes).toHaveCount(12);
  await viewer.editor.command('Hide views');
  await expect(viewer.editor.canvas.box('Owed')).toBeVisible();
  await expect(canvas.box('Owed')).toBeHidden();
  await editor.command('Owed');
  await expect(canvas.boxes.getByRole('heading')).toHaveText(['Owed']);
});

test('a focus is read at full size, walked by pointer and keys, and held by the URL', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  const focused = (name: string): Promise<void> =>
    expect(page.getByText(`${name} and its neighbours`)).toBeVisible();
  await home.startWith(billing);
  await editor.outline.getByRole('button', { name: 'Bill', exact: true }).click();
  await page.getByRole('button', { name: 'Focus', exact: true }).click();
  await expect(canvas.boxes.getByRole('heading')).toHaveText(['Bill', 'Tenant', 'Customer', 'State', 'Line']);
  await expect(canvas.rowNames('Line')).toHaveText(['bill']);
  await expect(page.getByRole('group', { name: 'Zoom' })).toContainText('100%');

  await canvas.box('Tenant').dblclick();
  await focused('Tenant');
  await expect(canvas.root.getByRole('paragraph').getByText('11 through tenant')).toBeVisible();
  expect(await canvas.layoutFaults()).toEqual([]);
  await expectAccessible(page);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await focused('Customer');
  await page.reload();
  await focused('Customer');
  await page.getByRole('button', { name: 'Back' }).click();
  await focused('Tenant');
  await page.goBack();
  await focused('Bill');
  await page.keyboard.press('Escape');
  await expect(canvas.boxes).toHaveCount(14);
  await expect(page).not.toHaveURL(/focus/);
});

test('questions are answered from the keyboard, and search finds columns and comments', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  const answer = page.getByRole('group', { name: 'Answer' });
  const options = page.getByRole('dialog').getByRole('option');
  await home.startWith(billing);
  await editor.command('e_addr');
  await expect(editor.inspector.control('Name')).toHaveValue('mail');
  await editor.outline.getByRole('searchbox').fill('reminders');
  await expect(editor.outline.locator('.outline-entry')).toHaveText(['Customer', 'mail']);
  await editor.command('reminders go');

  await page.keyboard.press('Shift+R');
  await page.getByPlaceholder('How is Customer related to…').fill('Refund');
  await page.keyboard.press('Enter');
  await expect(answer).toContainText('Customer to Refund: 3 joins');
  await expect(canvas.boxes.getByRole('heading')).toHaveText(['customer', 'bill', 'line', 'refund']);
  await expectAccessible(page);
  await answer.getByRole('button', { name: 'JOIN in the console' }).press('Enter');
  await expect(new SandboxPage(page).root.locator('.view-lines')).toContainText('ON r.line_id = l.id');
  await page.keyboard.press('s');

  await editor.command('Bill.state');
  await page.keyboard.press('u');
  await expect(options).toHaveText([/^bill_state_idx/, /^owed.*state = 'open'/]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(options).toHaveCount(0);

  await page.keyboard.press('Shift+D');
  await expect(answer).toContainText(
    'Deleting a row of bill deletes from 1 table, can be blocked by 1 table.',
  );
  await expect(canvas.boxes).toHaveText(['bill', /^linedeleted/, /^refundblocks/]);
  await expectAccessible(page);
  await canvas.box('refund').click();
  await expect(canvas.rowNames('Refund')).toHaveText(['id', 'tenant', 'line']);
  await page.goBack();
  await expect(canvas.box('refund')).toBeVisible();
});
