import { quoteQualified, shownName, type QualifiedName } from '@entiform/core';
import { escapeXml, tag } from '../picture/markup';

/** Users' text as markup, with its line breaks. */
export function plain(text: string | undefined): string {
  return (text ?? '')
    .split(/\r\n?|\n/)
    .map(escapeXml)
    .join('\n');
}

/** Made from the name, so that a link into the page holds when it is exported again. */
export function anchor(kind: 'table' | 'area', name: string): string {
  return `${kind}-${encodeURIComponent(name.replace(/\p{Cs}/gu, '_'))}`;
}

/** The tables, views and enums that have a section. */
export class Sections {
  readonly #names: Set<string>;

  constructor(objects: readonly QualifiedName[]) {
    this.#names = new Set(objects.map(quoteQualified));
  }

  id(object: QualifiedName): string {
    return anchor('table', quoteQualified(object));
  }

  href(object: QualifiedName | undefined): string | undefined {
    return object && this.#names.has(quoteQualified(object)) ? `#${this.id(object)}` : undefined;
  }

  /** A link where there is a section to go to. */
  link(object: QualifiedName, content = plain(shownName(object))): string {
    const href = this.href(object);
    return tag(href ? 'a' : 'span', { href }, content);
  }
}

export function list(items: readonly string[], className?: string): string {
  return tag('ul', { class: className }, ...items.map((item) => tag('li', {}, item)));
}

/** Nothing if there are no rows. A column that is empty in every row is left out. */
export function grid(
  caption: string,
  heads: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const shown = <Cell>(cells: readonly Cell[]): Cell[] =>
    cells.filter((_, at) => rows.some((row) => row[at]));
  const line = (cell: 'th' | 'td', cells: readonly string[]): string =>
    tag(
      'tr',
      {},
      ...shown(cells.map((content, at) => tag(cell, { class: heads[at]?.toLowerCase() }, content))),
    );
  return rows.length === 0
    ? ''
    : tag(
        'table',
        {},
        tag('caption', {}, caption),
        tag('thead', {}, line('th', heads)),
        tag('tbody', {}, ...rows.map((row) => line('td', row))),
      );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
