import type { Locator } from '@playwright/test';
import { diagram, entity, field, id, relation } from '../../packages/core/src/builder';
import { middleOf, rectOf, type Point } from '../support/canvas';
import { expect, test } from '../support/fixtures';

/** Points along a line, on screen, from its owner to its target. */
function trace(link: Locator): Promise<Point[]> {
  return link.locator('.link-line').evaluate((path: SVGPathElement) =>
    Array.from({ length: 61 }, (_, step) => {
      const { x, y } = path
        .getPointAtLength((path.getTotalLength() * step) / 60)
        .matrixTransform(path.getScreenCTM() ?? undefined);
      return { x, y };
    }),
  );
}

test('two entities with three fields each and a relation take no mouse', async ({ page, home, editor }) => {
  const { canvas } = editor;
  const { keyboard } = page;
  await home.startBlank();
  await keyboard.press('n');
  await keyboard.type('Author\nemail varchar(120) unique not null\nbio\nborn timest');
  await expect(canvas.root.getByRole('option')).toHaveText([/^timestamptz/, /^timestamp/]);
  await keyboard.press('Tab');
  await keyboard.type(' not null\n\n');
  await keyboard.type('nBook\ntitle text not null\npages inte\nprice numeric(8,2) default 0\n\n');
  await keyboard.press('r');
  await expect(page.getByRole('combobox', { name: 'Link to' })).toBeFocused();
  await keyboard.type('auth\n');
  await expect(page.getByRole('menuitem', { name: 'Many-to-one' })).toBeFocused();
  await keyboard.press('Enter');

  await expect(canvas.link('Book.author: many-to-one to Author')).toBeAttached();
  expect(await canvas.layoutFaults()).toEqual([]);
  const ddl = await editor.ddl();
  expect(ddl).toContain('email varchar(120) NOT NULL,\n  bio text,\n  born timestamptz NOT NULL');
  expect(ddl).toContain(
    'title text NOT NULL,\n  pages integer,\n  price numeric(8,2) DEFAULT 0,\n  author_id integer NOT NULL',
  );
  expect(ddl).toContain('UNIQUE (email)');
  expect(ddl).toContain('FOREIGN KEY (author_id) REFERENCES author (id)');
});

test('names and fields are edited in place, and a bad line is explained and kept', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  await home.startExample('Shop');
  await canvas.header('Tag').dblclick();
  await page.keyboard.type('Order\n');
  await expect(canvas.root.getByRole('alert')).toHaveText('There is already a “Order”.');
  await canvas.root.getByLabel('New name').fill('Label');
  await page.keyboard.press('Enter');
  await expect(canvas.row('Product', 'tags')).toContainText('Label[]');

  await canvas.row('OrderItem', 'quantity').dblclick();
  const line = canvas.root.getByLabel('Field definition');
  await expect(line).toHaveValue('quantity integer not null default 1');
  await line.fill('units smallint unique sometimes');
  await page.keyboard.press('Enter');
  await expect(canvas.root.getByRole('alert')).toContainText('Did not understand “sometimes”');
  await line.fill('units smallint not null');
  await page.keyboard.press('Enter');
  await expect(canvas.row('OrderItem', 'units')).toContainText('smallint');
  expect(await editor.ddl()).toContain('CHECK (units > 0)');
});

test('fields are reordered by dragging, and by keys', async ({ page, home, editor }) => {
  const { canvas } = editor;
  await home.startExample('Shop');
  const grip = await middleOf(canvas.row('Address', 'country').getByTitle('Drag to reorder'));
  await canvas.drag(grip, { x: grip.x, y: (await rectOf(canvas.row('Address', 'city'))).y });
  await expect(canvas.rowNames('Address')).toHaveText(['street', 'country', 'city', 'postalCode']);
  await canvas.select('Address', 'street');
  await page.keyboard.press('Alt+ArrowDown');
  await expect(canvas.rowNames('Address')).toHaveText(['country', 'street', 'city', 'postalCode']);
});

