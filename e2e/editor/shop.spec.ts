import { unzipSync } from 'fflate';
import { exportOrm } from '../../packages/core/src';
import { shop } from '../../packages/editing/src/examples/shop';
import { expect, test } from '../support/fixtures';

test('the shop is built from blank through the editor alone', async ({ page, home, editor }) => {
  test.slow();
  const { canvas, inspector } = editor;
  const fieldOption = async (box: string, row: string, section: string) => {
    await canvas.select(box, row);
    return inspector.section(section);
  };
  await home.startBlank();

  await canvas.root.click({ button: 'right', position: { x: 570, y: 70 } });
  await editor.pick('Add other', 'Add enum');
  await canvas.fillNewBox('OrderStatus', ['new', 'paid', 'shipped', 'cancelled']);
  await canvas.addEntity('Customer', { x: 24, y: 70 }, [
    'email varchar(120) unique not null',
    'name varchar(120) not null',
    'createdAt timestamptz not null',
  ]);
  await inspector.fill('Description', 'Someone who has an account with the shop.');
  await canvas.addEntity('Order', { x: 300, y: 70 }, [
    'customer Customer not null',
    "status OrderStatus not null default 'new'",
  ]);
  await inspector.fill('Table', 'orders');
  await canvas.addEntity('OrderItem', { x: 570, y: 340 });
  await canvas.addEntity('Product', { x: 300, y: 520 }, [
    'sku varchar(32) unique not null',
    'name varchar(200) not null',
    'description text',
    'price numeric(10,2) not null',
  ]);
  await canvas.addEntity('Tag', { x: 24, y: 560 }, ['name varchar(40) unique not null']);
  await canvas.root.click({ button: 'right', position: { x: 24, y: 310 } });
  await editor.pick('Add other', 'Add embeddable');
  await canvas.fillNewBox('Address', [
    'street varchar(120) not null',
    'city varchar(80) not null',
    'postalCode varchar(12) not null',
    'country char(2) not null',
  ]);

  await canvas.connect('Order', 'Address', 'Embed');
  await inspector.fill('Name', 'shipTo');
  await canvas.addFields('Order', ['createdAt timestamptz not null', 'updatedAt timestamptz not null']);
  await canvas.select('Order', 'customer');
  await inspector.tick('Two-way');
  await canvas.connect('OrderItem', 'Order', 'Many-to-one');
  await inspector.choose('On delete', 'Cascade');
  await inspector.tick('Two-way');
  await inspector.fill('Inverse', 'items');
  const inverse = await inspector.section('Inverse in the ORM');
  for (const option of ['Persist', 'Merge', 'Remove orphans']) await inverse.tick(option);
  await canvas.connect('OrderItem', 'Product', 'Many-to-one');
  await inspector.add('Add constraint or index', 'Index');
  await canvas.connect('Product', 'Tag', 'Many-to-many');
  await inspector.tick('Two-way');
  await canvas.addFields('OrderItem', [
    'quantity integer not null default 1',
    'unitPrice numeric(10,2) not null',
  ]);

  await canvas.select('OrderItem', 'order');
  await canvas.row('OrderItem', 'product').click({ modifiers: ['Shift'] });
  await inspector.add('Add constraint or index', 'Unique');
  await canvas.select('OrderItem', 'quantity');
  await inspector.add('Add constraint or index', 'Check');
  await inspector.fill('Condition', 'quantity > 0');
  await canvas.select('OrderItem', 'unitPrice');
  await inspector.fill('Description', 'The price when the order was placed.');
  await canvas.select('Order', 'customer');
  await canvas.row('Order', 'createdAt').click({ modifiers: ['Shift'] });
  await inspector.add('Add constraint or index', 'Index');

  for (const box of ['Customer', 'Order', 'OrderItem', 'Product']) {
    await canvas.select(box, 'id');
    await inspector.fill('Type', 'bigint');
  }
  await (await fieldOption('Customer', 'email', 'Validation')).tick('Email address');
  await (await fieldOption('Customer', 'name', 'Validation')).tick('Not blank');
  await (await fieldOption('Product', 'price', 'Validation')).fill('Minimum', '0');
  await (
    await fieldOption('Customer', 'createdAt', 'More options')
  ).choose('Kept by ORM', 'Time of creation');
  await (await fieldOption('Order', 'createdAt', 'More options')).choose('Kept by ORM', 'Time of creation');
  await (
    await fieldOption('Order', 'updatedAt', 'More options')
  ).choose('Kept by ORM', 'Time of last update');

  await editor.expectSaved();
  await page.reload();
  const files = Object.entries(unzipSync((await editor.export('TypeORM')).bytes)).map(([path, bytes]) => [
    path,
    Buffer.from(bytes).toString(),
  ]);
  expect(Object.fromEntries(files)).toEqual(
    Object.fromEntries(exportOrm(shop(), 'typeorm').map(({ path, content }) => [path, content])),
  );
});
