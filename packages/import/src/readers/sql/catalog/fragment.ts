import type { CatalogObject, Column, Fragment, Reference, Table, View } from './objects';

export function targetOf(reference: Reference): CatalogObject | undefined {
  return reference.target ?? reference.retry?.();
}

/** The text with everything called what it is called now. */
export function render(fragment: Fragment): string {
  let text = '';
  for (const part of fragment) {
    const target = typeof part === 'string' ? undefined : targetOf(part);
    text += typeof part === 'string' ? part : target && part.render ? part.render(target) : part.written;
  }
  return text;
}

export function references(fragment: Fragment | undefined): Reference[] {
  return (fragment ?? []).filter((part) => typeof part !== 'string');
}

export function columnsNamed(fragment: Fragment | undefined): Column[] {
  return [
    ...new Set(references(fragment).flatMap(({ target }) => (target?.kind === 'column' ? [target] : []))),
  ];
}

/** The same expression over another table's columns of the same names. */
export function moveTo(fragment: Fragment, table: Table | View): Fragment {
  return fragment.map((part) => {
    if (typeof part === 'string' || part.target?.kind !== 'column') return part;
    const { name } = part.target;
    return { ...part, target: table.columns.find((column) => column.name === name) ?? part.target };
  });
}
