import { typeFamily, type Member } from '@entiform/core';
import { allMembers } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { Annotations } from './annotations';
import { attributesOf, classOverrides } from './attributes';
import { readCollection } from './collections';
import { embeddableFor, readEmbedded, readOverrides } from './embedded';
import { readValue } from './fields';
import { constraintName, statedName, type Attribute, type Mapped } from './project';
import { readRelation, RELATIONS } from './relations';
import { readTableRules } from './table-rules';
import { reportUnread } from './unread';

/** Reads a class's properties, and what its annotations say about them. */
export function readMembers(mapped: Mapped): void {
  const { project, entity, annotations } = mapped;
  const naturalId: string[] = [];
  const inherited = new Set(
    mapped.parent ? allMembers(project.diagram, mapped.parent.entity).map(({ name }) => name) : [],
  );
  for (const { attribute, viewer } of attributesOf(mapped)) {
    if (inherited.has(attribute.name)) {
      if (
        attribute.annotations.list.some(
          ({ syntax }) => syntax.name !== 'Override' && syntax.name !== 'Transient',
        )
      ) {
        project.findings.lost(attribute.subject, 'A superclass maps a property of this name already.');
      }
      continue;
    }
    const member = readMember(mapped, viewer, attribute);
    project.afterColumns.push(() => reportUnread(project, attribute.annotations));
    if (!member) continue;
    entity.members.push(member);
    project.findings.source(member.id, attribute.subject);
    if (attribute.annotations.has('NaturalId')) naturalId.push(member.id);
    for (const [at, index] of attribute.annotations.all('Index').entries()) {
      entity.indexes.push({
        id: stableId(member.id, 'index', at),
        name: constraintName(index),
        parts: [{ column: member.id }],
      });
    }
  }
  const isUniqueAlready =
    naturalId.length === 1 &&
    entity.members.some((each) => each.id === naturalId[0] && each.kind === 'field' && each.unique);
  if (naturalId.length > 0 && !isUniqueAlready)
    entity.constraints.push({ kind: 'unique', id: stableId(entity.id, '$natural'), columns: naturalId });
  for (const [at, check] of annotations.all('Check').entries()) {
    const id = stableId(entity.id, '$check', at);
    entity.constraints.push({
      kind: 'check',
      id,
      name: constraintName(check),
      sql: check.text('constraints') ?? '',
    });
    project.findings.source(id, check.subject);
  }
  const softDelete = annotations.get('SoftDelete');
  if (softDelete) {
    const strategy = softDelete.symbol('strategy');
    const type = builtin(strategy === 'TIMESTAMP' ? 'timestamptz' : 'boolean');
    const name = strategy === 'ACTIVE' ? 'active' : 'deleted';
    entity.members.push({
      kind: 'field',
      id: stableId(entity.id, '$deleted'),
      name,
      column: statedName(project, softDelete, 'columnName'),
      type,
      nullable: typeFamily(type) !== 'boolean' || undefined,
    });
  }
  if (entity.kind === 'entity' || entity.kind === 'view') {
    readOverrides(mapped, classOverrides(mapped), entity, entity);
    readTableRules(project, entity, [...annotations.all('Table'), ...annotations.all('SecondaryTable')]);
  }
  const onMethods = mapped.source.members.flatMap((member) =>
    member.kind === 'method' ? member.annotations : [],
  );
  project.afterColumns.push(() => {
    reportUnread(project, annotations);
    reportUnread(project, Annotations.of(onMethods, mapped.source, project));
  });
}

function readMember(mapped: Mapped, viewer: Mapped, attribute: Attribute): Member | undefined {
  const { annotations, subject, type } = attribute;
  if (annotations.has('Transient')) return readValue(mapped, viewer, attribute);
  if (annotations.has('Any', 'ManyToAny', 'JoinFormula', 'JoinColumnOrFormula', 'JoinColumnsOrFormulas')) {
    return void mapped.project.findings.lost(
      subject,
      'A relation to any of several tables, or by a formula, has no form in a diagram.',
    );
  }
  if (annotations.has('Parent'))
    return void mapped.project.findings.passedOver(
      subject,
      'It points back at its owner, and is not stored.',
    );
  const relation = annotations.get(...RELATIONS);
  if (relation) return readRelation(mapped, attribute, relation);
  const collection = annotations.get('ElementCollection');
  if (collection) return readCollection(mapped, attribute, collection);
  const isOneColumn =
    annotations.has('JdbcTypeCode', 'Type') ||
    annotations.all('Convert').some((each) => !each.has('attributeName'));
  const embeddable = isOneColumn ? undefined : embeddableFor(mapped, attribute, type);
  return embeddable ? readEmbedded(mapped, attribute, embeddable) : readValue(mapped, viewer, attribute);
}
