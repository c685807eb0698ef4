import { diagram, entity, field, id, relation } from '../../packages/core/src/builder';
import { middleOf, rectOf } from '../support/canvas';
import { expect, test } from '../support/fixtures';

const SCATTERED = diagram(
  'Scattered',
  [
    entity('A', [id(), field('name', 'text')]),
    entity('B', [id(), relation('a', 'manyToOne', 'A')]),
    entity('C', [id()]),
  ],
  {
    layout: { A: { x: 0, y: 0 }, B: { x: 320, y: 80 }, C: { x: 80, y: 320 } },
  },
);

test('several boxes are selected, aligned, moved on the grid and coloured', async ({
  page,
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  await home.startWith(SCATTERED);
  const [a, b] = [await rectOf(canvas.box('A')), await rectOf(canvas.box('B'))];
  await page.keyboard.down('Shift');
  await canvas.drag({ x: a.x - 30, y: a.y - 30 }, { x: b.x + b.width + 30, y: b.y + b.height + 30 });
  await page.keyboard.up('Shift');
  await expect(inspector.root.getByRole('heading', { name: '2 elements selected' })).toBeVisible();
  await inspector.press('Align top');
  await inspector.press('Colour green');
  await canvas.move('A', { x: 53, y: 37 });
  const { layout } = await editor.diagram();
  expect(layout.A?.x).toBeGreaterThan(0);
  expect([(layout.A?.x ?? 1) % 16, (layout.A?.y ?? 1) % 16]).toEqual([0, 0]);
  expect(layout.B).toEqual({ x: (layout.A?.x ?? 0) + 320, y: layout.A?.y, color: 'green' });
  expect(layout.C).toEqual({ x: 80, y: 320 });

  await canvas.select('A');
  await canvas.header('C').click({ modifiers: ['Shift'] });
  await canvas.header('C').click({ button: 'right' });
  await editor.pick('Align', 'Align left');
  await expect
    .poll(async () => (await rectOf(canvas.box('C'))).x - (await rectOf(canvas.box('A'))).x)
    .toBe(0);

  await editor.command('Snap to grid');
  await canvas.select('B');
  await canvas.move('B', { x: 28, y: 0 });
  expect(((await editor.diagram()).layout.B?.x ?? 0) % 16).not.toBe(0);
});

test('a group carries its members, and a note keeps its text and size', async ({ page, home, editor }) => {
  const { canvas } = editor;
  await home.startWith(SCATTERED);
  await canvas.select('A');
  await canvas.header('B').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+g');
  await page.keyboard.type('Billing\n');
  const before = await rectOf(canvas.box('B'));
  await canvas.move('Billing', { x: 0, y: -64 });
  await expect.poll(async () => (await rectOf(canvas.box('B'))).y).toBeLessThan(before.y - 30);

  await canvas.root.click({ button: 'right', position: { x: 560, y: 560 } });
  await editor.pick('Add note');
  await canvas.root.getByLabel('Note text').fill('<b>Ask</b> finance');
  await page.keyboard.press('Escape');
  const note = canvas.root.getByRole('note');
  const { x, y, width, height } = await rectOf(note);
  await canvas.drag({ x: x + width, y: y + height }, { x: x + width + 64, y: y + height + 32 });
  await editor.expectSaved();
  await page.reload();
  await expect(note).toHaveText('<b>Ask</b> finance');
  const saved = await editor.diagram();
  expect(saved.layout[saved.notes[0]?.id ?? '']?.width).toBeGreaterThan(240);
  expect(['A', 'B', 'C'].map((name) => saved.layout[name]?.group)).toEqual([
    saved.groups[0]?.id,
    saved.groups[0]?.id,
    undefined,
  ]);
});

test('boxes collapse to keys or names, and a focus shows one with its neighbours', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  await home.startExample('Shop');
  await canvas.header('Order').click({ button: 'right' });
  await editor.pick('Collapse', 'Collapse to keys');
  await expect(canvas.rowNames('Order')).toHaveText(['id', 'customer']);
  await page.keyboard.press('Escape');
  await page.keyboard.press('3');
  await expect(canvas.root.getByRole('listitem')).toHaveCount(0);
  await expect(canvas.link('Order.customer')).toBeAttached();
  await page.keyboard.press('1');
  await expect(canvas.row('Order', 'status')).toBeVisible();

  await canvas.select('Product');
  await page.keyboard.press('Shift+F');
  await expect(canvas.boxes.getByRole('heading')).toHaveText(['Product', 'Tag', 'OrderItem']);
  await canvas.root.getByRole('button', { name: 'Show all' }).click();
  await expect(canvas.boxes).toHaveCount(7);
});

test('a focus gathers neighbours that are far apart, and leaves their places alone', async ({
  page,
  home,
  editor,
}) => {
  const layout = { ...SCATTERED.layout, B: { x: 9000, y: 4000 } };
  await home.startWith({ ...SCATTERED, layout });
  await editor.outline.getByRole('button', { name: 'A', exact: true }).click();
  await page.keyboard.press('Shift+F');
  await expect(editor.canvas.row('B', 'a')).toBeInViewport();
  expect(await editor.canvas.layoutFaults()).toEqual([]);
  await editor.canvas.move('B', { x: 64, y: 64 });
  expect((await editor.diagram()).layout).toEqual(layout);
});

test('automatic layout leaves no overlap, and the minimap steers the view', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  const entities = Array.from({ length: 30 }, (_, at) =>
    entity(`E${at}`, [id(), ...(at % 9 ? [relation('up', 'manyToOne', `E${at >> 2}`)] : [])]),
  );
  await home.startWith(
    diagram('Heap', entities, {
      layout: Object.fromEntries(entities.map((each, at) => [each.id, { x: at * 8, y: at * 8 }])),
    }),
  );
  expect(await canvas.layoutFaults()).not.toEqual([]);
  await canvas.root.getByRole('button', { name: 'Lay out automatically' }).click();
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);
  await expect(canvas.boxes).toHaveCount(30);

  const minimap = canvas.root.getByRole('img', { name: 'Minimap' });
  await expect(minimap).toBeHidden();
  await canvas.root.getByRole('group', { name: 'Zoom' }).getByTitle('Zoom to 100%').click();
  const { x, y } = await middleOf(minimap);
  await page.mouse.click(x - 40, y - 20);
  await expect.poll(async () => Math.round(x - (await middleOf(minimap.locator('div'))).x)).toBe(39);
});

test('entities are duplicated, and copied within and between diagrams', async ({
  page,
  context,
  home,
  editor,
}) => {
  const { canvas } = editor;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await home.startExample('Shop');
  await canvas.select('Customer', 'email');
  await page.keyboard.press('ControlOrMeta+c');
  await canvas.select('Tag');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(canvas.row('Tag', 'email')).toContainText('varchar(120)');

  await canvas.select('Order');
  await canvas.header('OrderItem').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+d');
  await page.keyboard.press('0');
  await expect(canvas.link('OrderItem2.order: many-to-one to Order2')).toBeAttached();
  await expect(canvas.link('Order2.customer: many-to-one to Customer')).toBeAttached();
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);

  await home.startBlank();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(canvas.link('OrderItem.order: many-to-one to Order')).toBeAttached();
  await expect(canvas.boxes.getByRole('heading')).toHaveText([
    'Order',
    'OrderItem',
    'Address',
    'OrderStatus',
  ]);
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);
});
