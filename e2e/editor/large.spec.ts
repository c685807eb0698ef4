import { diagram, entity, field, id, relation } from '../../packages/core/src/builder';
import { rectOf } from '../support/canvas';
import { expect, test } from '../support/fixtures';

test('a table of 1,600 columns that 300 others refer to is drawn in part, and edited as any other', async ({
  page,
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  const hub = entity('Hub', [id(), ...Array.from({ length: 1599 }, (_, at) => field(`c${at}`, 'text'))]);
  const spokes = Array.from({ length: 300 }, (_, at) =>
    entity(`Spoke${at}`, [id(), relation('hub', 'manyToOne', 'Hub', { inverse: { name: `spokes${at}` } })]),
  );
  const places = spokes.map((spoke, at) => [
    spoke.id,
    { x: 2000 + (at % 15) * 2000, y: Math.floor(at / 15) * 1700 },
  ]);
  await home.startWith(
    diagram('Large', [hub, ...spokes], { layout: { Hub: { x: 0, y: 0 }, ...Object.fromEntries(places) } }),
  );
  await expect(canvas.root.getByRole('img', { name: /^Map of the diagram/ })).toBeVisible();

  await editor.command('Hub.c900');
  await expect(canvas.row('Hub', 'c900')).toBeInViewport();
  expect(await canvas.rowNames('Hub').count()).toBeLessThan(100);
  await editor.command('Hub.c1598');
  await expect(canvas.row('Hub', 'and 285 more')).toBeAttached();

  await editor.command('Spoke7.hub');
  await editor.panel('Code');
  await expect(editor.code).toContainText('hub!:');
  await inspector.fill('Name', 'centre');
  await expect(editor.code).toContainText('centre!:');

  const { x, y, width } = await rectOf(canvas.box('Spoke7'));
  await page.keyboard.press('Escape');
  await page.mouse.move(x + width / 2, y + 30);
  await page.mouse.wheel(0, 2400);
  await expect(
    canvas.root.getByRole('img', { name: /^Map of the diagram/ }).or(canvas.root.locator('.distant').first()),
  ).toBeVisible();
  await page.mouse.click(x + width / 2, y + 30);
  await expect(inspector.control('Name')).toHaveValue('Spoke7');
});
