import {
  camelCase,
  type Cardinality,
  type Cascade,
  type Field,
  type Member,
  type Relation,
  type RelationEnd,
} from '@entiform/core';
import { allMembers, membersAt, pathAt, unusedName } from '../../code/class-members';
import { some } from '../../code/compact';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import type { Annotation } from './annotations';
import { addJoin, deleteAction, foreignKeyOptions, hasNoConstraint } from './join-columns';
import { readJoinTable } from './join-tables';
import { memberId, physical, statedName, type Attribute, type Mapped, type Project } from './project';
import { idFields, nameSharedId, shareColumn } from './shared-columns';
import { simpleName } from './syntax';
import { isRequired } from './validation';

export const RELATIONS = ['ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany'];

const CASCADES: Record<Cascade, string[]> = {
  persist: ['PERSIST', 'SAVE_UPDATE'],
  merge: ['MERGE', 'SAVE_UPDATE'],
  remove: ['REMOVE', 'DELETE'],
};

/** Gives the member, unless this is the inverse end, which becomes part of the owner's relation. */
export function readRelation(mapped: Mapped, attribute: Attribute, stated: Annotation): Member | undefined {
  const { project } = mapped;
  const { name, type, annotations, subject } = attribute;
  const cardinality = camelCase(stated.syntax.name) as Cardinality;
  const toOne = cardinality.endsWith('One');
  const targetType =
    stated.type('targetEntity') ?? (toOne ? type : (type.args.at(-1) ?? { ...type, dimensions: 0 }));
  const source = project.classPath.classOf(targetType);
  const target = source && project.mapped.get(source);
  const id = memberId(mapped, attribute);
  const columns = annotations.all('JoinColumn');
  const mappedBy = stated.text('mappedBy');
  const required =
    isRequired(annotations) ||
    stated.flag('optional') === false ||
    columns.some((each) => each.flag('nullable') === false);
  const primary = annotations.has('Id') || undefined;

  if (!target || !['entity', 'view'].includes(target.entity.kind)) {
    const missing = `${simpleName(targetType.name)} is not an entity in these files`;
    if (!toOne || mappedBy !== undefined || annotations.has('JoinTable', 'MapsId'))
      return void project.findings.lost(subject, `${missing}.`);
    project.findings.inexact(subject, `${missing}, so this is a plain column, taken to be a bigint.`);
    const column = statedName(project, columns[0]) ?? `${physical(project, name)}_id`;
    return {
      kind: 'field',
      id,
      name: `${name}Id`,
      column,
      type: builtin('bigint'),
      primary,
      nullable: (!required && !primary) || undefined,
    };
  }
  if (mappedBy !== undefined) {
    project.afterMembers.push(() => addInverse(mapped, attribute, stated, target, mappedBy));
    return undefined;
  }

  const relation: Relation = {
    kind: 'relation',
    id,
    ...endOf(attribute, stated),
    cardinality,
    target: target.entity.id,
  };
  project.afterMembers.push(() => readOrder(project, attribute, relation, relation, target));
  if (
    annotations.has('JoinTable') ||
    cardinality === 'manyToMany' ||
    (cardinality === 'oneToMany' && columns.length === 0)
  ) {
    readJoinTable(mapped, attribute, relation, target);
    return relation;
  }
  const sharesKey = annotations.all('PrimaryKeyJoinColumn');
  const mapsId = annotations.get('MapsId');
  const holders = [
    ...annotations.list.filter(({ syntax }) => /JoinColumns$/.test(syntax.name)),
    ...columns,
    ...sharesKey,
  ];
  relation.primary = primary;
  relation.nullable =
    (!(toOne ? required : columns.some((each) => each.flag('nullable') === false)) && !primary && !mapsId) ||
    undefined;
  relation.foreignKey = foreignKeyOptions(annotations, holders);
  // The other row of an optional shared key may be missing, so Hibernate makes no foreign key.
  relation.noConstraint =
    hasNoConstraint(annotations, holders) ||
    (sharesKey.length > 0 && !mapsId && !primary && !required) ||
    undefined;
  if (cardinality === 'manyToOne' && columns.length === 1 && columns[0]?.flag('unique')) {
    mapped.entity.constraints.push({ kind: 'unique', id: stableId(id, 'unique'), columns: [id] });
  }
  const table = statedName(project, columns[0], 'table');
  if (mapped.entity.secondaryTables?.some((each) => each.name === table))
    project.findings.inexact(
      subject,
      'Its join column is in the main table, as a secondary table holds only plain columns.',
    );

  const writes = !columns.some((each) => each.flag('insertable') === false);
  const keyOf = (): Field[] => idFields(mapped, mapsId?.text()).map(({ field }) => field);
  addJoin(
    mapped,
    toOne ? target : mapped,
    columns.length > 0 ? columns : mapsId ? [] : sharesKey,
    () => name,
    {
      origin: id,
      holder: toOne ? mapped.entity.id : target.entity.id,
      set: (found, referenced) => {
        const isShared = mapsId ?? (sharesKey.length > 0 && !primary);
        const paths = isShared ? idFields(mapped, mapsId?.text()).map(({ path }) => path) : [];
        relation.joinColumns =
          paths.length === found.length
            ? found.map(({ references }, at) => ({ field: paths[at], references }))
            : found;
        if (mapsId && paths.length === found.length)
          nameSharedId(mapped, paths, found, referenced, name, columns.length > 0);
        for (const field of mapsId ? keyOf() : []) delete field.generation;
      },
      onShared: (path) => shareColumn(project, relation, path, writes, mapped),
    },
  );
  return relation;
}

