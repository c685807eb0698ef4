import type { Locator, Page } from '@playwright/test';
import { diagram, entity, field, id, relation } from '../../packages/core/src/builder';
import { ImportDialog } from '../import/import-dialog';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const shop = diagram(
  'Shop',
  [
    entity('Customer', [id(), field('email', 'text')]),
    entity('Order', [id(), field('total', 'numeric'), relation('customer', 'manyToOne', 'Customer')]),
    entity('Line', [id(), relation('order', 'manyToOne', 'Order')]),
  ],
  { layout: { Customer: { x: 0, y: 0 }, Order: { x: 320, y: 0 }, Line: { x: 640, y: 0 } } },
);

const tabs = (page: Page): Locator => page.getByRole('navigation', { name: 'Areas' });
const tab = (page: Page, name: string): Locator => tabs(page).getByRole('button', { name, exact: true });
const openTab = (page: Page): Locator => tabs(page).locator('[aria-current=true]');

test('an area is made, arranged, filled, emptied and deleted, and the whole diagram stays as it was', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  const shown = canvas.boxes.getByRole('heading');
  await home.startWith(shop);
  await expect(tabs(page)).toBeHidden();
  await canvas.select('Order');
  await canvas.header('Line').click({ modifiers: ['Shift'] });
  await page.keyboard.press('a');
  await page.getByLabel('Area name').fill('Sales');
  await page.keyboard.press('Enter');
  await expect(openTab(page)).toHaveText('Sales');
  await expect(shown).toHaveText(['Order', 'Line']);

  await page.keyboard.press('2');
  await expect(canvas.rowNames('Order')).toHaveText(['id', 'customer']);
  await canvas.move('Line', { x: 0, y: 96 });
  const picture = await editor.export('SVG');
  expect([picture.name, picture.text.includes('>Customer<'), picture.text.includes('>email<')]).toEqual([
    'shop-sales.svg',
    true,
    false,
  ]);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Bring in Customer' }).press('Enter');
  await expect(canvas.rowNames('Customer')).toHaveText(['id']);
  await page.keyboard.press('x');
  await expect(shown).toHaveText(['Order', 'Line']);
  await page.keyboard.press('i');
  await page.getByRole('combobox', { name: 'Bring in an entity' }).fill('Cust');
  await page.keyboard.press('Enter');
  await expect(shown).toHaveCount(3);
  await page.keyboard.press('Delete');
  await expect(editor.outline.getByText('Customer')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(shown).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(shown).toHaveText(['Order', 'Line']);

  await page.keyboard.press('n');
  await canvas.fillNewBox('Refund', ['order Order']);
  const saved = await editor.diagram();
  expect(saved.layout).toEqual(shop.layout);
  expect(Object.keys(saved.areas?.[0]?.layout ?? {})).toHaveLength(3);
  await editor.view('Tables');
  await expect(shown).toHaveText(['order', 'line', 'refund']);
  await editor.view('Entities');

  await editor.command('Customer.email');
  await expect(openTab(page)).toHaveText('All');
  await expect(canvas.rowNames('Order')).toHaveText(['id', 'total', 'customer']);
  await page.goBack();
  await expect(openTab(page)).toHaveText('Sales');
  await editor.command('Delete this area');
  await expect(tabs(page)).toBeHidden();
  await expect(shown).toHaveCount(4);
  expect((await editor.diagram()).formatVersion).toBe(1);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(tab(page, 'Sales')).toBeVisible();
});

const SUBJECTS = ['invoice', 'ticket', 'parcel', 'course', 'room'];
const PARTS = ['note', 'tag', 'file', 'event', 'owner', 'fee'];
const SQL = SUBJECTS.flatMap((subject, at) => [
  `CREATE TABLE ${subject} (id int PRIMARY KEY, title text${at === 1 ? ', invoice_id int REFERENCES invoice' : ''});`,
  ...PARTS.map(
    (part) =>
      `CREATE TABLE ${subject}_${part} (id int PRIMARY KEY, ${subject}_id int REFERENCES ${subject});`,
  ),
]).join('\n');

test('a large import opens on an overview, and a link takes a viewer to one of its areas', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  await home.startImport();
  const dialog = new ImportDialog(page);
  await dialog.choose({ 'campus.sql': SQL });
  await dialog.confirm();
  const cards = page.getByRole('region', { name: 'Overview' }).getByRole('button');
  await expect(cards).toHaveCount(5);
  await expect(cards.filter({ hasText: /^Tickets/ })).toHaveAccessibleName(/^Tickets 7 entities Ticket /);
  await expectAccessible(page);
  await cards.filter({ hasText: /^Tickets/ }).press('Enter');
  await expect(editor.canvas.boxes).toHaveCount(7);
  expect(await editor.canvas.layoutFaults()).toEqual([]);
  await expect(page).toHaveURL(/\?area=area-tickets$/);
  await editor.expectSaved();

  const viewer = await newUser();
  await viewer.page.goto(await editor.shareLink('View'));
  await expect(openTab(viewer.page)).toHaveText('Tickets');
  await editor.canvas.header('Ticket').hover();
  const cursor = viewer.page.getByRole('img', { name: /^Cursor of/ });
  await expect(cursor).toBeAttached();
  // Nobody has opened that area yet, so the viewer's own page lays it out.
  await viewer.page.getByRole('button', { name: 'Go to Invoice' }).click();
  await expect(openTab(viewer.page)).toHaveText('Invoices');
  await expect(viewer.editor.canvas.header('Invoice')).toBeInViewport();
  await expect(cursor).not.toBeAttached();

  await page.reload();
  await expect(openTab(page)).toHaveText('Tickets');
  await page.goBack();
  await expect(cards).toHaveCount(5);
  await editor.command('ParcelFee');
  await expect(openTab(page)).toHaveText('Parcels');
  await expect(editor.canvas.header('ParcelFee')).toBeInViewport();
  await page.goto(page.url().replace('area-parcels', 'gone'));
  await expect(tabs(page).getByRole('status')).toHaveText('That area is not in the diagram.');
  await expect(cards).toHaveCount(5);
});
