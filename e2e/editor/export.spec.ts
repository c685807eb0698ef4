import { map, parseDiagramFile, printDbml, printMermaid } from '../../packages/core/src';
import { shop } from '../../packages/editing/src/examples/shop';
import { expect, test } from '../support/fixtures';

const AWKWARD = '<script>&"\u0001 note';

test('images hold the whole diagram, whatever is on screen', async ({ page, home, editor }) => {
  await home.startWith({ ...shop(), name: '../Café: <shop>', notes: [{ id: 'note', text: AWKWARD }] });
  await editor.canvas.select('Tag');
  await page.keyboard.press('Shift+F');
  await page.keyboard.type('++++');
  await expect(editor.canvas.box('Customer')).toBeHidden();

  const svg = await editor.export('SVG');
  expect(svg.name).toBe('café-shop.svg');
  const drawn = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const texts = (selector: string) =>
      Array.from(root.querySelectorAll(selector), (element) => element.textContent);
    return {
      titles: texts('.title'),
      notes: texts('.note'),
      errors: texts('parsererror, script'),
      size: ['width', 'height'].map((side) => Number(root.getAttribute(side))),
    };
  }, svg.text);
  expect(drawn).toMatchObject({
    titles: ['Customer', 'Order', 'OrderItem', 'Product', 'Tag', 'Address', 'OrderStatus'],
    notes: ['<script>&"  note'],
    errors: [],
  });

  const png = await editor.export('PNG');
  const painted = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext(
      '2d',
    ) as OffscreenCanvasRenderingContext2D;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return {
      size: [image.width, image.height],
      ink: data.filter((value, at) => at % 4 === 0 && value < 80).length,
    };
  }, png.bytes.toString('base64'));
  expect(painted.size).toEqual(drawn.size.map((side) => side * 2));
  expect(painted.ink, 'dark pixels, which only text has').toBeGreaterThan(10_000);
});

test('Mermaid, DBML and the diagram file are those of the open diagram', async ({ home, editor }) => {
  await home.startExample('Shop');
  const { schema } = map(shop());
  expect(await editor.export('Mermaid')).toMatchObject({ name: 'shop.mmd', text: printMermaid(schema) });
  expect(await editor.export('DBML')).toMatchObject({ name: 'shop.dbml', text: printDbml(schema) });
  const file = await editor.export('diagram file');
  expect(file.name).toBe('shop.entiform.json');
  expect(parseDiagramFile(file.text)).toEqual({
    ...shop(),
    layout: expect.objectContaining({ Tag: expect.anything() }),
  });
});