function endOf({ name, annotations }: Attribute, stated: Annotation): RelationEnd {
  const symbols = [...stated.symbols('cascade'), ...(annotations.get('Cascade')?.symbols() ?? [])];
  const cascade = (Object.keys(CASCADES) as Cascade[]).filter((each) =>
    symbols.some((symbol) => symbol === 'ALL' || CASCADES[each].includes(symbol)),
  );
  const fetch = stated.symbol('fetch');
  return {
    name,
    description: annotations.get('Comment')?.text(),
    cascade: some(cascade),
    orphanRemoval: stated.flag('orphanRemoval') || symbols.includes('DELETE_ORPHAN') || undefined,
    fetch: fetch === 'EAGER' ? 'eager' : fetch === 'LAZY' ? 'lazy' : undefined,
  };
}

function addInverse(
  mapped: Mapped,
  attribute: Attribute,
  stated: Annotation,
  target: Mapped,
  mappedBy: string,
): void {
  const { project } = mapped;
  const { subject, annotations } = attribute;
  const owner = membersAt(project.diagram, target.entity, mappedBy).at(-1);
  if (owner?.kind !== 'relation')
    return project.findings.lost(
      subject,
      `${target.entity.name} has no relation ${mappedBy} for it to be mapped by.`,
    );
  const action = deleteAction(annotations);
  if (action && !owner.joinTable)
    owner.foreignKey = { ...owner.foreignKey, onDelete: owner.foreignKey?.onDelete ?? action };
  if (owner.inverse)
    return project.findings.passedOver(
      subject,
      `${target.entity.name}.${mappedBy} has ${owner.inverse.name} as its other end already, and this one stores nothing.`,
    );
  owner.inverse = endOf(attribute, stated);
  readOrder(project, attribute, owner, owner.inverse, target);
}

function readOrder(
  project: Project,
  { annotations, name }: Attribute,
  relation: Relation,
  end: RelationEnd,
  { entity }: Mapped,
): void {
  const position = relation.joinTable ? undefined : annotations.get('OrderColumn');
  if (position) {
    const column = statedName(project, position) ?? physical(project, `${name}_ORDER`);
    const known = allMembers(project.diagram, entity).find(
      (each) => each.kind === 'field' && each.column === column,
    );
    const id = known?.id ?? stableId(relation.id, 'position');
    if (!known)
      entity.members.push({
        kind: 'field',
        id,
        name: unusedName(entity.members, camelCase(column)),
        column,
        type: builtin('integer'),
        nullable: position.flag('nullable') !== false || undefined,
      });
    end.orderBy = [{ column: id }];
    project.findings.understood(
      position.subject,
      `It is a field of ${entity.name} that orders the list, and that the application must set.`,
    );
  }
  const order = annotations.get('OrderBy', 'SQLOrder');
  if (!order) return;
  const members = allMembers(project.diagram, entity);
  const items =
    (order.text() ?? order.text('clause'))?.split(',') ??
    members.flatMap((each) => ('primary' in each && each.primary ? each.name : []));
  end.orderBy = some(
    items.flatMap((item) => {
      const [property = '', direction] = item.trim().split(/\s+/);
      const column =
        pathAt(project.diagram, entity, property) ??
        members.find((each) => each.kind === 'field' && each.column === physical(project, property))?.id;
      if (column === undefined)
        project.findings.lost(order.subject, `${entity.name} has no property ${property} to order by.`);
      return column === undefined
        ? []
        : { column, descending: direction?.toLowerCase() === 'desc' || undefined };
    }),
  );
}
