import { expect, type Locator, type Page } from '@playwright/test';
import { doubleClick, enterText } from './gestures';

export interface Point {
  x: number;
  y: number;
}

export async function rectOf(locator: Locator): Promise<Point & { width: number; height: number }> {
  await expect(locator).toBeVisible();
  const rect = await locator.boundingBox();
  if (!rect) throw new Error(`${locator.toString()} is not on the page.`);
  return rect;
}

export async function middleOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = await rectOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

export class Canvas {
  readonly root: Locator;
  readonly boxes: Locator;

  constructor(readonly page: Page) {
    this.root = page.getByRole('region', { name: 'Canvas' });
    this.boxes = this.root.locator('.box');
  }

  /** An entity, enum, table or group. */
  box(name: string): Locator {
    return this.root.locator('.react-flow__node').getByRole('group', { name, exact: true });
  }

  header(name: string): Locator {
    return this.box(name).getByRole('heading');
  }

  row(box: string, name: string): Locator {
    return this.box(box).getByRole('listitem', { name, exact: true });
  }

  rowNames(box: string): Locator {
    return this.box(box).locator('.row-name');
  }

  /** By what a screen reader says of it: `Order.customer: many-to-one to Customer`. */
  link(description: string | RegExp): Locator {
    return this.root.getByRole('group', { name: 'Links' }).getByRole('img', { name: description });
  }

  async select(box: string, row?: string): Promise<void> {
    await (row ? this.row(box, row) : this.header(box)).click();
  }

  /** Double-clicks at a point of the canvas, and types the name and a line for each field. */
  async addEntity(name: string, position: Point, fields: string[] = []): Promise<void> {
    await doubleClick(this.root, position);
    await this.fillNewBox(name, fields);
  }

  async fillNewBox(name: string, lines: string[]): Promise<void> {
    await expect(this.root.getByLabel('New name')).toBeFocused();
    await this.typeLines([name, ...lines]);
    await expect(this.box(name)).toBeVisible();
  }

  async addFields(box: string, lines: string[]): Promise<void> {
    await this.select(box);
    await this.page.keyboard.press('f');
    await this.typeLines(lines);
  }

  /** Each line is followed by Enter, and the last by Escape. */
  async typeLines(lines: string[]): Promise<void> {
    for (const line of lines) {
      await enterText(this.page, line);
      await this.page.keyboard.press('Enter');
    }
    await this.page.keyboard.press('Escape');
  }

  /** Drags from one box's dot to another box, and picks from the menu that opens. */
  async connect(from: string, to: string, kind: string): Promise<void> {
    await this.header(from).hover();
    await this.drag(
      await middleOf(this.box(from).getByTitle(`Drag to link ${from}`).last()),
      await middleOf(this.header(to)),
    );
    await this.page.getByRole('menuitem', { name: kind, exact: true }).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  async move(box: string, by: Point): Promise<void> {
    const from = await middleOf(this.header(box));
    await this.drag(from, { x: from.x + by.x, y: from.y + by.y });
  }

  /** Pairs of boxes that overlap, and boxes that are not wholly in view. */
  layoutFaults(): Promise<string[]> {
    return this.root.evaluate((canvas) => {
      const view = canvas.getBoundingClientRect();
      const boxes = Array.from(canvas.querySelectorAll('.box'), (box) => ({
        name: box.ariaLabel,
        rect: box.getBoundingClientRect(),
      }));
      return boxes.flatMap(({ name, rect: a }, at) => [
        ...(a.left < view.left || a.top < view.top || a.right > view.right || a.bottom > view.bottom
          ? [`${name} is out of view`]
          : []),
        ...boxes
          .slice(0, at)
          .filter(
            ({ rect: b }) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
          )
          .map((other) => `${name} overlaps ${other.name}`),
      ]);
    });
  }
}
