import {
  applyEdits,
  newId,
  parseType,
  quoteIdentifier,
  entityColumns,
  map,
  type Diagram,
  type Entity,
  type Field,
  type Relation,
} from '@entiform/core';
import type { Choices } from '@entiform/core/testing';
import { followRenames, inverseNameFor, newEntity, newRelation, removeElements } from '@entiform/editing';

const WORDS = 'amber birch cedar delta ember fjord grove heath inlet juniper knoll larch'.split(' ');
const TYPES = [
  'text',
  'varchar(40)',
  'varchar(255)',
  'integer',
  'bigint',
  'boolean',
  'numeric(10,2)',
  'timestamptz',
  'date',
  'jsonb',
  'uuid',
  'text[]',
];
const DEFAULTS: Record<string, string[]> = {
  text: ['none', 'a b'],
  varchar: ['none', 'a b'],
  integer: ['0', '7'],
  boolean: ['true', 'false'],
};

/** What a person has at hand: an entity, and some of its parts. Each is missing where the entity has none. */
function handOn(diagram: Diagram, choose: Choices, count: number) {
  const entities = diagram.entities.filter(
    (each) => each.kind === 'entity' && !each.outside && !each.keyless,
  );
  const [entity, other] = [choose.one(entities), choose.one(entities)];
  const fields = entity.members.filter((each) => each.kind === 'field');
  const keys = JSON.stringify(
    diagram.entities.map(({ members }) => members.filter((each) => each.kind === 'relation')),
  );
  const word = `${choose.one(WORDS)}${choose.one(['', 'Count', 'Note'])}${count}`;
  return {
    diagram,
    entity,
    other,
    word,
    className: `${word[0].toUpperCase()}${word.slice(1)}`,
    anyField: choose.one(fields) as Field | undefined,
    field: choose.one(
      fields.filter(
        (each) =>
          !each.primary && !each.role && !each.generation && !each.computed && !keys.includes(each.id),
      ),
    ) as Field | undefined,
    relation: choose.one(entity.members.filter((each) => each.kind === 'relation')) as Relation | undefined,
    rule: choose.one([...entity.indexes, ...entity.constraints]),
    list: choose.one(diagram.enums),
    set: (element: { id: string } | undefined, patch: object) =>
      element && applyEdits(diagram, [{ op: 'update', id: element.id, patch }]),
    add: (
      list: 'members' | 'indexes' | 'constraints',
      element: object,
      to: Entity = entity,
      within = diagram,
    ) =>
      applyEdits(within, [{ op: 'add', list, parent: to.id, element: { id: newId(), ...element } as never }]),
    remove: (element?: { id: string }) => element && removeElements(diagram, [element.id]),
  };
}

type Hand = ReturnType<typeof handOn>;

const columnsOf = ({ diagram, entity }: Hand) =>
  entityColumns(map(diagram), entity.id).filter(({ path }) =>
    entity.members.some(({ id }) => path.startsWith(id)),
  );

