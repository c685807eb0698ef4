import { locate, map, type Compilation, type Diagram, type Id, type Table } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { compact } from './compact';
import type { Findings } from './findings';

function tablesByName({ schema }: Compilation): Map<string, Table[]> {
  const byName = new Map<string, Table[]>();
  for (const table of schema.tables) {
    const key = `${table.schema}\0${table.name}`;
    byName.set(key, [...(byName.get(key) ?? []), table]);
  }
  return byName;
}

/**
 * ORMs let several classes or relations map one table, and a diagram has one element for each. The one that says the
 * most stays. A relation that maps its counterpart's join table from the other side becomes that one's other end.
 *
 * @param earlier Saves compiling again, if it shows that no table is shared.
 */
export function withOneElementPerTable(stated: Diagram, findings: Findings, earlier?: Compilation): Diagram {
  if (earlier && tablesByName(earlier).size === earlier.schema.tables.length) return stated;
  const diagram = compact(stated);
  const byName = tablesByName(map(compact(stated)));
  const relations = new Map(
    diagram.entities.flatMap(({ id: owner, members }) =>
      members.flatMap((member) =>
        member.kind === 'relation' ? [[member.id, { owner, member }] as const] : [],
      ),
    ),
  );
  const weight = ({ role, columns, outside }: Table): number =>
    outside ? 0 : columns.length + (role === 'entity' ? 0.5 : 0);
  const removed: Id[] = [];
  for (const tables of byName.values()) {
    const [kept, ...others] = tables.toSorted((a, b) => weight(b) - weight(a));
    for (const { origin, name } of others.filter((each) => each.origin !== kept?.origin)) {
      const [first, second] = [relations.get(kept?.origin ?? ''), relations.get(origin)];
      removed.push(origin);
      if (
        first &&
        second?.owner === first.member.target &&
        second.member.target === first.owner &&
        !first.member.inverse
      ) {
        const { name: own, cascade, fetch, orphanRemoval, orderBy } = second.member;
        first.member.inverse = { name: own, cascade, fetch, orphanRemoval, orderBy };
      } else
        findings.lostElement(
          origin,
          `The table ${name} is mapped elsewhere too, and is in the diagram from there.`,
        );
    }
  }
  const result = removeElements(diagram, removed);
  for (const [id, { owner }] of relations) {
    const isStranded = !removed.includes(id) && !locate(result, id) && locate(result, owner);
    if (isStranded) findings.lostElement(id, 'It refers to a class whose table another class maps.');
  }
  return result;
}
