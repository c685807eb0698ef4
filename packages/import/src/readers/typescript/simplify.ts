import { map, type Diagram } from '@entiform/core';
import { compact } from '../../code/compact';

/** Says in the diagram's own terms what was read as a bare constraint, where that gives the same database. */
export function foldIntoMembers(diagram: Diagram): void {
  for (const entity of diagram.entities) {
    entity.constraints = entity.constraints.filter((constraint) => {
      if (
        constraint.kind !== 'unique' ||
        (constraint.deferrable ?? constraint.include ?? constraint.nullsNotDistinct ?? constraint.physical)
      )
        return true;
      const field = entity.members.find(({ id }) => id === constraint.columns.join());
      if (field?.kind !== 'field' || field.unique) return true;
      [field.unique, field.uniqueName] = [true, constraint.name];
      return false;
    });
  }
  // A check that lists a hierarchy's values is the one that the hierarchy makes, and then follows its subclasses.
  const roots = diagram.entities.filter(
    ({ discriminator, constraints }) => discriminator && constraints.length > 0,
  );
  if (roots.length === 0) return;
  const trial = compact(diagram);
  for (const entity of trial.entities.filter(({ discriminator }) => discriminator)) {
    entity.discriminator = { ...entity.discriminator, unchecked: undefined };
    entity.constraints = [];
  }
  const derived = map(trial).schema.tables.flatMap(({ checks }) => checks);
  for (const root of roots) {
    const own = derived.find(({ origin }) => origin === root.id);
    const others = root.constraints.filter(
      (each) => each.kind !== 'check' || each.name !== own?.name || each.sql !== own?.sql,
    );
    if (others.length < root.constraints.length)
      [root.constraints, root.discriminator] = [others, { ...root.discriminator, unchecked: undefined }];
  }
}
