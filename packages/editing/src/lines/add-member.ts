import {
  newId,
  SERIALS,
  typeFamily,
  typeSql,
  type Default,
  type Entity,
  type Field,
  type FieldType,
  type JoinColumn,
  type Member,
  type Relation,
} from '@entiform/core';
import { propertyNameFault } from '../operations/property-name';
import { followRenames } from '../refactor/follow-renames';
import { addForeignKey, addOutsideTable, describeRelation, referencedBy } from './add-relation';
import { refuse, type MemberDefinition } from './definition';
import { defined, type Draft } from './draft';
import { fieldLinePatch, printFieldLine } from './field-line';
import { lineType } from './line-type';

/** Adds what a field's line describes, or changes the field that is being retyped. */
export function addMember(draft: Draft, written: MemberDefinition, retyped?: Field): void {
  const serial = typeof written.type === 'string' && SERIALS.get(written.type.toLowerCase());
  const line: MemberDefinition = serial
    ? { generation: { kind: 'serial' }, ...written, type: serial }
    : written;
  if (line.primary && line.nullable) refuse('A primary key cannot be null.');
  if (line.default && line.generation) refuse('A generated field cannot also have a default.');
  draft.omitted.push(...(line.omitted ?? []));

  const { firstId } = draft;
  const before = retyped ?? (line.name.toLowerCase() === 'id' ? firstId : undefined);
  const target = lineType(draft, line);
  if (target.kind === 'class') {
    if (retyped) refuse('A field cannot become a relation. Add a new line for that.');
    addLink(draft, line, target.entity, target.many);
  } else {
    if (!before && line.primary && (line.isWholeKey ?? line.language === 'prisma')) draft.dropFirstId();
    addField(draft, line, toField(draft, line, target.type), before, retyped !== undefined);
  }
  const others = draft.entity.members.filter((each) => 'primary' in each && each.primary);
  if (line.primary && others.length > 1)
    draft.preview.push(`the key is (${others.map(({ name }) => name).join(', ')})`);
  const column = draft.entity.members.find(({ name }) => name === line.name)?.id;
  for (const { name, sql } of line.checks ?? []) {
    const element = defined({
      kind: 'check' as const,
      id: newId(),
      name,
      sql: draft.withColumnNames(sql),
      column,
    });
    draft.apply({ op: 'add', list: 'constraints', parent: draft.entity.id, element });
    draft.preview.push(`check (${element.sql})`);
  }
}

function isNullable({ nullable, primary, generation }: MemberDefinition): true | undefined {
  return (nullable ?? !(primary ?? generation)) || undefined;
}

function checkName(draft: Draft, name: string, except?: Member): void {
  const fault = propertyNameFault(draft.diagram, draft.entity.id, name, except?.id);
  if (fault) refuse(fault);
}

function toField(draft: Draft, line: MemberDefinition, type: FieldType): Field {
  const { name, primary, unique, uniqueName, generation, computed, role, collation, description } = line;
  return defined({
    kind: 'field',
    id: newId(),
    name,
    column: line.column === draft.storedName(name) ? undefined : line.column,
    type,
    primary,
    nullable: isNullable(line),
    unique,
    uniqueName,
    default: line.language === 'sql' ? line.default : asLabel(draft, line.default, type),
    generation,
    computed: computed && { ...computed, sql: draft.withColumnNames(computed.sql) },
    role,
    collation,
    description,
  });
}

/** Code names an enum's member, `Status.InReview`, where the database has its value, `in_review`. */
function asLabel(draft: Draft, value: Default | undefined, type: FieldType): Default | undefined {
  if (value?.kind !== 'literal' || type.kind !== 'enum') return value;
  const labels =
    draft.diagram.enums.find(({ id }) => id === type.enum)?.values.map(({ label }) => label) ?? [];
  const letters = (text: string): string => text.replace(/[\s_-]/g, '').toLowerCase();
  const label = labels.includes(value.value)
    ? undefined
    : labels.find((each) => letters(each) === letters(value.value));
  return label === undefined ? value : { kind: 'literal', value: label };
}

function addField(
  draft: Draft,
  line: MemberDefinition,
  field: Field,
  before: Field | undefined,
  isRetyped: boolean,
): void {
  const { reference } = line;
  const key = reference && ({ kind: 'foreignKey', ...reference, columns: [field.name] } as const);
  checkName(draft, field.name, before);
  if (key) {
    addOutsideTable(draft, key, [line.type ? field.type : undefined]);
    const [{ type } = {}] = referencedBy(draft, key).columns;
    const isSameType =
      !line.type || (type && field.type.kind !== 'enum' && typeSql(type) === typeSql(field.type));
    const hasMore = field.default ?? field.generation ?? field.computed ?? field.description ?? before;
    if (!before && draft.findColumns(field.name).some(({ name }) => name === draft.storedName(field.name)))
      refuse(`${draft.entity.name} already has a column “${draft.storedName(field.name)}”.`);
    if (isSameType && !hasMore) return addForeignKey(draft, { ...key, columns: [field.name] }, field);
    if (!line.type && type && type.kind !== 'enum') field = { ...field, type };
  }
  if (before) changeField(draft, line, field, before, isRetyped);
  else {
    shareJoinColumn(draft, field);
    draft.apply({ op: 'add', list: 'members', parent: draft.entity.id, element: field });
  }
  const result = draft.entity.members.find(({ id }) => id === (before ?? field).id);
  if (result?.kind === 'field') {
    const { computed, column, role } = result;
    const more = [
      computed && `computed as ${computed.sql}`,
      column && `column ${column}`,
      role === 'updatedAt' && 'set on update',
    ];
    draft.preview.unshift(
      printFieldLine(result, draft.diagram) + (result.nullable ? ' null' : ''),
      ...more.filter((each) => typeof each === 'string'),
    );
  }
  if (key) addForeignKey(draft, { ...key, columns: [field.name] });
}