test('a box that grows moves the one below it out of the way', async ({ page, home, editor: { canvas } }) => {
  await home.startWith(
    diagram('Stack', [entity('A', [id()]), entity('B', [id()])], {
      layout: { A: { x: 0, y: 0 }, B: { x: 32, y: 96 } },
    }),
  );
  const { y } = await rectOf(canvas.box('B'));
  await canvas.addFields('A', ['one', 'two', 'three']);
  await expect(canvas.rowNames('A')).toHaveCount(4);
  expect(await canvas.layoutFaults()).toEqual([]);
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  await expect(canvas.rowNames('A')).toHaveCount(1);
  expect((await rectOf(canvas.box('B'))).y).toBe(y);
});

test('lines meet their fields on the nearer side, apart from each other and clear of boxes', async ({
  home,
  editor,
}) => {
  const { canvas } = editor;
  const entities = [
    entity('Airport', [
      id(),
      field('code', 'text'),
      relation('hub', 'manyToOne', 'Airport', { nullable: true }),
    ]),
    entity('Flight', [
      id(),
      relation('origin', 'manyToOne', 'Airport', { inverse: { name: 'departures' } }),
      relation('destination', 'manyToOne', 'Airport', { nullable: true }),
    ]),
    entity('Between', [id()]),
  ];
  await home.startWith(
    diagram('Flights', entities, {
      layout: { Airport: { x: 0, y: 0 }, Between: { x: 304, y: 48 }, Flight: { x: 608, y: 0 } },
    }),
  );

  const expectAnchored = async (name: string, row: string, side: 'left' | 'right'): Promise<Point[]> => {
    const points = await trace(canvas.link(`Flight.${name}`));
    const [from, to] = [await rectOf(canvas.row('Flight', name)), await rectOf(canvas.row('Airport', row))];
    expect(points[0]?.x).toBeCloseTo(side === 'left' ? from.x : from.x + from.width, 0);
    expect(points[0]?.y).toBeCloseTo(from.y + from.height / 2, 0);
    expect(points.at(-1)?.x).toBeCloseTo(side === 'left' ? to.x + to.width : to.x, 0);
    expect(points.at(-1)?.y).toBeCloseTo(to.y + to.height / 2, 0);
    return points;
  };
  const [origin, destination] = [
    await expectAnchored('origin', 'departures', 'left'),
    await expectAnchored('destination', 'id', 'left'),
  ];
  const loop = await trace(canvas.link('Airport.hub'));
  for (const name of ['Airport', 'Between', 'Flight']) {
    const { x, y, width, height } = await rectOf(canvas.box(name));
    const inside = [...origin, ...destination, ...loop].filter(
      (point) => point.x > x + 1 && point.x < x + width - 1 && point.y > y && point.y < y + height,
    );
    expect(inside).toEqual([]);
  }
  const shared = origin.filter((a) => destination.some((b) => Math.hypot(a.x - b.x, a.y - b.y) < 4));
  expect(shared.length, 'parallel lines may cross, but not run together').toBeLessThan(3);

  // A ring says "zero": the many end always has one, and the other end only if the relation is optional.
  const rings = async (name: string): Promise<number> =>
    ((await canvas.link(name).locator('.link-ends').getAttribute('d'))?.match(/A/g)?.length ?? 0) / 2;
  expect([await rings('Flight.origin'), await rings('Flight.destination')]).toEqual([1, 2]);

  const [airport, flight] = [
    await middleOf(canvas.header('Airport')),
    await middleOf(canvas.header('Flight')),
  ];
  await canvas.drag(airport, { x: flight.x, y: flight.y + 220 });
  await canvas.drag(flight, { x: airport.x, y: airport.y + 220 });
  await expectAnchored('origin', 'departures', 'right');
});

