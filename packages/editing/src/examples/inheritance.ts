import type { Diagram, Entity, InheritanceStrategy } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';

const COLUMN_WIDTH = 528;

const STRATEGIES: { strategy: InheritanceStrategy; prefix: string; note: string }[] = [
  {
    strategy: 'singleTable',
    prefix: 'Single',
    note: 'Single table: one table and a discriminator. Reads need no join. Subclass columns are nullable, so checks keep them required.',
  },
  {
    strategy: 'joined',
    prefix: 'Joined',
    note: 'Joined: a table for each class, sharing one key. Every column can be NOT NULL, and reading a subclass takes a join.',
  },
  {
    strategy: 'tablePerClass',
    prefix: 'Concrete',
    note: 'Table per class: each concrete class has all its columns. Ids come from one sequence, and no foreign key can point at the parent.',
  },
];

function payments(strategy: InheritanceStrategy, prefix: string): Entity[] {
  const root = `${prefix}Payment`;
  return [
    entity(root, [id(), field('amount', 'numeric(12,2)'), field('paidAt', 'timestamptz')], {
      abstract: true,
      inheritance: strategy,
    }),
    entity(`${prefix}Card`, [field('lastFour', 'char(4)'), field('expiresOn', 'date')], { extends: root }),
    entity(
      `${prefix}Transfer`,
      [field('iban', 'varchar(34)'), field('reference', 'text', { nullable: true })],
      { extends: root },
    ),
  ];
}

export function inheritance(): Diagram {
  const result = diagram('Inheritance, three ways', []);
  for (const [column, { strategy, prefix, note }] of STRATEGIES.entries()) {
    const x = column * COLUMN_WIDTH;
    const entities = payments(strategy, prefix);
    const places = [
      { x: x + 120, y: 128 },
      { x, y: 336 },
      { x: x + 240, y: 336 },
    ];
    for (const [at, each] of entities.entries()) result.layout[each.id] = places[at] ?? { x, y: 0 };
    result.entities.push(...entities);
    result.notes.push({ id: `${prefix}-note`, text: note });
    result.layout[`${prefix}-note`] = { x: x + 48, y: 0, width: 352, height: 96 };
  }
  return result;
}
