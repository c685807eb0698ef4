import {
  referentialActionSchema,
  type ForeignKeyOptions,
  type JoinColumn,
  type ReferentialAction,
} from '@entiform/core';
import { some } from '../../code/compact';
import type { PendingJoin } from '../../code/join-columns';
import type { Annotation, Annotations } from './annotations';
import { classSubject, constraintName, physical, statedName, type Mapped } from './project';

/** `holders` are the annotations that may have a `foreignKey`. Hibernate never cascades unless it is told to. */
export function foreignKeyOptions(
  annotations: Annotations,
  holders: readonly Annotation[],
  otherwise?: ReferentialAction,
  key = 'foreignKey',
): ForeignKeyOptions {
  const [stated] = [
    ...holders.flatMap((each) => each.nested(key)),
    ...(key === 'foreignKey' ? annotations.all('ForeignKey') : []),
  ];
  const sql = `${stated?.text('foreignKeyDefinition') ?? ''} ${stated?.text('options') ?? ''}`
    .toLowerCase()
    .replace(/\s+/g, ' ');
  const action = (event: string): ReferentialAction | undefined =>
    referentialActionSchema.options.find((each) => sql.includes(`on ${event} ${each}`));
  return {
    name: constraintName(stated),
    onDelete: (key === 'foreignKey' ? deleteAction(annotations) : undefined) ?? action('delete') ?? otherwise,
    onUpdate: action('update'),
    deferrable: sql.includes('initially deferred')
      ? 'deferred'
      : /(?<!not )deferrable/.test(sql)
        ? 'immediate'
        : undefined,
  };
}

export function deleteAction(annotations: Annotations): ReferentialAction | undefined {
  const action = annotations.has('CascadeOnDelete')
    ? 'CASCADE'
    : annotations.get('OnDelete')?.symbol('action');
  return referentialActionSchema.safeParse(action?.toLowerCase().replace('_', ' ')).data;
}

export function hasNoConstraint(annotations: Annotations, holders: readonly Annotation[]): boolean {
  const keys = [...holders.flatMap((each) => each.nested('foreignKey')), ...annotations.all('ForeignKey')];
  return (
    annotations.has('NotFound') ||
    keys.some((key) => key.symbol() === 'NO_CONSTRAINT' || key.text('name') === 'none')
  );
}

/** Asks for the join columns that some annotations describe. `prefix` goes before a referenced column's name. */
export function addJoin(
  { project, source, entity }: Mapped,
  target: Mapped,
  columns: readonly Annotation[],
  prefix: () => string,
  rest: Pick<PendingJoin, 'origin' | 'set'> & Partial<PendingJoin>,
): void {
  const join: PendingJoin = {
    subject: columns[0]?.subject ?? classSubject(source),
    target: target.entity.id,
    stated: columns.map((each) => ({
      name: statedName(project, each),
      references: each.text('referencedColumnName'),
    })),
    matches: ({ name, label }, reference) => name === physical(project, reference) || label === reference,
    defaultName: ({ name }) => (prefix() ? `${physical(project, prefix())}_${name}` : name),
    ...rest,
  };
  // A relation that only reads a column, or puts it in another's table, leaves it to one that writes its own.
  const isGuest = join.holder !== undefined && join.holder !== entity.id;
  if (isGuest || columns.some((each) => each.flag('insertable') === false))
    project.afterRelations.push(() => project.joins.push(join));
  else project.joins.push(join);
}

/** The key of a joined subclass or a secondary table. */
export function sharedKeyJoin(
  mapped: Mapped,
  target: Mapped,
  columns: readonly Annotation[],
  holder: { joinColumns?: JoinColumn[]; foreignKey?: ForeignKeyOptions },
): void {
  if (columns.length > 0)
    addJoin(mapped, target, columns, () => '', {
      origin: mapped.entity.id,
      set: (found) => (holder.joinColumns = some(found)),
    });
}