function changeField(
  draft: Draft,
  line: MemberDefinition,
  field: Field,
  before: Field,
  isRetyped: boolean,
): void {
  const { diagram } = draft;
  const { column, uniqueName, computed, role, collation, description } = field;
  const patch = {
    ...fieldLinePatch(before, field, diagram),
    ...defined({ column, uniqueName, computed, role, collation, description }),
  };
  // TypeScript cannot say that a field is a key, and `id uuid` in a new entity still means its id.
  if (line.language === 'typescript' || (!isRetyped && !line.primary)) {
    const canBeGenerated =
      !field.default && !line.reference && ['integer', 'uuid'].includes(typeFamily(field.type) ?? '');
    Object.assign(patch, {
      primary: before.primary,
      unique: field.unique ?? before.unique,
      generation: field.generation ?? (canBeGenerated ? before.generation : undefined),
      ...(before.primary && { nullable: undefined }),
    });
  }
  draft.apply({ op: 'update', id: before.id, patch });
  draft.diagram = followRenames(diagram, draft.diagram);
}

/** A field named like a relation's join column is that column: `authorId` beside `author`. */
function shareJoinColumn(draft: Draft, field: Field): void {
  const names = [field.column, draft.storedName(field.name)];
  const column = draft.findColumns(field.name).find(({ name }) => names.includes(name));
  const relation = draft.entity.members.find(({ id }) => column?.path.startsWith(`${id}/`));
  if (relation?.kind !== 'relation' || !column) return;
  const own = draft.findColumns(relation.name).filter(({ path }) => path.startsWith(`${relation.id}/`));
  const stated = relation.joinColumns ?? own.map((): JoinColumn => ({}));
  const shared = stated.filter((each) => !each.field)[own.findIndex(({ path }) => path === column.path)];
  const joinColumns = stated.map((each) =>
    each === shared ? defined({ field: field.id, references: each.references }) : each,
  );
  const cardinality = field.unique && joinColumns.length === 1 ? 'oneToOne' : relation.cardinality;
  draft.apply({ op: 'update', id: relation.id, patch: { joinColumns, cardinality } });
  draft.preview.push(`the column of ${relation.name}`);
}

/** A class as the type makes a relation, an embedded value or a collection of them. */
function addLink(draft: Draft, line: MemberDefinition, other: Entity, many: boolean): void {
  const { name, primary, unique, description } = line;
  const isEmptyList = many && line.default?.kind === 'literal' && line.default.value === '{}';
  if ((line.default && !isEmptyList) || line.generation || line.computed || line.reference)
    refuse(`${other.name} is a class, so it takes no ${line.reference ? 'reference' : 'default'}.`);
  if (many && (primary ?? unique)) refuse('A collection cannot be unique or a primary key.');
  if (line.language !== 'sql' && nameOtherEnd(draft, name, other, many)) return;
  checkName(draft, name);
  const base = { id: newId(), name, description, ...(!many && { primary, nullable: isNullable(line) }) };
  let element: Member;
  if (other.kind === 'embeddable') {
    if (unique) refuse('Add a unique constraint to the entity to make an embedded value unique.');
    const embeddable = other.id;
    element = many
      ? { kind: 'collection', ...base, element: { kind: 'embeddable', embeddable } }
      : { kind: 'embedded', ...base, embeddable };
    draft.preview.push(
      `${name}: ${many ? 'collection of' : base.nullable ? 'optional embedded' : 'embedded'} ${other.name}`,
    );
  } else {
    const cardinality = many ? 'manyToMany' : unique ? 'oneToOne' : 'manyToOne';
    element = { kind: 'relation', ...base, cardinality, target: other.id };
    draft.preview.push(describeRelation(draft, element));
  }
  draft.apply({ op: 'add', list: 'members', parent: draft.entity.id, element: defined(element) });
}

/** In code, both classes have a property for one relation. */
function nameOtherEnd(draft: Draft, name: string, other: Entity, many: boolean): boolean {
  const { id } = draft.entity;
  const toHere = other.members.filter(
    (member): member is Relation =>
      member.kind === 'relation' && member.target === id && member.cardinality.startsWith('many') === many,
  );
  const named = toHere.find(({ inverse }) => inverse?.name === name);
  const relation = named ?? toHere.find(({ inverse }) => !inverse);
  if (!relation) return false;
  if (!named) {
    checkName(draft, name);
    draft.apply({ op: 'update', id: relation.id, patch: { inverse: { name } } });
  }
  draft.preview.push(`${name}: the other end of ${other.name}.${relation.name}`);
  return true;
}
