import type { Field, Member, Relation } from '@entiform/core';
import type { Mapped, Project } from './project';

// TypeORM gathers the properties of a whole hierarchy in its root, and a diagram keeps each in its class.

interface Declared<Kind extends Member = Member> {
  mapped: Mapped;
  member: Kind;
}

/** The members of each hierarchy, by its root, in the order of their classes. */
function hierarchies({ entities }: Project): Map<Mapped, Declared[]> {
  const found = new Map<Mapped, Declared[]>();
  const membersOf = (mapped: Mapped): Declared[] =>
    mapped.entity.members.map((member) => ({ mapped, member }));
  for (const mapped of entities.values()) {
    const root = mapped.stored ?? mapped;
    if (root !== mapped) found.set(root, [...(found.get(root) ?? membersOf(root)), ...membersOf(mapped)]);
  }
  return found;
}

/** Of sibling classes that declare one property, the first says what its column is. */
export function alignSiblings(project: Project): void {
  for (const members of hierarchies(project).values()) {
    for (const { mapped, member } of members) {
      const first = members.find(
        (each) => each.member.name === member.name && each.member.kind === member.kind,
      );
      if (!first || first.member === member) continue;
      if (member.kind === 'field') {
        const same = { ...first.member, id: member.id };
        if (JSON.stringify(same) === JSON.stringify(member)) continue;
        mapped.entity.members = mapped.entity.members.map((each) => (each === member ? same : each));
        project.findings.understood(
          mapped.source.subject,
          `TypeORM takes ${member.name} from the subclass that loads first, here taken to be ${first.mapped.entity.name}.`,
        );
      } else if (member.kind === 'relation') {
        const [own, other] = [member, first.member].map(({ id }) =>
          project.joins.find((join) => join.origin === id),
        );
        if (own?.holder === undefined || other?.holder === undefined) continue;
        own.stated = other.stated;
        member.noConstraint = true;
        member.nullable = (first.member as Relation).nullable;
      }
    }
  }
}

/**
 * Moves to the root what a subclass cannot hold: a column that another class's relation uses, and a relation that is
 * NOT NULL for every row. It needs the names of the join columns, and says whether they must be settled again.
 */
export function raiseToRoots(project: Project): boolean {
  let raised = false;
  for (const [root, members] of hierarchies(project)) {
    const raise = ([first, ...twins]: Declared[], why: string): void => {
      if (!first || !first.mapped.entity.members.includes(first.member)) return;
      for (const { mapped, member } of [first, ...twins])
        mapped.entity.members = mapped.entity.members.filter((each) => each !== member);
      root.entity.members.push(first.member);
      project.joins = project.joins
        .filter(({ origin }) => !twins.some(({ member }) => member.id === origin))
        .map((join) => (join.origin === first.member.id ? { ...join, holder: root.entity.id } : join));
      project.findings.understood(
        first.mapped.source.subject,
        `Its ${first.member.name} is in ${root.entity.name}, as ${why}.`,
      );
      raised = true;
    };
    const fields = members.filter((each): each is Declared<Field> => each.member.kind === 'field');
    const relations = members.filter(
      (each): each is Declared<Relation> => each.member.kind === 'relation' && !each.member.joinTable,
    );
    for (const { mapped, member } of relations) {
      const own = member.joinColumns?.flatMap(({ name }) => name ?? []) ?? [];
      const declared = own.map((name) => fields.filter((each) => each.member.column === name));
      for (const twins of declared) raise(twins, `${mapped.entity.name}.${member.name} uses that column`);
      if (mapped === root || member.nullable) continue;
      if (declared.every(({ length }) => length > 0)) member.nullable = true;
      else
        raise(
          relations.filter((each) => each.member.name === member.name),
          'TypeORM makes that column NOT NULL for every class',
        );
    }
  }
  return raised;
}