/** Each gives the edited design, or nothing where it does not apply. */
const EDITS: Record<string, (hand: Hand, choose: Choices) => Diagram | undefined> = {
  'add a field': ({ add, word }, choose) =>
    add('members', {
      kind: 'field',
      name: word,
      type: parseType(choose.one(TYPES)),
      ...choose.maybe(50, 'nullable', true),
    }),
  'remove a field': ({ remove, field }) => remove(field),
  'rename a field': ({ set, anyField, word }) => set(anyField, { name: word }),
  'rename a column': ({ set, anyField, word }) => set(anyField, { column: word.toLowerCase() }),
  'change a type': ({ set, field }, choose) =>
    set(field, {
      type: parseType(choose.one(TYPES)),
      default: undefined,
      jsonType: undefined,
      bigintAs: undefined,
      collation: undefined,
    }),
  'change nullability': ({ set, field }) => set(field, { nullable: !field?.nullable || undefined }),
  'change uniqueness': ({ set, field }) =>
    set(field, { unique: !field?.unique || undefined, uniqueName: undefined }),
  'change a default': ({ set, field, diagram }, choose) => {
    const type = field?.type;
    const labels =
      type?.kind === 'enum'
        ? diagram.enums.find(({ id }) => id === type.enum)!.values.map(({ label }) => label)
        : undefined;
    const values =
      !type || type.array ? undefined : (labels ?? DEFAULTS[type.kind === 'builtin' ? type.name : '']);
    return (
      values &&
      set(field, {
        default:
          field?.default && choose.chance(50) ? undefined : { kind: 'literal', value: choose.one(values) },
      })
    );
  },
  'describe a field': ({ set, field, word }) => set(field, { description: `The ${word}'s "size"` }),
  'add a relation': ({ add, diagram, entity, other, word }, choose) => {
    const cardinality = choose.one(['manyToOne', 'manyToOne', 'oneToOne', 'manyToMany'] as const);
    const inverse = { name: inverseNameFor(diagram, entity, other, cardinality) + word.replace(/\D/g, '') };
    return add('members', {
      ...newRelation(diagram, entity, other, cardinality),
      name: word,
      ...choose.maybe(60, 'inverse', inverse),
      ...(cardinality !== 'manyToMany' && choose.maybe(50, 'nullable', true)),
    });
  },
  'remove a relation': ({ remove, relation }) => remove(relation),
  'rename a relation': ({ set, relation, word }) => set(relation, { name: word }),
  'change a delete rule': ({ set, relation }, choose) =>
    relation?.cardinality === 'manyToMany' || relation?.noConstraint
      ? undefined
      : set(relation, {
          foreignKey: { ...relation?.foreignKey, onDelete: choose.one(['cascade', 'restrict', undefined]) },
        }),
  'make a relation optional or not': ({ set, relation }) =>
    relation?.cardinality === 'manyToMany' || relation?.joinColumns?.some(({ field }) => field)
      ? undefined
      : set(relation, { nullable: !relation?.nullable || undefined }),
  'add or remove an inverse side': ({ set, relation, word }) =>
    set(relation, { inverse: relation?.inverse ? undefined : { name: word } }),
  'rename an inverse side': ({ set, relation, word }) =>
    relation?.inverse && set(relation, { inverse: { ...relation.inverse, name: word } }),
  'add an index': (hand, choose) =>
    hand.add('indexes', {
      parts: choose.some(columnsOf(hand), 2).map(({ path }) => ({ column: path })),
      ...choose.maybe(30, 'name', `by_${hand.word}`),
    }),
  'add a unique constraint': (hand, choose) => {
    const columns = choose.some(columnsOf(hand), 3).map(({ path }) => path);
    return columns.length > 1 ? hand.add('constraints', { kind: 'unique', columns }) : undefined;
  },
  'add a check': (hand, choose) => {
    const column = choose.one(columnsOf(hand));
    return (
      column &&
      hand.add('constraints', {
        kind: 'check',
        name: `${hand.word.toLowerCase()}_check`,
        sql: `${quoteIdentifier(column.name)} IS NOT NULL`,
      })
    );
  },
  'remove an index or constraint': ({ remove, rule }) => remove(rule),
  'rename an index or constraint': ({ set, rule, word }) => set(rule, { name: word.toLowerCase() }),
  'add an enum': ({ add, diagram, entity, word, className }) => {
    const element = {
      id: newId(),
      name: `${className}Kind`,
      values: ['low', 'very high'].map((label) => ({ id: newId(), label })),
    };
    const field = {
      kind: 'field',
      name: word,
      type: { kind: 'enum', enum: element.id },
      default: { kind: 'literal', value: 'very high' },
    };
    return add('members', field, entity, applyEdits(diagram, [{ op: 'add', list: 'enums', element }]));
  },
  'add an enum value': ({ set, list, word }) =>
    set(list, { values: [...(list?.values ?? []), { id: newId(), label: word }] }),
  'remove an enum value': ({ remove, list }) =>
    list?.values.length > 1 ? remove(list.values.at(-1)) : undefined,
  'rename an enum value': ({ set, list, word }, choose) =>
    set(choose.one(list?.values ?? []), { label: word }),
  'rename an enum': ({ set, list, className }) => set(list, { name: className }),
  'add an entity': ({ add, diagram, entity, className }) => {
    const element = { ...newEntity(diagram, 'entity'), name: className };
    const withIt = applyEdits(diagram, [{ op: 'add', list: 'entities', element }]);
    const named = add(
      'members',
      { kind: 'field', name: 'displayName', type: parseType('text') },
      element,
      withIt,
    );
    return add(
      'members',
      {
        ...newRelation(diagram, element, entity, 'manyToOne'),
        inverse: { name: inverseNameFor(diagram, element, entity, 'manyToOne') },
      },
      element,
      named,
    );
  },
  'remove an entity': ({ remove, entity, diagram }) =>
    diagram.entities.filter(({ kind }) => kind === 'entity').length > 4 &&
    !diagram.entities.some((each) => each.extends === entity.id)
      ? remove(entity)
      : undefined,
  'rename an entity': ({ set, entity, className }) => set(entity, { name: className }),
  'rename a table': ({ set, entity, word, diagram }) =>
    diagram.entities.some(({ id, kind }) => id === entity.extends && kind === 'entity')
      ? undefined
      : set(entity, { table: word.toLowerCase() }),
};

/** One of the edits that an update covers, if the one that comes up applies. */
export function randomEdit(
  diagram: Diagram,
  choose: Choices,
  count: number,
): { name: string; design: Diagram } | undefined {
  const name = choose.one(Object.keys(EDITS));
  const hand = handOn(diagram, choose, count);
  const edited = EDITS[name](hand, choose);
  return edited && JSON.stringify(edited) !== JSON.stringify(diagram)
    ? { name: `${name} (${hand.entity.name})`, design: followRenames(diagram, edited) }
    : undefined;
}