test('rows carry badges, and a selection lights its relations and dims the rest', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  await home.startExample('Shop');
  await expect(canvas.row('Product', 'id').getByRole('img', { name: 'Primary key' })).toBeVisible();
  await expect(canvas.row('Product', 'sku').getByTitle('Unique', { exact: true })).toBeVisible();
  await expect(canvas.row('Product', 'description').getByTitle('Nullable')).toBeVisible();
  await expect(canvas.row('OrderItem', 'product').locator('abbr')).toHaveText(['U+', 'I']);

  const colorOf = (locator: Locator): Promise<string> =>
    locator.evaluate((element) => getComputedStyle(element).color);
  const [text, line] = [await colorOf(canvas.box('Tag')), await colorOf(canvas.link('Order.customer'))];
  await canvas.select('Customer');
  await expect(canvas.link('Order.customer')).not.toHaveCSS('color', line);
  await expect(canvas.link('Product.tags')).not.toHaveCSS(
    'color',
    await colorOf(canvas.link('Order.customer')),
  );
  await expect(canvas.box('Order')).toHaveCSS('color', text);
  await expect(canvas.box('Tag')).not.toHaveCSS('color', text);

  const { x, y } = (await trace(canvas.link('Product.tags')))[30] as Point;
  await page.mouse.click(x, y);
  await expect(editor.inspector.control('Name')).toHaveValue('tags');
});

test('the Tables view shows what the model becomes, and follows the strategy', async ({ home, editor }) => {
  const { canvas, inspector } = editor;
  await home.startExample('Shop');
  await canvas.addEntity('Voucher', { x: 500, y: 740 }, ['code text not null']);
  await canvas.connect('Voucher', 'Product', 'Single table');
  await expect(canvas.link('Voucher extends Product')).toContainText('single table');
  await expect(canvas.row('Voucher', 'sku')).toHaveCSS('font-style', 'italic');
  await expect(canvas.row('Voucher', 'code')).toHaveCSS('font-style', 'normal');
  await editor.command('Fit the diagram');

  await editor.view('Tables');
  await expect(canvas.row('orders', 'ship_to_postal_code')).toBeVisible();
  await expect(canvas.rowNames('product_tags')).toHaveText(['product_id', 'tag_id']);
  await expect(canvas.row('product', 'dtype')).toBeVisible();
  await expect(canvas.box('voucher')).toBeHidden();

  await inspector.choose('Strategy', 'Joined');
  await expect(inspector.root).toContainText('A table for each class, sharing one id');
  await expect(canvas.rowNames('voucher')).toHaveText(['id', 'code']);
  await expect(canvas.link('voucher (id) references product')).toBeAttached();
  await expect(canvas.row('product', 'dtype')).toBeHidden();

  await inspector.choose('Strategy', 'Table per class');
  await expect(canvas.rowNames('voucher')).toHaveText(['id', 'sku', 'name', 'description', 'price', 'code']);
  await editor.command('Fit the diagram');
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);
});

test('partitions are shown under their parent', async ({ home, editor }) => {
  const { canvas, inspector, outline } = editor;
  const partition = (name: string, bound: string) =>
    entity(name, [], {
      partitionOf: { parent: 'Reading', bound },
      constraints: [{ kind: 'foreignKey', id: '', columns: ['Reading-sensorId'], target: 'Sensor' }],
    });
  await home.startWith(
    diagram('Readings', [
      entity('Sensor', [id()]),
      entity('Reading', [field('year', 'integer', { primary: true }), field('sensorId', 'bigint')], {
        partitionBy: 'LIST (year)',
      }),
      partition('ReadingNew', 'FOR VALUES IN (2030)'),
      partition('ReadingOld', 'DEFAULT'),
    ]),
  );
  await expect(canvas.boxes).toHaveCount(2);
  await expect(canvas.rowNames('Reading')).toHaveText(['year', 'sensorId', 'reading_new', 'reading_old']);
  await expect(canvas.link('Reading: foreign key to Sensor, in its partitions')).toHaveCount(1);
  await expect(outline.getByRole('button', { name: 'ReadingOld' })).toBeHidden();
  await outline.getByRole('button', { name: 'Contents of Reading' }).click();
  await expect(outline.getByRole('button', { name: 'ReadingOld' })).toBeVisible();

  await canvas.select('Reading', 'reading_new');
  await inspector.fill('Bound', 'FOR VALUES IN (2031)');
  expect(await editor.ddl()).toMatch(/reading_new PARTITION OF reading\s+FOR VALUES IN \(2031\)/);
  await editor.view('Tables');
  await expect(canvas.rowNames('reading')).toHaveText(['year', 'sensor_id', 'reading_new', 'reading_old']);
});
