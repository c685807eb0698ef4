import type { Box, Link, Row } from './box';

// Many schemas declare few foreign keys or none, and their columns' names are all that tells what refers to what.

/** As a class or a column may spell it, and without a schema. */
function folded(name: string): string {
  return name.replace(/^.*\./, '').replaceAll('_', '').toLowerCase();
}

/** Types of one family can be compared. */
function familyOf({ type }: Row): string {
  if (/^(small|big)?(int|integer|serial)$/.test(type)) return 'integer';
  return /^(text|(var)?char(\(\d+\))?)$/.test(type) ? 'text' : type;
}

/** A link from each column such as `room_id` that is in no foreign key, to the key of the one table of that name. */
export function guessedLinks(boxes: readonly Box[]): Link[] {
  const tables = boxes.filter(({ kind }) => kind === 'entity' || kind === 'table');
  const named = new Map<string, Box | undefined>();
  for (const box of tables) named.set(folded(box.title), named.has(folded(box.title)) ? undefined : box);
  const links: Link[] = [];
  for (const box of tables)
    for (const row of box.rows) {
      const stem = row.foreign ? undefined : /^(.+?)(?:_id|_?Id|_?ID)$/.exec(row.name)?.[1];
      if (stem === undefined) continue;
      const one = folded(stem);
      const target = [one, `${one}s`, `${one}es`, one.replace(/y$/, 'ies')]
        .map((name) => named.get(name))
        .find(Boolean);
      // With a column for its type, it refers to several tables.
      if (!target || target === box || box.rows.some(({ name }) => folded(name) === `${one}type`)) continue;
      const [primary, second] = target.rows.filter((each) => each.primary);
      const isKey = (each: Row): boolean => each.unique === 'alone' || (each === primary && !second);
      const key = [`${one}id`, 'id']
        .map((name) => target.rows.find((each) => isKey(each) && folded(each.name) === name))
        .find(Boolean);
      if (key && familyOf(key) === familyOf(row))
        links.push({
          id: `guessed:${box.id}:${row.key}`,
          element: row.element,
          from: { box: box.id, row: row.key, end: 'plain' },
          to: { box: target.id, row: key.key, end: 'plain' },
          description: `${box.title}.${row.name}: by its name, refers to ${target.title}`,
          dashed: true,
          guessed: true,
        });
    }
  return links;
}
