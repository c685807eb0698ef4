import { DISCRIMINATOR_PATH, isNumeric, type Field, type Relation } from '@entiform/core';
import { lineage } from '../../code/class-members';
import { builtin, looseType } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { Options } from '../typescript/options';
import { chainOf, useOf, type Use } from '../typescript/source-classes';
import { is, isPrimitive, structure, unsettled } from '../typescript/values';
import { addJoinTable } from './join-tables';
import type { Mapped, Project } from './project';

function columnOptions(project: Project, use: Use): Options {
  const stated = Options.of(project, use).get('column');
  return new Options(project, use.subject, is(stated, 'object') ? stated : structure([['name', stated]]));
}

/** Such a hierarchy is read as one class, in which the discriminator is a plain field. */
export function hasDiscriminatorInKey({ project, source }: Mapped): boolean {
  const use = useOf(source, 'TableInheritance');
  const name = use && (columnOptions(project, use).text('name') ?? 'type');
  return chainOf(source)
    .flatMap(({ properties }) => properties.flatMap((each) => (each.name === name ? each.uses : [])))
    .some(
      (each) =>
        each.name === 'PrimaryColumn' ||
        (each.name === 'Column' && Options.of(project, each).flag('primary')),
    );
}

/** Single-table inheritance: the root's discriminator, and each class's value. */
export function readInheritance(mapped: Mapped): void {
  const { project, source, entity } = mapped;
  const [value] = useOf(source, 'ChildEntity')?.args ?? [];
  if (value !== undefined && isPrimitive(value)) entity.discriminatorValue = String(value);
  else if (entity.name !== source.name && mapped.stored !== mapped) entity.discriminatorValue = source.name;
  const use = useOf(source, 'TableInheritance');
  if (!use && mapped.stored === mapped) return;
  entity.abstract = (source.abstract && value === undefined) || undefined;
  if (!use) return;

  const options = columnOptions(project, use);
  const property = options.text('name') ?? 'type';
  mapped.discriminatorProperty = property;
  if (hasDiscriminatorInKey(mapped)) return void delete entity.abstract;
  const holder = lineage(project.diagram, entity).find(({ members }) =>
    members.some(({ name }) => name === property),
  );
  const field = holder?.members.find(
    (each): each is Field => each.kind === 'field' && each.name === property,
  );
  const own = options.raw('type');
  const { type } = looseType(
    typeof own === 'string' ? own : is(own, 'library') && own.name === 'Number' ? 'integer' : 'varchar',
  );
  const declared =
    field?.type ?? (type.kind === 'builtin' ? { ...type, length: options.whole('length') } : type);
  if (declared.kind !== 'builtin')
    project.findings.inexact(use.subject, 'A discriminator is of a built-in type here, so it is a varchar.');
  const lacking = (['default', 'nullable', 'comment'] as const).filter(
    (key) => (field ? field[key === 'comment' ? 'description' : key] : options.raw(key)) ?? false,
  );
  if (lacking.length > 0)
    project.findings.inexact(
      use.subject,
      `A discriminator has only a name and a type here, so it is without: ${lacking.join(', ')}.`,
    );
  if (holder && field) holder.members = holder.members.filter((each) => each !== field);
  entity.discriminator = {
    column: field?.column ?? property,
    type: declared.kind === 'builtin' ? declared : builtin('varchar'),
    unchecked: true,
  };
}

/**
 * A class's name is its value unless the code states one, and may not fit the column. A class that states none can then
 * have no rows. One whose value is not in the files gets one that fits.
 */
export function supplyDiscriminatorValues({ entities, findings }: Project): void {
  const all = [...entities.values()];
  for (const { source, entity, stored } of all) {
    const type = stored?.entity.discriminator?.type;
    if (!type || entity.discriminatorValue !== undefined) continue;
    const fits =
      !isNumeric(type) && entity.name.length <= (type.length ?? (type.name === 'char' ? 1 : Infinity));
    const use = useOf(source, 'ChildEntity');
    if (use?.args[0] === undefined) {
      if (!fits && all.some((each) => each.entity.extends === entity.id)) entity.abstract = true;
      continue;
    }
    const taken = all.flatMap((each) => (each.stored === stored && each.entity.discriminatorValue) || []);
    let free = 1;
    while (taken.includes(String(free))) free++;
    if (!fits) entity.discriminatorValue = String(free);
    findings.inexact(
      use.subject,
      `Its value depends on ${unsettled(use.args[0]) ?? 'code'}, which these files do not settle, so it is taken to be ${entity.discriminatorValue ?? entity.name}.`,
    );
  }
}

export function discriminatorPath(mapped: Mapped, property: string): string | undefined {
  return mapped.stored?.entity.discriminator && mapped.stored.discriminatorProperty === property
    ? DISCRIMINATOR_PATH
    : undefined;
}

/** The columns, or the table, in which `@Tree` keeps a node's place. */
export function readTree(mapped: Mapped): void {
  const { project, source, entity } = mapped;
  const use = useOf(source, 'Tree');
  const addColumn = (name: string, type: string, value: string, nullable?: true): void =>
    void entity.members.push({
      kind: 'field',
      id: stableId(entity.id, '$tree', name),
      name,
      column: name,
      type: builtin(type),
      nullable,
      default: { kind: 'literal', value },
    });
  if (use?.args[0] === 'materialized-path') addColumn('mpath', 'varchar', '', true);
  if (use?.args[0] === 'nested-set') {
    addColumn('nsleft', 'integer', '1');
    addColumn('nsright', 'integer', '2');
  }
  if (use?.args[0] !== 'closure-table') return;
  const relation: Relation = {
    kind: 'relation',
    id: stableId(entity.id, '$tree'),
    name: 'descendants',
    cardinality: 'manyToMany',
    target: entity.id,
  };
  const options = Options.of(project, use);
  const sideName =
    (side: string) =>
    (column: { name: string; label: string }): string => {
      const stated = project.evaluator.call(options.raw(`${side}ColumnName`), [
        structure([
          ['propertyName', column.label],
          ['databaseName', column.name],
        ]),
      ]);
      return typeof stated === 'string' ? stated : `${column.label}_${side}`;
    };
  const key = { onDelete: 'cascade' } as const;
  addJoinTable(mapped, relation, mapped, use.subject, {
    name: `${options.text('closureTableName') ?? entity.table ?? ''}_closure`,
    owner: { stated: [], defaultName: sideName('ancestor'), key: () => key },
    target: { stated: [], defaultName: sideName('descendant'), key: () => key },
  });
  entity.members.push(relation);
}
